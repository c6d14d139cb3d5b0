// Reads a model with its coefficients, and runs it on one day or down a table.
#include "models/estimator.h"

#include "models/nonlinear_forms.h"
#include "stats/vectors.h"

Estimator estimator_of(const Model *model) {
    Estimator estimator = {
        .model = model, .inputs = model_inputs(model), .usable = model->kind == KIND_PUBLISHED};
    memcpy(estimator.coefficients, model->coefficients, sizeof estimator.coefficients);
    return estimator;
}

static bool open_named(Span name, Estimator *estimator, Message *why) {
    const Model *model = model_named(name, KIND_PUBLISHED, why);
    if (!model)
        return false;
    if (model->kind == KIND_DIFFUSE)
        return message_set(why, "'%s' is a diffuse correlation; use it with diffuse()",
                           model->name);
    *estimator = estimator_of(model);
    return true;
}

static bool ask_for_coefficients(const Model *model, Message *why) {
    return message_set(why,
                       "'%s' is a form without coefficients; pass the result of solar_fit(), or "
                       "'{\"model\":\"%s\",\"coefficients\":[...]}', or name a published set",
                       model->name, model->name);
}

bool estimator_check_place(const Model *model, bool in_study, Message *why) {
    if (in_study || !model->needs_record)
        return true;
    return message_set(
        why,
        "'%s' looks at the days around, so it runs only in the studies; use solar_series(table), "
        "with '{\"fit\":...}' for a stored fit, or solar_compare(table, '{\"also\":[\"%s\"]}')",
        model->name, model->name);
}

static bool read_name(Span name, bool in_study, Estimator *estimator, Message *why) {
    if (!open_named(name, estimator, why) ||
        !estimator_check_place(estimator->model, in_study, why))
        return false;
    return estimator->usable || ask_for_coefficients(estimator->model, why);
}

bool estimator_read(Span text, bool in_study, Estimator *estimator, Submodels *submodels,
                    Message *why) {
    if (!json_looks_like_object(text))
        return read_name(text, in_study, estimator, why);
    StoredFit fit;
    if (!fit_read(text, &fit, why))
        return false;
    if (fit.kind != FIT_SOLAR)
        return message_set(why, "this is a fit by %s(); use it with predict()", fit.model);
    if (!open_named(span_of(fit.model), estimator, why) ||
        !estimator_check_place(estimator->model, in_study, why))
        return false;
    const Model *model = estimator->model;
    estimator->usable = fit.usable;
    if (!fit.usable || (fit.count < 0 && model->kind == KIND_PUBLISHED))
        return true;
    if (model_has_submodels(model)) {
        estimator->submodels = submodels;
        return submodels_read(fit.root, estimator->inputs, model->needs_record, submodels, why);
    }
    if (fit.count < 0)
        return ask_for_coefficients(model, why);
    if (fit.count != model_coefficient_count(model))
        return message_set(why, "'%s' takes %d coefficients (%s), but the fit has %d", model->name,
                           model_coefficient_count(model), model->formula, fit.count);
    memcpy(estimator->coefficients, fit.coefficients, (size_t)fit.count * sizeof(double));
    return true;
}

WIDE_IF_POSSIBLE static void add_terms(const Estimator *estimator, const double *const *terms,
                                       size_t count, double *restrict clearness) {
    memset(clearness, 0, count * sizeof *clearness);
    for (int term = 0; estimator->model->terms[term] != NO_TERM; term++)
        for (size_t i = 0; i < count; i++)
            clearness[i] += estimator->coefficients[term] * terms[term][i];
}

void estimator_apply(const Estimator *estimator, const double *const *terms, size_t count,
                     double *clearness) {
    const Shape shape = estimator->model->shape;
    if (shape == SHAPE_LINEAR) {
        add_terms(estimator, terms, count, clearness);
        return;
    }
    const CurveInput input = {.x = terms[0],
                              .log_x = shape == SHAPE_SATURATING ? terms[1] : terms[0]};
    nonlinear_form_values(shape, estimator->coefficients, input, count, clearness);
}

