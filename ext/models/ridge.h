// The sums behind `combined` and `adaptive`, which are both ridge regressions of K on a list of
// terms. Each measured day is summed once, under its fold and its own pattern of inputs.
#ifndef SOLAR_MODELS_RIDGE_H
#define SOLAR_MODELS_RIDGE_H

#include "models/day_table.h"
#include "stats/gram.h"
#include "stats/regression.h"

// Start from zeroes, but for what comes before the sums.
typedef struct {
    Products terms; // the first is the constant
    Variables inputs;
    TimeStep step;
    double centres[MOST_PRODUCTS];   // each term is summed less this
    double variances[MOST_PRODUCTS]; // of each term about that, where `adaptive` has set them
    Gram *grams[MAX_FOLDS][PATTERN_COUNT];
    double y_sums[PATTERN_COUNT];
} RidgeSums;

// Sums the whole record in one call, skipping so many days after each that it uses. `scales` turns
// K into the fitted variable. False when memory runs out.
bool ridge_add(RidgeSums *sums, const DayTable *table, const double *scales, size_t days_skipped);
void ridge_free(RidgeSums *sums);

// The days of one pattern: cross products of the terms that it allows, and then of y.
typedef struct {
    Pattern pattern;
    int64_t rows;
    int count;
    int places[MOST_PRODUCTS]; // of those terms in the whole list
    double cross[(MOST_PRODUCTS + 1) * (MOST_PRODUCTS + 2) / 2];
} PatternSums;

// Lists the patterns that have days outside the held-out fold, to be released with memory_free().
// NULL when memory runs out.
PatternSums *ridge_totals(const RidgeSums *sums, int held_out, int *count);

// Equations for some of the terms: a lower triangle, and in row `count` the right-hand side.
typedef struct {
    int count;
    int places[MOST_PRODUCTS];
    double rows[MOST_PRODUCTS + 1][MOST_PRODUCTS];
} RidgeEquations;

void ridge_open(const RidgeSums *sums, Pattern pattern, RidgeEquations *equations);

// Adds the days' sums for the terms that both have. What is fitted is y less the `start`, which has
// a coefficient for each term of the list, or may be NULL.
void ridge_collect(const PatternSums *days, double weight, const double *start,
                   RidgeEquations *equations);

// Leaves Cholesky's factor in the triangle, and the solution in row `count`. False if singular.
bool ridge_solve(RidgeEquations *equations);

// Sets n, r2 and the fullest submodel's coefficients. A day is judged by the submodel that would
// estimate it, whose terms must be those of its pattern.
void ridge_summarise(const RidgeSums *sums, const PatternSums *totals, int count,
                     const Submodels *submodels, Regression *result);

#endif
