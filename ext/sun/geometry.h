// The sun's daily geometry: declination, day length and extraterrestrial radiation.
#ifndef SOLAR_SUN_GEOMETRY_H
#define SOLAR_SUN_GEOMETRY_H

#include "text/calendar.h"

#define SOLAR_CONSTANT 1367.0 // W/m²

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
    return sun.daylength * 7.5;
}

Orbit sun_orbit(SunMethod method, int day_of_year);

// In radians, from 0 in polar night to pi in polar day.
double sun_sunset_angle(double latitude, const Orbit *orbit);

// H0 on a plane that lies level at `latitude`, from hour angle -sunset to +sunset.
double sun_radiation_until(double latitude, const Orbit *orbit, double sunset);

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
