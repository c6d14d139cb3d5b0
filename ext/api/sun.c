// Sun geometry, and the ratios built on it.
//     SELECT extraterrestrial(25.25, 'June'), angstrom(25.25, 'June', 11.5);
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "base/numeric.h"
#include "models/diffuse.h"

typedef enum { SUNSET_ANGLE, DAYLENGTH, EXTRATERRESTRIAL } SunFigure;

static SunMethod take_method(Call *call) {
    static const char *const names[] = {
        [METHOD_COOPER] = "cooper", [METHOD_FAO56] = "fao56", [METHOD_SPENCER] = "spencer", NULL};
    const int choice = call->left > 0 ? take_choice(call, "method", names) : -1;
    return choice < 0 ? METHOD_COOPER : (SunMethod)choice;
}

static void sql_declination(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Period period = take_period(&call);
    const SunMethod method = take_method(&call);
    if (call_complete(&call))
        give_number(&call, sun_declination(method, period));
}

static void sql_sun_figure(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const double latitude = take_latitude(&call);
    const Period period = take_period(&call);
    const SunMethod method = take_method(&call);
    if (!call_complete(&call))
        return;
    const SunDay sun = method == METHOD_COOPER
                           ? almanac_day(&call.connection->almanac, latitude, period)
                           : sun_day(method, latitude, period);
    const double figures[] = {[SUNSET_ANGLE] = sun_day_sunset_angle(sun),
                              [DAYLENGTH] = sun.daylength,
                              [EXTRATERRESTRIAL] = sun.extraterrestrial};
    give_number(&call, figures[call.function->variant]);
}

static void sql_clearness(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    if (call_complete(&call))
        give_number(&call, day.clearness);
}

static void sql_sunshine_ratio(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, ONLY(SUNSHINE), &day);
    if (call_complete(&call))
        give_number(&call, day.sunshine_ratio);
}

static void sql_angstrom(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    if (argc == 4)
        call_fail(&call, "give both a and b, or neither");
    Day day;
    take_day(&call, ONLY(SUNSHINE), &day);
    const double a = argc == 5 ? take_number(&call, "a") : 0.25;
    const double b = argc == 5 ? take_number(&call, "b") : 0.50;
    if (call_complete(&call) && day.valid)
        give_number(
            &call, day_is_dark(&day) ? 0 : day.sun.extraterrestrial * (a + b * day.sunshine_ratio));
}

static void sql_page_diffuse(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    if (call_complete(&call))
        give_number(&call, diffuse_radiation(&diffuse_page, &day));
}

static const Function functions[] = {
    {"declination", "day [, method]",
     "The sun's declination, in degrees: by default 23.45·sin(2π(284 + n)/365) on day n (Cooper "
     "1969).",
     "SELECT declination('2020-06-21')", 1, 2, .scalar = sql_declination},
    {"sunset_angle", "latitude, day [, method]",
     "The hour angle of sunset, 0 to 180 degrees: ωs = acos(−tan φ·tan δ) (FAO-56, equation 25).",
     "SELECT sunset_angle(52.1, '2020-06-21')", 2, 3, SUNSET_ANGLE, .scalar = sql_sun_figure},
    {"daylength", "latitude, day [, method]",
     "N, the hours from sunrise to sunset: 24·ωs/π (FAO-56, equation 34).",
     "SELECT daylength(52.1, '2020-06-21')", 2, 3, DAYLENGTH, .scalar = sql_sun_figure},
    {"extraterrestrial", "latitude, day [, method]",
     "H0, the day's radiation above the atmosphere, in MJ/m²: by default (86400/π)·1367 W/m²·(1 + "
     "0.033·cos(2πn/365))·(cos φ·cos δ·sin ωs + ωs·sin φ·sin δ) (Duffie and Beckman, equation "
     "1.10.3).",
     "SELECT extraterrestrial(25.25, 'June')", 2, 3, EXTRATERRESTRIAL, .scalar = sql_sun_figure},
    {"clearness", "latitude, day, radiation", "The clearness index K = H/H0.",
     "SELECT clearness(25.25, 'June', 26.75)", 3, 3, .scalar = sql_clearness},
    {"sunshine_ratio", "latitude, day, sunshine", "The sunshine ratio s = sunshine/N.",
     "SELECT sunshine_ratio(25.25, 'June', 11.5)", 3, 3, .scalar = sql_sunshine_ratio},
    {"angstrom", "latitude, day, sunshine [, a, b]",
     "Radiation from sunshine, H0·(a + b·s); by default a = 0.25 and b = 0.50 (FAO-56, equation "
     "35).",
     "SELECT angstrom(-22.9, 135, 7.1)", 3, 5, .scalar = sql_angstrom},
    {"page_diffuse", "latitude, day, radiation",
     "The diffuse part of the radiation, H·(1 − 1.13 K), not below 0 (Page 1961).",
     "SELECT page_diffuse(25.25, 'June', 26.75)", 3, 3, .scalar = sql_page_diffuse},
};

const FunctionGroup sun_functions = {functions, COUNT_OF(functions)};
