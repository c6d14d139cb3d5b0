// Fills open rows by models that come with their coefficients: the user's stored fit, or a
// published set. Such rows have an interval in solar_series, and none in solar_fill.
#ifndef SOLAR_STUDY_GIVEN_FIT_H
#define SOLAR_STUDY_GIVEN_FIT_H

#include "study/series_rows.h"

// Both are false when memory runs out.
bool given_fit_fill(Series *series, const Estimator *fit);

// Uses the sets that the user named. Then, unless `world` or `adaptive` is there to do better, it
// follows FAO's advice for a place with no measurements.
bool published_sets_fill(Series *series);

#endif
