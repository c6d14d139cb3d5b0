// What follows from a row of the series: its clear sky, its diffuse part and its reference
// evapotranspiration. `radiation` is the series' value for the day in MJ/m², or NAN.
#ifndef SOLAR_STUDY_DERIVED_H
#define SOLAR_STUDY_DERIVED_H

#include "models/day.h"

// FAO's clear sky in MJ/m², at sea level if the day has no elevation.
double derived_clear_sky(const Day *day);

// The measured diffuse radiation if `radiation` can hold it, and otherwise Erbs's, in MJ/m².
double derived_diffuse(const Day *day, double radiation, Almanac *almanac);

// In mm a day. NAN without radiation or both temperatures.
double derived_et0(const Day *day, double radiation, Almanac *almanac);

// The inputs for which derived_et0() takes FAO's defaults: "wind", "humidity" or "humidity and
// wind". NULL if it takes none, or if the day has no et0.
const char *derived_et0_defaults(const Day *day, double radiation);

#endif
