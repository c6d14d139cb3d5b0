// Correlations for the diffuse share of a day's radiation.
#ifndef SOLAR_MODELS_DIFFUSE_H
#define SOLAR_MODELS_DIFFUSE_H

#include "models/day.h"

// The diffuse share at a clearness index and a sunset angle in degrees; NAN outside its range.
typedef double DiffuseShare(double clearness, double sunset_angle);

DiffuseShare diffuse_page, diffuse_liu_jordan, diffuse_modi_sukhatme, diffuse_kenisarin,
    diffuse_alnaser, diffuse_erbs_monthly, diffuse_erbs_daily;

bool diffuse_needs_sunset_angle(DiffuseShare *share);

// The share held to 0..1.
double diffuse_fraction(DiffuseShare *share, double clearness, double sunset_angle);

// In MJ/m²; NAN without valid radiation.
double diffuse_radiation(DiffuseShare *share, const Day *day);

#endif
