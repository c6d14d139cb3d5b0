// The sun's daily geometry: declination, day length and extraterrestrial radiation.
#ifndef SOLAR_SUN_GEOMETRY_H
#define SOLAR_SUN_GEOMETRY_H

#include "text/calendar.h"

#define SOLAR_CONSTANT 1367.0 // W/m²

#define HIGHEST_EXTRATERRESTRIAL 48.6 // MJ/m², which is the South Pole's H0 in December

enum { DAYS_IN_LEAP_YEAR = 366 };

typedef enum { METHOD_COOPER, METHOD_FAO56, METHOD_SPENCER } SunMethod;

// Where the Earth is on a day of the year.
typedef struct {
    double declination; // radians
    double sine, cosine;
    double full_sun; // MJ/m² per radian of the Earth's turning, both sides of noon, facing the sun
} Orbit;

// What the sun offers a latitude; for a month, the mean over its days.
typedef struct {
    double extraterrestrial; // MJ/m² per day
    double daylength;        // hours
    double mirrored;         // H0 at the opposite latitude, for spotting a wrong sign
} SunDay;

// In degrees.
static inline double sun_day_sunset_angle(SunDay sun) {
    return sun.daylength * (180.0 / 24); // the Earth turns so far in half of each hour of daylight
}

// Where the sun hardly rises, a pyranometer sees the twilight that H0 leaves out, or reads 0.
static inline bool sun_is_twilight(double extraterrestrial, double radiation) {
    const double brightest = 2, too_faint_to_read = 1; // MJ/m², both set by judgement
    return radiation > 0 ? radiation > extraterrestrial && radiation <= brightest
                         : radiation == 0 && extraterrestrial < too_faint_to_read;
}

// Whether a day with this H0 can have this radiation.
static inline bool sun_allows(double extraterrestrial, double radiation) {
    return (radiation > 0 && radiation <= extraterrestrial) ||
           sun_is_twilight(extraterrestrial, radiation);
}

// The irradiance above the atmosphere, facing the sun, in W/m².
double sun_strength(int day_of_year);

Orbit sun_orbit(SunMethod method, int day_of_year);

double sun_declination(SunMethod method, Period period); // degrees
SunDay sun_day(SunMethod method, double latitude, Period period);

// Klein's day of the month whose H0 is nearest the month's mean.
int sun_mean_day(int month);

// Cooper's geometry, remembered for the latitude that last asked about each day of the year.
typedef struct {
    struct {
        double latitude;
        SunDay sun;
    } last[DAYS_IN_LEAP_YEAR + 1];
    Orbit orbits[DAYS_IN_LEAP_YEAR + 1];
    struct {
        double latitude, extraterrestrial;
    } last_fao[DAYS_IN_LEAP_YEAR + 1];
} Almanac;

void almanac_open(Almanac *almanac);
SunDay almanac_compute(Almanac *almanac, double latitude, Period period);

// H0 by FAO's equations, which is remembered likewise.
double almanac_fao_extraterrestrial(Almanac *almanac, double latitude, Period period);

static inline SunDay almanac_day(Almanac *almanac, double latitude, Period period) {
    if (period.days == 1 && almanac->last[period.first_day].latitude == latitude)
        return almanac->last[period.first_day].sun;
    return almanac_compute(almanac, latitude, period);
}

#endif
