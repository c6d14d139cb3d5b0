// Fits a user's formula, finding start values where none are given or those given lead nowhere.
#ifndef SOLAR_STATS_NONLINEAR_H
#define SOLAR_STATS_NONLINEAR_H

#include "base/interrupt.h"
#include "stats/formula.h"

typedef struct {
    const Formula *formula;
    const double *values; // row by row: the predictors, then y
    size_t rows;
    int columns;
    double start[MAX_PARAMETERS]; // NAN where none is given
    Interrupt interrupt;
} FormulaData;

// False when memory runs out. *restarted says that the given start values had to be abandoned.
// After an interrupt it returns soon, with a result that means nothing.
bool nonlinear_fit(const FormulaData *data, Regression *result, bool *restarted);

#endif
