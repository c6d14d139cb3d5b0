// The `combined` form: ridge regression of K on sunshine, temperature, humidity, cloud and season.
// Each submodel learns from every day that has at least its inputs.
#ifndef SOLAR_MODELS_COMBINED_H
#define SOLAR_MODELS_COMBINED_H

#include "models/ridge.h"

enum { COMBINED_FEWEST_ROWS = 60 }; // for a submodel: two months of days, set by judgement

// Sets the terms and inputs of zeroed sums.
void combined_open(RidgeSums *sums);

// Fits the submodels that days of the wanted patterns would use, and sets the result's status and
// n.
void combined_fit(const RidgeSums *sums, const PatternSums *totals, int count, Patterns wanted,
                  Submodels *submodels, Regression *result);

#endif
