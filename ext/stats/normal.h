// The one least-squares solver: normal equations, factored as L D L' in double-double.
// Squaring the condition number is affordable at 106 bits, and sums need no memory per row.
#ifndef SOLAR_STATS_NORMAL_H
#define SOLAR_STATS_NORMAL_H

#include <stdbool.h>

#include "stats/wide.h"

enum { MAX_TERMS = 64, MAX_CROSS_SUMS = (MAX_TERMS + 1) * (MAX_TERMS + 2) / 2 };

// Double-double keeps about 1e-32 of a sum of squares. What is left of a predictor's counts as
// nothing below the first of these shares, which leaves its coefficient a few digits, and of y's
// below the second.
#define ARITHMETIC_NOISE 1e-26
#define RESIDUAL_NOISE 1e-30

// Where the sum for two columns stands in a lower triangle that is packed row by row.
static inline int cross_at(int i, int j) {
    return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
}

// Columns 0 to terms - 1 are the predictors, and column `terms` is y.
typedef struct {
    int terms;
    Wide cross[MAX_CROSS_SUMS];
    // What is left of a column's sum of squares, once the columns before it have explained what
    // they can, counts as nothing when it is not above this.
    double noise[MAX_TERMS + 1];
} NormalEquations;

typedef struct {
    int terms;
    int dependent;                // the first term that the others explain; -1 when solved
    Wide factors[MAX_CROSS_SUMS]; // L below the diagonal, D on it
    Wide coefficients[MAX_TERMS];
    double explained; // the fall in the sum of squares from all coefficients being 0
    double sse;
} Solution;

// False if the equations are singular.
bool normal_solve(const NormalEquations *equations, Solution *solution);

// w' (X'X)^-1 w: the variance of a weighted sum of the coefficients, per unit variance of y.
double normal_variance(const Solution *solution, const Wide *weights);

// The same for one coefficient.
double normal_term_variance(const Solution *solution, int term);

// The sum of squared errors that any given coefficients leave.
double normal_sse_at(const NormalEquations *equations, const double *coefficients);

#endif
