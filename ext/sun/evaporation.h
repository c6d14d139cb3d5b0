// Clear-sky radiation, humidity, wind and reference evapotranspiration. The equations are those of
// FAO paper 56 (Allen, Pereira, Raes and Smith 1998), in °C, kPa, m, m/s and MJ/m² per day.
#ifndef SOLAR_SUN_EVAPORATION_H
#define SOLAR_SUN_EVAPORATION_H

#include "sun/geometry.h"

// One day's weather, or a month's means. Each value is possible, or else NAN.
typedef struct {
    double radiation, tmax, tmin;
    double elevation;       // NAN stands for sea level,
    double wind;            // for 2 m/s at a height of 2 m,
    double vapour_pressure; // and for a dew point of tmin (equation 48)
} Weather;

// Equation 37.
static inline double clear_sky_radiation(double extraterrestrial, double elevation) {
    return (0.75 + 2e-5 * elevation) * extraterrestrial;
}

// Equation 11; at the dew point it is the air's own vapour pressure (14).
double saturation_pressure(double temperature);

// From the relative humidity's extremes (equation 17). Its mean, given for both, makes that 19.
// A wet sensor's reading of over 100% counts as 100.
double vapour_pressure_of(double tmax, double tmin, double humidity_max, double humidity_min);

// From the best measure of humidity that is not NAN and is possible, in FAO's order; else NAN.
double vapour_pressure_best(double tmax, double tmin, double dewpoint, double humidity_max,
                            double humidity_min, double humidity);

// Equation 47, over short grass.
double wind_at_2m(double wind, double height);

// Equation 6, in mm per day and never negative, without soil heat. NAN without radiation, tmax or
// tmin, or with a vapour pressure that the air cannot have.
double reference_evapotranspiration(Almanac *almanac, double latitude, Period period,
                                    Weather weather);

#endif
