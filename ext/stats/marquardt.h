// Nonlinear least squares: Levenberg-Marquardt as a trust-region method, with each parameter
// scaled by the largest slope that it has shown (Moré, 1978).
#ifndef SOLAR_STATS_MARQUARDT_H
#define SOLAR_STATS_MARQUARDT_H

#include "stats/gram.h"
#include "stats/regression.h"

enum { MAX_PARAMETERS = GRAM_FINE_TERMS };

typedef struct {
    int parameters;
    int64_t rows;
    void *data;
    // Gives the normal equations of the residuals on their exact derivatives.
    void (*linearise)(void *data, const double *parameters, NormalEquations *equations);
    // May be NULL. Improves a trial point before it is judged.
    void (*improve)(void *data, double *parameters);
    // A part of the sum of squares that no parameter can change, and that `linearise` leaves out.
    double fixed_sse;
    // It has converged when a full step would remove less than this share of the sum of squares.
    double tolerance;
    int most_steps;
} NonlinearProblem;

// Fills in all of the result but r2 and rmse, and returns the sum of squared errors. Whatever the
// status, the coefficients are the best point found. Infinite if the start cannot be evaluated.
double marquardt_fit(const NonlinearProblem *problem, const double *start, Regression *result);

#endif
