// Words the outcome of linfit, polyfit and nlfit as JSON, and evaluates such a fit again.
#include "models/curve_fit.h"

#include "stats/formula_parse.h"
#include "stats/formula_value.h"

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
    fit_write_head(out, fit_kind_name(intercept ? FIT_LINEAR : FIT_ORIGIN), &fit);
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
        // Rounding is worth a word if it shows beside the fit's own error, and beside the size of
        // y.
        const double share_of_error = 0.01, share_of_y = 1e-9;
        if (rounding > share_of_error * fit.rmse && rounding > ldexp(share_of_y, sums->y.unit))
            message_set(fit_new_warning(&notes),
                        "x is far from 0 for this degree, so predictions from these coefficients "
                        "may be off by %.2g; subtract a central value from x",
                        rounding);
    }
    fit_write_head(out, fit_kind_name(FIT_POLYNOMIAL), &fit);
    json_put_integer(out, "degree", sums->degree);
    fit_write_tail(out, &fit, &notes);
}

static bool read_formula_member(Json object, Formula *formula, Message *why) {
    const Json member = json_member(object, "formula");
    char text[FORMULA_MAX_LENGTH + 1];
    if (!json_string(member, text, sizeof text))
        return message_set(why, "\"formula\" must be text, within the limit of %d bytes",
                           FORMULA_MAX_LENGTH);
    return formula_parse(span_of(text), formula, why);
}

static bool read_start(Json given, const Formula *formula, double *start, Message *why) {
    if (json_given(given) && given.type != JSON_OBJECT)
        return message_set(why, "\"start\" must be an object such as {\"a\":1}");
    for (JsonItems items = json_items(given); json_next(&items);) {
        const int number = formula_parameter(formula, span_of(items.key));
        if (number < 0) {
            message_set(why,
                        "start value '%s' is not one of the formula's parameters: ", items.key);
            for (int i = 0; i < formula->parameters; i++)
                message_list_item(why, i == 0, formula->names[i]);
            return false;
        }
        start[number] = json_number(items.value);
        if (isnan(start[number]))
            return message_set(why, "start value '%s' is not a finite number", items.key);
    }
    return true;
}

bool curve_read_formula(Span text, Formula *formula, double start[MAX_PARAMETERS], Message *why) {
    static const char *const keys[] = {"formula", "start", NULL};
    for (int i = 0; i < MAX_PARAMETERS; i++)
        start[i] = NO_NUMBER;
    if (!json_looks_like_object(text))
        return formula_parse(text, formula, why);
    Json options;
    if (!json_parse_object(text, &options, why))
        return message_prefix(why, "the formula with its options ");
    return json_check_keys(options, keys, why) && read_formula_member(options, formula, why) &&
           read_start(json_member(options, "start"), formula, start, why);
}

void curve_write_formula(Buffer *out, const FormulaData *data, Skipped skipped) {
    const Formula *formula = data->formula;
    Regression fit;
    FitNotes notes = {.skipped = skipped};
    bool restarted;
    if (!nonlinear_fit(data, &fit, &restarted)) {
        out->failed = true;
        return;
    }
    if (fit.status == FIT_SINGULAR)
        message_set(&notes.message,
                    "the data do not determine parameter '%s' apart from the others; %s",
                    formula->names[fit.dependent],
                    formula->predictors ? "simplify the formula, or give start values"
                                        : "note that the predictor must be called x");
    else if (fit.status == FIT_NOT_CONVERGED)
        message_set(&notes.message,
                    "no minimum was found; give start values, as in "
                    "'{\"formula\":...,\"start\":{\"%s\":1}}', or bring x and y nearer to 1",
                    formula->names[0]);
    else if (restarted)
        message_set(fit_new_warning(&notes),
                    "the start values led to no minimum, so others were used");
    fit_review(&fit, &notes);
    fit_write_head(out, fit_kind_name(FIT_FORMULA), &fit);
    json_put_string(out, "formula", formula->text);
    json_open(out, "parameters", '[');
    for (int i = 0; i < formula->parameters; i++)
        json_put_string(out, NULL, formula->names[i]);
    json_close(out, ']');
    json_open(out, "values", '{');
    for (int i = 0; i < formula->parameters; i++)
        fit_write_coefficient(out, formula->names[i], &fit, i);
    json_close(out, '}');
    fit_write_tail(out, &fit, &notes);
}

static bool count_suits_kind(const Curve *curve) {
    if (curve->kind == FIT_FORMULA)
        return curve->count == curve->formula.parameters;
    if (curve->kind == FIT_POLYNOMIAL)
        return curve->count >= 2 && curve->count <= MAX_DEGREE + 1;
    return curve->predictors >= 1 && curve->predictors <= MAX_PREDICTORS;
}

bool curve_read(Span text, Curve *curve, Message *why) {
    StoredFit fit;
    if (!fit_read(text, &fit, why))
        return false;
    const FitKind kind = fit.kind;
    if (kind == FIT_SOLAR)
        return message_set(why,
                           "the fit's model '%s' is not linfit, linfit_origin, polyfit or nlfit; "
                           "for a radiation model use solar_estimate()",
                           fit.model);
    curve->kind = kind;
    curve->usable = fit.usable;
    if (!fit.usable)
        return true;
    curve->count = fit.count;
    curve->predictors = kind == FIT_POLYNOMIAL ? 1 : fit.count - (kind == FIT_LINEAR);
    if (kind == FIT_FORMULA) {
        if (!read_formula_member(fit.root, &curve->formula, why))
            return message_prefix(why, "the fit is damaged: ");
        curve->predictors = curve->formula.predictors ? curve->formula.predictors : 1;
    }
    if (!count_suits_kind(curve))
        return fit_damaged(why, "it has the wrong number of \"coefficients\"");
    memcpy(curve->coefficients, fit.coefficients, (size_t)fit.count * sizeof(double));
    return true;
}

double curve_value(const Curve *curve, const double *x) {
    if (curve->kind == FIT_FORMULA) {
        if (!formula_allows(&curve->formula, x))
            return NO_NUMBER;
        return formula_value(&curve->formula, curve->coefficients, x, NULL);
    }
    // Large terms of opposite sign are the rule in these sums, so they are made in double-double.
    Wide value = wide(curve->kind == FIT_LINEAR ? curve->coefficients[0] : 0);
    if (curve->kind == FIT_POLYNOMIAL) {
        for (int k = curve->count - 1; k >= 0; k--)
            value = wide_add(wide_multiply(value, wide(x[0])), wide(curve->coefficients[k]));
    } else {
        const double *slopes = curve->coefficients + (curve->kind == FIT_LINEAR);
        for (int i = 0; i < curve->predictors; i++)
            value = wide_add(value, wide_product(slopes[i], x[i]));
    }
    return isnan(value.high) ? UNBOUNDED : value.high; // an overflow makes NAN of a Wide
}
