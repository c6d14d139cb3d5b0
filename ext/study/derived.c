// Works out the clear sky, the diffuse part and the evapotranspiration of a row of the series.
#include "study/derived.h"

#include "models/diffuse.h"
#include "sun/evaporation.h"

double derived_clear_sky(const Day *day) {
    const double elevation = day_value(day, ELEVATION);
    return clear_sky_radiation(day->sun.extraterrestrial, isnan(elevation) ? 0 : elevation);
}

double derived_diffuse(const Day *day, double radiation, Almanac *almanac) {
    if (day_value(day, DIFFUSE) <= radiation)
        return day->values[DIFFUSE];
    Day filled = *day;
    filled.values[RADIATION] = radiation;
    day_check(&filled, ONLY(RADIATION), almanac);
    return diffuse_radiation(diffuse_usual(filled.period), &filled);
}

static double best_vapour_pressure(const Day *day) {
    return vapour_pressure_best(day_value(day, TMAX), day_value(day, TMIN),
                                day_value(day, DEWPOINT), day_value(day, HUMIDITY_MAX),
                                day_value(day, HUMIDITY_MIN), day_value(day, HUMIDITY));
}

static bool has_et0(const Day *day, double radiation) {
    return has_all(day->valid, TEMPERATURE_RANGE) && !isnan(radiation);
}

double derived_et0(const Day *day, double radiation, Almanac *almanac) {
    if (!has_et0(day, radiation))
        return NO_NUMBER;
    const Weather weather = {.radiation = radiation,
                             .tmax = day->values[TMAX],
                             .tmin = day->values[TMIN],
                             .elevation = day_value(day, ELEVATION),
                             .wind = day_value(day, WIND),
                             .vapour_pressure = best_vapour_pressure(day)};
    return reference_evapotranspiration(almanac, day->latitude, day->period, weather);
}

const char *derived_et0_defaults(const Day *day, double radiation) {
    if (!has_et0(day, radiation))
        return NULL;
    const bool has_wind = day->valid & ONLY(WIND);
    if (isnan(best_vapour_pressure(day)))
        return has_wind ? "humidity" : "humidity and wind";
    return has_wind ? NULL : "wind";
}
