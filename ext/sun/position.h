// Where the sun is at a moment: Meeus, Astronomical Algorithms, chapters 12, 22 and 25.
#ifndef SOLAR_SUN_POSITION_H
#define SOLAR_SUN_POSITION_H

typedef struct {
    double declination; // radians
    double hour_angle;  // radians west of the meridian, -pi to pi
} SunPlace;

SunPlace sun_place(double longitude, double unix_seconds);

// In degrees, seen from the ground, without refraction. The azimuth runs clockwise from north.
double sun_elevation(double latitude, SunPlace place);
double sun_azimuth(double latitude, SunPlace place);

// How many seconds local mean solar time is ahead of UTC.
static inline double solar_time_offset(double longitude) {
    return longitude * (24 * 3600.0 / 360);
}

#endif
