// What a fit minimises: squared error in K, or in H. The second is the first weighted by H0.
#ifndef SOLAR_MODELS_OBJECTIVE_H
#define SOLAR_MODELS_OBJECTIVE_H

#include "base/numeric.h"
#include "models/day.h"

typedef enum { OBJECTIVE_USUAL, OBJECTIVE_RATIO, OBJECTIVE_RADIATION } Objective;

// What turns the day's K into the fitted variable.
static inline double objective_scale(Objective objective, const Day *day) {
    return objective == OBJECTIVE_RADIATION ? day->sun.extraterrestrial : 1;
}

// 1 − SSE/SST; missing when y does not vary beyond rounding.
static inline double r2_from_sums(double sse, double y_squares, double y_sum, int64_t rows) {
    const double sst = y_squares - y_sum * y_sum / (double)rows;
    return sst > 1e-12 * y_squares ? 1 - sse / sst : NO_NUMBER;
}

#endif
