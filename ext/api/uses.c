// What radiation is used for: evapotranspiration, its diffuse part, planes and hours.
//     SELECT et0(latitude, day, radiation, tmax, tmin) FROM observations;
#include "api/groups.h"
#include "api/planes.h"
#include "base/memory.h"
#include "sun/evaporation.h"

// An impossible measurement is as good as missing.
static double take_measurement(Call *call, Variable variable) {
    const double value = take_number(call, variable_name(variable));
    call->missing |= !variable_in_range(variable, value);
    return value;
}

static void sql_clear_sky(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, 0, &day);
    const double elevation = argc > 2 ? take_measurement(&call, ELEVATION) : 0;
    if (call_complete(&call))
        give_number(&call, clear_sky_radiation(day.sun.extraterrestrial, elevation));
}

static void sql_et0(sqlite3_context *context, int argc, sqlite3_value **argv) {
    const Variables needed = ONLY(RADIATION) | TEMPERATURE_RANGE;
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, needed, &day);
    Weather weather = {day.values[RADIATION], day.values[TMAX], day.values[TMIN]};
    weather.elevation = argc > 5 ? take_measurement(&call, ELEVATION) : NO_NUMBER;
    weather.wind = argc > 6 ? take_measurement(&call, WIND) : NO_NUMBER;
    weather.vapour_pressure = argc > 7 ? take_number(&call, "vapour_pressure") : NO_NUMBER;
    if (call_complete(&call) && day.valid == needed)
        give_number(&call, reference_evapotranspiration(&call.connection->almanac, day.latitude,
                                                        day.period, weather));
}

static void sql_vapour_pressure(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    if (argc == 1) {
        const double dewpoint = take_measurement(&call, DEWPOINT);
        if (call_complete(&call))
            give_number(&call, saturation_pressure(dewpoint));
        return;
    }
    const double tmax = take_measurement(&call, TMAX);
    const double tmin = take_measurement(&call, TMIN);
    const double highest = take_measurement(&call, argc == 4 ? HUMIDITY_MAX : HUMIDITY);
    const double lowest = argc == 4 ? take_measurement(&call, HUMIDITY_MIN) : highest;
    if (call_complete(&call) && tmax >= tmin && highest >= lowest)
        give_number(&call, vapour_pressure_of(tmax, tmin, highest, lowest));
}

static void sql_wind_at_2m(sqlite3_context *context, int argc, sqlite3_value **argv) {
    const double grass = 0.12; // m: the profile starts above it
    Call call = call_open(context, argc, argv);
    const double wind = take_measurement(&call, WIND);
    const double height = take_bounded(&call, "height", grass, 500);
    if (call_complete(&call))
        give_number(&call, wind_at_2m(wind, height));
}

static const Model *take_diffuse_model(Call *call) {
    const Span name = take_text(call, "model");
    if (!name.text)
        return NULL;
    Message why;
    const Model *model = diffuse_model_named(name, &why);
    if (!model)
        call_report(call, &why);
    return model;
}

static void sql_diffuse(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Model *model = take_diffuse_model(&call);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    if (model && call_complete(&call))
        give_number(&call, diffuse_radiation(model->diffuse, &day));
}

static void sql_diffuse_fraction(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Model *model = take_diffuse_model(&call);
    const double clearness = take_number(&call, "clearness");
    const double sunset_angle =
        call.left > 0 ? take_bounded(&call, "sunset_angle", 0, 180) : NO_NUMBER;
    if (!model || call.failed)
        return;
    if (argc < 3 && diffuse_is_seasonal(model->diffuse))
        call_fail(
            &call,
            "'%s' depends on the season; pass sunset_angle(latitude, day) as the third argument",
            model->name);
    else if (!call.missing)
        give_number(&call, diffuse_fraction(model->diffuse, clearness, sunset_angle));
}

