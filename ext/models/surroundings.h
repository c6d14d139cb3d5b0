// What the days around say about a day. A row is compared only with rows of consecutive dates, so
// absent days, duplicates and months do no harm: a month stands for its own surroundings.
#ifndef SOLAR_MODELS_SURROUNDINGS_H
#define SOLAR_MODELS_SURROUNDINGS_H

#include "models/factors.h"

// The days from `before` days earlier to `after` days later, with `weight` made-up days at a
// typical value, which steady the mean of a few.
typedef struct {
    int before, after;
    double typical, weight;
} Window;

// The mean in each row's window, of the values that are not NAN. The days are in order of time.
void window_means(const Day *days, size_t count, const double *values, Window window,
                  double *means);

// Sets the factors that take the whole record. False when memory runs out.
bool factors_of_record(const Day *days, size_t count, Factors *factors);

#endif
