// How sun, sky and ground shine on a plane of any tilt and azimuth.
#ifndef SOLAR_SUN_PLANE_H
#define SOLAR_SUN_PLANE_H

#include "base/numeric.h"

typedef enum { SKY_ISOTROPIC, SKY_HDKR } Sky;

typedef struct {
    double tilt;    // degrees from level
    double azimuth; // degrees clockwise from north
    double albedo;  // of the ground in front of it
    Sky sky;
} Plane;

// Level, but set to face the equator once it is tilted; on the equator, south.
static inline Plane plane_default(double latitude, Sky sky) {
    const double albedo_of_grass = 0.2; // the customary figure for ground without snow
    return (Plane){.azimuth = latitude < 0 ? 0 : 180, .albedo = albedo_of_grass, .sky = sky};
}

// A plane's normal, split along and across the Earth's axis.
typedef struct {
    double along, across;
    double peak; // the hour angle at which the sun is nearest to it
} Normal;

Normal normal_of(double latitude, double tilt, double azimuth);

// Through a day, the cosine of the sun's angle to the normal is steady + swing·cos(ω − peak), at
// hour angle ω (Duffie and Beckman, equation 1.6.2). It is positive within `reach` of the peak.
typedef struct {
    double steady, swing;
    double peak, reach; // radians
    double half_day;    // its integral from the peak to there
} Incidence;

Incidence incidence_of(Normal normal, double declination_sine, double declination_cosine);

// The integral of that cosine, where it is positive, between two hour angles that are within a
// turn of noon.
double incidence_integral(const Incidence *incidence, double from, double to);

// The greatest share of the light on level ground that is beam, from a sun at this elevation in
// degrees. Without this limit of ours, a sun that grazes the horizon would turn what is really
// the sky's light into a hundred times as much on a wall.
static inline double beam_limit(double elevation) {
    const double full_beam_from = 6; // degrees; set by judgement
    return clamp(elevation / full_beam_from, 0, 1);
}

// Light on level ground, in any one unit.
typedef struct {
    double extraterrestrial, global, beam;
} Light;

// What the plane gets of it, if it gets `beam_gain` times the beam.
double plane_light(const Plane *plane, Light level, double beam_gain);

#endif
