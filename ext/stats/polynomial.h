// Polynomial regression. The powers of x are kept in double-double: rounding them to doubles, as
// a design matrix does, is what costs other tools half their digits on NIST's Filip.
#ifndef SOLAR_STATS_POLYNOMIAL_H
#define SOLAR_STATS_POLYNOMIAL_H

#include "stats/regression.h"

enum { MAX_DEGREE = 10 };

// A variable is counted from its first value, in a unit of 2^unit that keeps it within 1.
typedef struct {
    double origin;
    int unit;
    bool varies;
} PolynomialAxis;

// Start from zeroed sums with the degree set.
typedef struct {
    int degree;
    int64_t rows;
    PolynomialAxis x, y;
    double largest_x; // in size
    Wide x_powers[2 * MAX_DEGREE + 1];
    Wide y_by_x_powers[MAX_DEGREE + 1];
    Wide y_squares;
} PolynomialSums;

void polynomial_add(PolynomialSums *sums, double x, double y);
void polynomial_fit(const PolynomialSums *sums, Regression *result);

// How far the rounding of the coefficients to doubles can move a prediction among the fitted x.
double polynomial_rounding_error(const PolynomialSums *sums, const Regression *fit);

#endif
