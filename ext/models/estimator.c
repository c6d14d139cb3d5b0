#include "models/estimator.h"

#include "models/curved.h"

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
    if (strstr(fit.model, "fit"))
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
    if (model->shape == SHAPE_COMBINED)
        return combined_clearness(estimator->combined, day, valid);
    double values[MODEL_MAX_TERMS] = {0}, clearness = 0;
    if (!term_values(model->terms, day, values))
        return NO_NUMBER;
    if (model->shape != SHAPE_LINEAR)
        return curved_value(model->shape, estimator->coefficients, values[0], values + 1);
    for (int i = 0; model->terms[i] != NO_TERM; i++)
        clearness += estimator->coefficients[i] * values[i];
    return clearness;
}

double estimator_radiation(const Estimator *estimator, const Day *day, Variables allowed) {
    const Variables valid = day->valid & allowed;
    if (!estimator->usable || !inputs_feed(estimator->model, estimator->inputs, valid))
        return NO_NUMBER;
    return day_is_dark(day)
               ? 0
               : day->sun.extraterrestrial * clamp(clearness_of(estimator, day, valid), 0, 1);
}

double days_sse(const Day *days, size_t count, const Estimator *estimator) {
    double sse = 0;
    for (size_t i = 0; i < count; i++) {
        if (!day_is_measured(&days[i]))
            continue;
        const double error =
            estimator_radiation(estimator, &days[i], ALL_VARIABLES) - days[i].values[RADIATION];
        sse += isnan(error) ? 0 : error * error;
    }
    return sse;
}
