// The fits that know nothing of the sun, as JSON and back: linfit, linfit_origin, polyfit, nlfit.
#ifndef SOLAR_MODELS_CURVE_FIT_H
#define SOLAR_MODELS_CURVE_FIT_H

#include "models/fit_json.h"
#include "stats/linear.h"
#include "stats/nonlinear.h"
#include "stats/polynomial.h"

void curve_write_linear(Buffer *out, const LinearSums *sums, bool intercept, Skipped skipped);
void curve_write_polynomial(Buffer *out, const PolynomialSums *sums, Skipped skipped);

// Reads nlfit's first argument: a formula, or '{"formula":...,"start":{...}}'.
bool curve_read_formula(Span text, Formula *formula, double start[MAX_PARAMETERS], Message *why);
void curve_write_formula(Buffer *out, const FormulaData *data, Skipped skipped);

typedef struct {
    FitKind kind; // never FIT_SOLAR
    bool usable;
    int predictors;
    int count;
    double coefficients[MAX_TERMS];
    Formula formula;
} Curve;

bool curve_read(Span text, Curve *curve, Message *why);

// NAN where the curve is undefined.
double curve_value(const Curve *curve, const double *x);

#endif
