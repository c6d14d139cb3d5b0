#include "models/curve.h"

static const char *const kind_names[CURVE_KIND_COUNT] = {
    [CURVE_LINEAR] = "linfit",
    [CURVE_ORIGIN] = "linfit_origin",
    [CURVE_POLYNOMIAL] = "polyfit",
};

void curve_write_linear(Buffer *out, const LinearSums *sums, bool intercept, Skipped skipped) {
    const int predictors = sums->columns - 1;
    Regression fit;
    FitNotes notes = {.skipped = skipped};
    linear_fit(sums, intercept, &fit);
    const char *flat = intercept ? "constant" : "always 0";
    if (fit.status == FIT_SINGULAR && predictors == 1)
        message_set(&notes.message,
                    "x is %s, so there is no slope to find; fit rows whose x varies", flat);
    else if (fit.status == FIT_SINGULAR)
        message_set(&notes.message,
                    "predictor %d is %s, or follows from those before it; leave it out",
                    fit.dependent + !intercept, flat);
    fit_review(&fit, &notes);
    fit_write_head(out, kind_names[intercept ? CURVE_LINEAR : CURVE_ORIGIN], &fit);
    if (predictors == 1 && intercept)
        fit_write_coefficient(out, "intercept", &fit, 0);
    if (predictors == 1)
        fit_write_coefficient(out, "slope", &fit, fit.count - 1);
    fit_write_tail(out, &fit, &notes);
}

void curve_write_polynomial(Buffer *out, const PolynomialSums *sums, Skipped skipped) {
    Regression fit;
    FitNotes notes = {.skipped = skipped};
    polynomial_fit(sums, &fit);
    if (fit.status == FIT_SINGULAR)
        message_set(&notes.message, "x has too few distinct values for degree %d; lower the degree",
                    sums->degree);
    fit_review(&fit, &notes);
    if (fit.status == FIT_OK) {
        const double rounding = polynomial_rounding_error(sums, &fit);
        if (rounding > 0.01 * fit.rmse && rounding > ldexp(1e-9, sums->y.unit))
            message_set(fit_new_warning(&notes),
                        "x is far from 0 for this degree, so predictions from these coefficients "
                        "may be off by %.2g; subtract a central value from x",
                        rounding);
    }
    fit_write_head(out, kind_names[CURVE_POLYNOMIAL], &fit);
    json_put_integer(out, "degree", sums->degree);
    fit_write_tail(out, &fit, &notes);
}

// Each kind says in a second place how many coefficients it has, which shows up a lost one.
static bool count_is_consistent(const StoredFit *fit, const Curve *curve) {
    int errors = 0;
    for (JsonItems items = json_items(json_member(fit->root, "std_errors")); json_next(&items);)
        errors++;
    if (errors != 0 && errors != fit->count)
        return false;
    if (curve->kind == CURVE_POLYNOMIAL)
        return fit->count >= 2 && fit->count <= MAX_DEGREE + 1;
    return curve->predictors >= 1 && curve->predictors <= MAX_PREDICTORS;
}

bool curve_read(Span text, Curve *curve, Message *why) {
    StoredFit fit;
    if (!fit_read(text, &fit, why))
        return false;
    int kind = 0;
    while (kind < CURVE_KIND_COUNT && strcmp(kind_names[kind], fit.model) != 0)
        kind++;
    if (kind == CURVE_KIND_COUNT)
        return message_set(why,
                           "the fit's model '%s' is not linfit, linfit_origin, polyfit or nlfit; "
                           "for a radiation model use solar_estimate()",
                           fit.model);
    curve->kind = (CurveKind)kind;
    curve->usable = fit.usable;
    if (!fit.usable)
        return true;
    curve->count = fit.count;
    curve->predictors = kind == CURVE_POLYNOMIAL ? 1 : fit.count - (kind == CURVE_LINEAR);
    if (!count_is_consistent(&fit, curve))
        return fit_damaged(why, "it has the wrong number of \"coefficients\"");
    memcpy(curve->coefficients, fit.coefficients, (size_t)fit.count * sizeof(double));
    return true;
}

double curve_value(const Curve *curve, const double *x) {
    // Large terms of opposite sign are the rule in these sums, so they are made in double-double.
    Wide value = wide(curve->kind == CURVE_LINEAR ? curve->coefficients[0] : 0);
    if (curve->kind == CURVE_POLYNOMIAL) {
        for (int k = curve->count - 1; k >= 0; k--)
            value = wide_add(wide_multiply(value, wide(x[0])), wide(curve->coefficients[k]));
    } else {
        const double *slopes = curve->coefficients + (curve->kind == CURVE_LINEAR);
        for (int i = 0; i < curve->predictors; i++)
            value = wide_add(value, wide_product(slopes[i], x[i]));
    }
    return isnan(value.high) ? UNBOUNDED : value.high; // an overflow makes NAN of a Wide
}
