// Fits the `combined` form. Each submodel learns from every day that has at least its inputs.
#ifndef SOLAR_MODELS_COMBINED_FIT_H
#define SOLAR_MODELS_COMBINED_FIT_H

#include "models/combined.h"
#include "models/objective.h"
#include "stats/gram.h"

enum { COMBINED_FEWEST_ROWS = 60 };

// The rows seen so far, by their pattern. Start from zeroes.
typedef struct {
    Gram *grams[PATTERN_COUNT];
    int terms[PATTERN_COUNT][COMBINED_TERMS + 1]; // which each of them sums
    double y_sums[PATTERN_COUNT];
} CombinedSums;

// The day must be measured and have a pattern. False when memory runs out.
bool combined_add(CombinedSums *sums, const Day *day, Objective objective);
void combined_free(CombinedSums *sums);

// Fits to the rows of all the parts, for days of the wanted patterns. Only with ALL_PATTERNS does
// the result have more than its status: the fullest submodel's coefficients, n and r2.
void combined_fit(CombinedSums *const *parts, int part_count, Patterns wanted, Combined *combined,
                  Regression *result);

#endif
