// Evaluates a formula, with its exact derivatives by its parameters.
#ifndef SOLAR_STATS_FORMULA_VALUE_H
#define SOLAR_STATS_FORMULA_VALUE_H

#include "stats/formula.h"

// `gradient` may be NULL. The value is not finite where the formula is undefined.
double formula_value(const Formula *formula, const double *parameters, const double *x,
                     double *gradient);

// False if no parameters could make it defined at x: ln(x) at 0, say, or x^b below 0.
bool formula_allows(const Formula *formula, const double *x);

// A set of parameters, from among the candidates, in which the formula is jointly linear.
Parameters formula_linear_parameters(const Formula *formula, Parameters candidates);

#endif
