// FAO paper 56's equations, with its own constants unless a comment says otherwise. Each is marked
// with its number there.
#include "sun/evaporation.h"

#include "base/numeric.h"

double saturation_pressure(double temperature) {
    return 0.6108 * exp(17.27 * temperature / (temperature + 237.3));
}

double vapour_pressure_of(double tmax, double tmin, double humidity_max, double humidity_min) {
    return (saturation_pressure(tmin) * clamp(humidity_max, 0, 100) +
            saturation_pressure(tmax) * humidity_min) /
           200;
}

// A dew point may pass tmax a little, as the two need not be of the same 24 hours. The slack, in
// °C, was set by judgement.
static const double dewpoint_slack = 5;

double vapour_pressure_best(double tmax, double tmin, double dewpoint, double humidity_max,
                            double humidity_min, double humidity) {
    if (dewpoint <= tmax + dewpoint_slack)
        return saturation_pressure(dewpoint);
    if (humidity_max >= humidity_min)
        return vapour_pressure_of(tmax, tmin, humidity_max, humidity_min);
    return isnan(humidity) ? NO_NUMBER : vapour_pressure_of(tmax, tmin, humidity, humidity);
}

double wind_at_2m(double wind, double height) {
    return wind * 4.87 / log(67.8 * height - 5.42);
}

// Equations 38 to 40. The lower limit on the share of the clear sky is ASCE's (2005). Polar night
// has no such share, and takes the one that FAO suggests for nights in a humid climate.
static double net_radiation(const Weather *weather, double clear_sky) {
    const double albedo = 0.23, stefan_boltzmann = 4.903e-9;
    const double least_share = 0.3, share_at_night = 0.5;
    const double share =
        clear_sky > 0 ? clamp(weather->radiation / clear_sky, least_share, 1) : share_at_night;
    const double emitted =
        stefan_boltzmann *
        (square(square(weather->tmax + 273.16)) + square(square(weather->tmin + 273.16))) / 2;
    return (1 - albedo) * weather->radiation -
           emitted * (0.34 - 0.14 * sqrt(weather->vapour_pressure)) * (1.35 * share - 0.35);
}

// Equations 7 and 8, in kPa per °C.
static double psychrometric_constant(double elevation) {
    return 0.665e-3 * 101.3 * pow((293 - 0.0065 * elevation) / 293, 5.26);
}

double reference_evapotranspiration(Almanac *almanac, double latitude, Period period,
                                    Weather weather) {
    const double at_tmax = saturation_pressure(weather.tmax);
    const double at_tmin = saturation_pressure(weather.tmin);
    if (weather.vapour_pressure < 0 ||
        (weather.vapour_pressure > at_tmax &&
         weather.vapour_pressure > saturation_pressure(weather.tmax + dewpoint_slack)))
        return NO_NUMBER;
    if (isnan(weather.vapour_pressure))
        weather.vapour_pressure = at_tmin;
    const double elevation = isnan(weather.elevation) ? 0 : weather.elevation;
    const double default_wind = 2; // m/s, which FAO advises where none is measured
    const double wind = isnan(weather.wind) ? default_wind : weather.wind;

    const double tmean = (weather.tmax + weather.tmin) / 2;                         // 9
    const double deficit = (at_tmax + at_tmin) / 2 - weather.vapour_pressure;       // 12
    const double slope = 4098 * saturation_pressure(tmean) / square(tmean + 237.3); // 13
    const double gamma = psychrometric_constant(elevation);
    const double net = net_radiation(
        &weather,
        clear_sky_radiation(almanac_fao_extraterrestrial(almanac, latitude, period), elevation));
    return clamp((0.408 * slope * net + gamma * 900 / (tmean + 273) * wind * deficit) /
                     (slope + gamma * (1 + 0.34 * wind)),
                 0, UNBOUNDED);
}
