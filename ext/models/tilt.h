// Radiation on a plane that faces the equator, under an isotropic sky (Liu and Jordan; Klein).
#ifndef SOLAR_MODELS_TILT_H
#define SOLAR_MODELS_TILT_H

#include "models/day.h"

// The day must have valid radiation, of which `diffuse` MJ/m² is diffuse. `tilt` is 0 to 90
// degrees.
double tilt_radiation(const Almanac *almanac, const Day *day, double diffuse, double tilt,
                      double albedo);

#endif
