// A day's radiation on a tilted plane.
#ifndef SOLAR_MODELS_TILT_H
#define SOLAR_MODELS_TILT_H

#include "models/day.h"
#include "sun/plane.h"

// The day must have valid radiation, of which `diffuse` MJ/m² is diffuse. Under an isotropic sky
// the beam is the same share of the extraterrestrial all day (Liu and Jordan; Klein 1977).
// Under HDKR it is the sum of the hours, at longitude 0.
double tilt_radiation(Almanac *almanac, const Day *day, double diffuse, const Plane *plane);

#endif
