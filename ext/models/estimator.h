// A model with its coefficients, ready to estimate radiation.
#ifndef SOLAR_MODELS_ESTIMATOR_H
#define SOLAR_MODELS_ESTIMATOR_H

#include "models/combined.h"
#include "models/day_table.h"

typedef struct {
    const Model *model;
    Variables inputs;
    bool usable; // false for a fit that failed
    double coefficients[MODEL_MAX_TERMS];
    Combined *combined; // room for the submodels of `combined`, which the owner provides
} Estimator;

// A published set is then usable, and a form is not yet.
Estimator estimator_of(const Model *model);

// Reads the name of a published set, a stored solar_fit, or a form with its coefficients.
bool estimator_read(Span text, Estimator *estimator, Combined *room, Message *why);

// Whether a day with these valid inputs has what the model needs.
static inline bool inputs_suffice(const Model *model, Variables needed, Variables valid) {
    return model->shape == SHAPE_COMBINED ? combined_pattern(valid) != 0 : has_all(valid, needed);
}

// H, from no more than the `allowed` inputs, with K held to 0..1. NAN if it cannot be estimated.
double estimator_radiation(const Estimator *estimator, const Day *day, Variables allowed);

// The same for `count` days of a table that is prepared for the model, but NAN in polar night.
void estimator_run(const Estimator *estimator, const DayTable *table, size_t first, size_t count,
                   Variables allowed, double *estimates);

// The sum of squared errors in H, over the table's measured days that it can estimate.
double estimator_sse(const Estimator *estimator, const DayTable *table);

#endif
