// Fits the `combined` form. Each submodel learns from every day that has at least its inputs.
#ifndef SOLAR_MODELS_COMBINED_FIT_H
#define SOLAR_MODELS_COMBINED_FIT_H

#include "models/combined.h"
#include "models/day_table.h"
#include "stats/gram.h"

enum { COMBINED_FEWEST_ROWS = 60 };

// The days' sums, by fold and by their own pattern. Start from zeroes.
typedef struct {
    Gram *grams[MAX_FOLDS][PATTERN_COUNT];
    double y_sums[PATTERN_COUNT];
    int terms[PATTERN_COUNT][COMBINED_TERMS]; // that each pattern's sums are of
} CombinedSums;

// `scales` turns K into the fitted variable. False when memory runs out.
bool combined_sum(CombinedSums *sums, const DayTable *table, const double *scales);
void combined_free(CombinedSums *sums);

// Fits to all but the held-out fold, for days of the wanted patterns; false when memory runs out.
// Only with NO_FOLD has the result more than a status: the fullest submodel's coefficients, n and
// r2.
bool combined_fit(const CombinedSums *sums, int held_out, Patterns wanted, Combined *combined,
                  Regression *result);

#endif
