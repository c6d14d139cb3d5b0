// A model with its coefficients, ready to estimate radiation.
#ifndef SOLAR_MODELS_ESTIMATOR_H
#define SOLAR_MODELS_ESTIMATOR_H

#include "models/day_table.h"
#include "models/world.h"

typedef struct {
    const Model *model;
    Variables inputs;
    bool usable; // false for a fit that failed
    double coefficients[MODEL_MAX_TERMS];
    Submodels *submodels; // for a model that has them; the owner provides the memory
} Estimator;

// A published set is then usable, though `world` still needs its submodels; a form is not yet.
Estimator estimator_of(const Model *model);

// Fails for a model that needs the whole record, unless in a study.
bool estimator_check_place(const Model *model, bool in_study, Message *why);

// Reads the name of a published set, a stored fit, or a form with its coefficients. `world` by name
// gets no submodels.
bool estimator_read(Span text, bool in_study, Estimator *estimator, Submodels *submodels,
                    Message *why);

// Whether a day with these valid inputs has what the model needs.
static inline bool inputs_suffice(const Model *model, Variables needed, Variables valid) {
    if (!model_has_submodels(model))
        return has_all(valid, needed);
    if (model->shape == SHAPE_WORLD)
        return pattern_of(valid & needed) >= WORLD_LEAST_PATTERN;
    return has_main_input(valid & needed);
}

// K, not held to 0..1, from a column for each term of a model without submodels. The saturating
// shape takes the logarithm of its term as a second column.
void estimator_apply(const Estimator *estimator, const double *const *terms, size_t count,
                     double *clearness);

// The same for one day that has the inputs, by any model that does not need the whole record.
double estimator_clearness(const Estimator *estimator, const Day *day, Variables allowed);

// H, from no more than the `allowed` inputs, with K held to 0..1. NAN if it cannot be estimated.
double estimator_radiation(const Estimator *estimator, const Day *day, Variables allowed);

// The same for `count` days of a table that is prepared for the model, but NAN in polar night.
void estimator_run(const Estimator *estimator, const DayTable *table, size_t first, size_t count,
                   Variables allowed, double *estimates);

// The sum of squared errors in H, over the table's measured days that it can estimate.
double estimator_sse(const Estimator *estimator, const DayTable *table);

#endif
