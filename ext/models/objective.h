// What a fit minimises: squared error in K, or in H. The second is the first weighted by H0.
#ifndef SOLAR_MODELS_OBJECTIVE_H
#define SOLAR_MODELS_OBJECTIVE_H

#include <stdint.h>

#include "base/numeric.h"

typedef enum { OBJECTIVE_USUAL, OBJECTIVE_RATIO, OBJECTIVE_RADIATION } Objective;

// 1 − SSE/SST; missing when y does not vary beyond rounding.
static inline double r2_from_sums(double sse, double y_squares, double y_sum, int64_t rows) {
    const double sst = y_squares - y_sum * y_sum / (double)rows;
    return sst > 1e-12 * y_squares ? 1 - sse / sst : NO_NUMBER;
}

#endif
