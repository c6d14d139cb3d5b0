// Linear regression from exact sums, which rows may join and leave.
#ifndef SOLAR_STATS_LINEAR_H
#define SOLAR_STATS_LINEAR_H

#include "stats/exact.h"
#include "stats/regression.h"

enum { MAX_PREDICTORS = 30 };

typedef struct {
    int columns; // the predictors, then y
    int uncarried;
    int64_t rows;
    ExactSum sums[]; // each column's sum, then their cross products in cross_at() order
} LinearSums;

// Release with memory_free().
LinearSums *linear_new(int predictors);

// `row` holds the predictors, then y. `weight` is 1 for a row that joins, -1 for one that leaves.
void linear_add(LinearSums *linear, const double *row, int weight);

// With an intercept, that is the first coefficient. Without, r2 is measured about 0, as in R.
void linear_fit(const LinearSums *linear, bool intercept, Regression *result);

// A column's sum, and two columns' sum of products: about their means if `centred`.
Scaled linear_sum(const LinearSums *linear, int column);
Scaled linear_cross(const LinearSums *linear, int i, int j, bool centred);

#endif
