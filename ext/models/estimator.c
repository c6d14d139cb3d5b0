#include "models/estimator.h"

#include "models/nonlinear_forms.h"

Estimator estimator_of(const Model *model) {
    Estimator estimator = {model, model_inputs(model), model->kind == KIND_PUBLISHED, {0}, NULL};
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

bool estimator_read(Span text, Estimator *estimator, Combined *room, Message *why) {
    if (!json_looks_like_object(text))
        return open_named(text, estimator, why) &&
               (estimator->usable || ask_for_coefficients(estimator->model, why));
    StoredFit fit;
    if (!fit_read(text, &fit, why))
        return false;
    if (fit.kind != FIT_SOLAR)
        return message_set(why, "this is a fit by %s(); use it with predict()", fit.model);
    if (!open_named(span_of(fit.model), estimator, why))
        return false;
    const Model *model = estimator->model;
    estimator->usable = fit.usable;
    if (!fit.usable || (fit.count < 0 && model->kind == KIND_PUBLISHED))
        return true;
    if (model->shape == SHAPE_COMBINED) {
        estimator->combined = room;
        return combined_read(fit.root, room, why);
    }
    if (fit.count < 0)
        return ask_for_coefficients(model, why);
    if (fit.count != model_coefficient_count(model))
        return message_set(why, "'%s' takes %d coefficients (%s), but the fit has %d", model->name,
                           model_coefficient_count(model), model->formula, fit.count);
    memcpy(estimator->coefficients, fit.coefficients, (size_t)fit.count * sizeof(double));
    return true;
}

static double clearness_of(const Estimator *estimator, const Day *day, Variables valid) {
    const Model *model = estimator->model;
    double values[MODEL_MAX_TERMS] = {0}, clearness = 0;
    for (int i = 0; model->terms[i] != NO_TERM; i++) {
        values[i] = term_value(model->terms[i], day);
        clearness += estimator->coefficients[i] * values[i];
    }
    if (model->shape == SHAPE_COMBINED)
        return combined_clearness(estimator->combined, day, (Season){values[0], values[1]}, valid);
    if (model->shape == SHAPE_LINEAR)
        return clearness;
    CurveValues curve;
    nonlinear_form_values(model->shape, estimator->coefficients, values, 1, &curve);
    return curve.clearness[0];
}

double estimator_radiation(const Estimator *estimator, const Day *day, Variables allowed) {
    const Variables valid = day->valid & allowed;
    if (!estimator->usable || !inputs_suffice(estimator->model, estimator->inputs, valid))
        return NO_NUMBER;
    return day_is_dark(day)
               ? 0
               : day->sun.extraterrestrial * clamp(clearness_of(estimator, day, valid), 0, 1);
}

static void run_clearness(const Estimator *estimator, const DayTable *table, size_t first,
                          size_t count, Variables allowed, double *restrict clearness) {
    const Model *model = estimator->model;
    const double *x = table->columns[model->terms[0]] + first;
    if (model->shape == SHAPE_COMBINED) {
        const Day *days = table->days + first;
        const double *sines = table->columns[SEASON_SIN] + first;
        for (size_t i = 0; i < count; i++)
            clearness[i] = combined_clearness(estimator->combined, &days[i],
                                              (Season){x[i], sines[i]}, days[i].valid & allowed);
    } else if (model->shape == SHAPE_LINEAR) {
        memset(clearness, 0, count * sizeof *clearness);
        for (int term = 0; model->terms[term] != NO_TERM; term++) {
            const double *values = table->columns[model->terms[term]] + first,
                         coefficient = estimator->coefficients[term];
            for (size_t i = 0; i < count; i++)
                clearness[i] += coefficient * values[i];
        }
    } else {
        for (size_t at = 0; at < count; at += CURVE_BATCH) {
            const size_t size = count - at < CURVE_BATCH ? count - at : CURVE_BATCH;
            CurveValues curve;
            nonlinear_form_values(model->shape, estimator->coefficients, x + at, size, &curve);
            memcpy(clearness + at, curve.clearness, size * sizeof *clearness);
        }
    }
}

void estimator_run(const Estimator *estimator, const DayTable *table, size_t first, size_t count,
                   Variables allowed, double *estimates) {
    const bool able =
        estimator->usable && inputs_suffice(estimator->model, estimator->inputs, allowed);
    if (able)
        run_clearness(estimator, table, first, count, allowed, estimates);
    const double *h0 = table->columns[H0] + first;
    for (size_t i = 0; i < count; i++)
        estimates[i] = able ? h0[i] * clamp(estimates[i], 0, 1) : NO_NUMBER;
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