static const Function functions[] = {
    {"clear_sky", "latitude, day [, elevation]",
     "Radiation under a clear sky, in MJ/m²: (0.75 + 2e-5·elevation)·H0 (FAO-56, equation 37).",
     "SELECT clear_sky(50.8, '2020-07-06', 100)", 2, 3, .scalar = sql_clear_sky},
    {"et0", "latitude, day, radiation, tmax, tmin [, elevation [, wind [, vapour_pressure]]]",
     "Reference evapotranspiration of grass, in mm per day, without soil heat: "
     "(0.408·Δ·Rn + γ·900/(T + 273)·wind·(es − ea))/(Δ + γ·(1 + 0.34·wind)) (Penman-Monteith; "
     "FAO-56, equation 6). By default at sea level, with 2 m/s and a dew point of tmin.",
     "SELECT et0(50.8, '2021-07-06', 22.07, 21.5, 12.3, 100, 2.078, 1.409)", 5, 8,
     .scalar = sql_et0},
    {"vapour_pressure",
     "dewpoint) or (tmax, tmin, humidity) or (tmax, tmin, humidity_max, humidity_min",
     "The air's vapour pressure, in kPa. With e(T) = 0.6108·exp(17.27·T/(T + 237.3)) it is "
     "e(dewpoint), or (e(tmin)·humidity_max + e(tmax)·humidity_min)/200, where a mean humidity "
     "stands for both (FAO-56, equations 14, 17 and 19).",
     "SELECT vapour_pressure(21.5, 12.3, 84, 63)", 1, 4, .scalar = sql_vapour_pressure},
    {"wind_at_2m", "wind, height",
     "Wind measured at another height, at 2 m: wind·4.87/ln(67.8·height − 5.42) (FAO-56, "
     "equation 47).",
     "SELECT wind_at_2m(3.2, 10)", 2, 2, .scalar = sql_wind_at_2m},
    {"diffuse", "model, latitude, day, radiation",
     "The diffuse part of the radiation, in MJ/m²; solar_models has each equation and source.",
     "SELECT diffuse('erbs_daily', 52.1, '2020-06-21', 20)", 4, 4, .scalar = sql_diffuse},
    {"diffuse_fraction", "model, clearness [, sunset_angle]",
     "The diffuse share of the radiation, 0 to 1; solar_models has each equation and source.",
     "SELECT diffuse_fraction('liu_jordan', 0.6)", 2, 3, .scalar = sql_diffuse_fraction},
    {"tilted", "latitude, day, radiation, tilt [, albedo [, diffuse [, azimuth [, sky]]]]",
     "Radiation on a plane, in MJ/m²: beam·Rb + diffuse·(1 + cos tilt)/2 + "
     "H·albedo·(1 − cos tilt)/2, with Rb the plane's gain above the atmosphere (Liu and Jordan; "
     "Klein 1977). With sky 'hdkr' it is the sum of solar_hours' plane. By default it faces the "
     "equator.",
     "SELECT tilted(25.25, 'Jan', 14.62, 30, 0.2, 'erbs_monthly', 135, 'hdkr')", 4, 8,
     .scalar = sql_tilted},
    {"solar_hours", HOURS_ARGUMENTS,
     "A table of a day's 24 hours, in W/m². dhi follows the extraterrestrial (Liu and Jordan "
     "1960), and ghi that times a + b·cos ω (Collares-Pereira and Rabl 1979). The plane's diffuse "
     "is dhi·(A·Rb + (1 − A)·(1 + cos tilt)/2·(1 + √(beam/ghi)·sin³(tilt/2))), with A the beam's "
     "share of the extraterrestrial (HDKR; Reindl, Beckman and Duffie 1990).",
     "SELECT * FROM solar_hours(52.1, 5.18, '2020-06-21', 20, '{\"tilt\":35}')",
     .module = &table_module, .table = &hours_table},
};

const FunctionGroup use_functions = {functions, COUNT_OF(functions)};