static double from_submodels(const Submodels *submodels, const Day *day, Variables allowed,
                             const Factors *factors) {
    const Submodel *submodel = submodel_for(submodels, day->valid & allowed);
    return submodel && step_suits(submodels->step, day) ? submodel_clearness(submodel, factors)
                                                        : NO_NUMBER;
}

double estimator_clearness(const Estimator *estimator, const Day *day, Variables allowed) {
    const Model *model = estimator->model;
    double values[MODEL_MAX_TERMS] = {0}, clearness;
    const double *terms[MODEL_MAX_TERMS];
    for (int i = 0; i < MODEL_MAX_TERMS; i++) {
        terms[i] = &values[i];
        if (model->terms[i] != NO_TERM)
            values[i] = term_value(model->terms[i], day);
    }
    if (model_has_submodels(model)) {
        Factors factors;
        factors_of_day(day, values[0], values[1], &factors);
        return from_submodels(estimator->submodels, day, allowed, &factors);
    }
    if (model->shape == SHAPE_SATURATING)
        values[1] = term_value(LOG_OF_SATURATING, day);
    estimator_apply(estimator, terms, 1, &clearness);
    return clearness;
}

double estimator_radiation(const Estimator *estimator, const Day *day, Variables allowed) {
    if (!estimator->usable ||
        !inputs_suffice(estimator->model, estimator->inputs, day->valid & allowed))
        return NO_NUMBER;
    if (day_is_dark(day))
        return 0;
    return day->sun.extraterrestrial * clamp(estimator_clearness(estimator, day, allowed), 0, 1);
}

static void run_clearness(const Estimator *estimator, const DayTable *table, size_t first,
                          size_t count, Variables allowed, double *clearness) {
    const Model *model = estimator->model;
    if (model_has_submodels(model)) {
        for (size_t i = 0; i < count; i++) {
            const Day *day = &table->days[first + i];
            Factors own;
            clearness[i] = from_submodels(estimator->submodels, day, allowed,
                                          day_table_factors(table, first + i, &own));
            if (model->shape == SHAPE_WORLD)
                clearness[i] = plausible_clearness(day, clearness[i]);
        }
        return;
    }
    const double *terms[MODEL_MAX_TERMS] = {NULL};
    for (int i = 0; model->terms[i] != NO_TERM; i++)
        terms[i] = table->columns[model->terms[i]] + first;
    if (model->shape == SHAPE_SATURATING)
        terms[1] = table->columns[LOG_OF_SATURATING] + first;
    estimator_apply(estimator, terms, count, clearness);
}

// Turns K into H, in place.
WIDE_IF_POSSIBLE static void to_radiation(const double *h0, size_t count,
                                          double *restrict estimates) {
    for (size_t i = 0; i < count; i++)
        estimates[i] = h0[i] * clamp(estimates[i], 0, 1);
}

void estimator_run(const Estimator *estimator, const DayTable *table, size_t first, size_t count,
                   Variables allowed, double *estimates) {
    if (!estimator->usable || !inputs_suffice(estimator->model, estimator->inputs, allowed)) {
        for (size_t i = 0; i < count; i++)
            estimates[i] = NO_NUMBER;
        return;
    }
    run_clearness(estimator, table, first, count, allowed, estimates);
    to_radiation(table->columns[H0] + first, count, estimates);
}

double estimator_sse(const Estimator *estimator, const DayTable *table) {
    enum { BATCH = 256 };
    double sse = 0, estimates[BATCH];
    for (size_t first = 0; first < table->count; first += BATCH) {
        const size_t count = table->count - first < BATCH ? table->count - first : BATCH;
        estimator_run(estimator, table, first, count, ALL_VARIABLES, estimates);
        for (size_t i = 0; i < count; i++) {
            const double error =
                estimates[i] - table->columns[CLEARNESS][first + i] * table->columns[H0][first + i];
            sse += isnan(error) ? 0 : error * error;
        }
    }
    return sse;
}
