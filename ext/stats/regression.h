// What every kind of fit finds.
#ifndef SOLAR_STATS_REGRESSION_H
#define SOLAR_STATS_REGRESSION_H

#include <stdint.h>

#include "base/numeric.h"
#include "stats/normal.h"

typedef enum {
    FIT_OK,
    FIT_TOO_FEW_ROWS,
    FIT_SINGULAR,
    FIT_NOT_CONVERGED,
    FIT_MOSTLY_IMPOSSIBLE,
    FIT_STATUS_COUNT
} FitStatus;

typedef struct {
    FitStatus status;
    int64_t rows;
    int count;     // of coefficients
    int dependent; // FIT_SINGULAR: the coefficient that the data do not determine
    double coefficients[MAX_TERMS];
    double std_errors[MAX_TERMS];
    double r2;
    double rmse;
} Regression;

// Starts a result with every figure missing. False if there are too few rows to go on.
static inline bool regression_open(Regression *result, int64_t rows, int count) {
    result->status = rows < count ? FIT_TOO_FEW_ROWS : FIT_OK;
    result->rows = rows;
    result->count = count;
    result->dependent = -1;
    for (int i = 0; i < count; i++)
        result->coefficients[i] = result->std_errors[i] = NO_NUMBER;
    result->r2 = result->rmse = NO_NUMBER;
    return result->status == FIT_OK;
}

// Solves, or marks the result singular.
static inline bool regression_solve(Regression *result, const NormalEquations *equations,
                                    Solution *solution) {
    if (normal_solve(equations, solution))
        return true;
    result->status = FIT_SINGULAR;
    result->dependent = solution->dependent;
    return false;
}

// The variance of y about the fit; missing when the fit has no rows to spare.
static inline double regression_scatter(const Regression *result, double sse) {
    return quotient(sse, (double)(result->rows - result->count));
}

#endif
