// Every model, as one row of a table. Fitting, estimating, comparing, solar_models and
// docs/models.md all follow from that row.
#ifndef SOLAR_MODELS_CATALOGUE_H
#define SOLAR_MODELS_CATALOGUE_H

#include "models/diffuse.h"
#include "models/terms.h"

enum { MODEL_MAX_TERMS = 7 };

typedef enum { KIND_FORM, KIND_PUBLISHED, KIND_DIFFUSE } ModelKind;

typedef enum {
    SHAPE_LINEAR,      // K = a·term1 + b·term2 + ...
    SHAPE_EXPONENTIAL, // K = a·exp(b·term1)
    SHAPE_SATURATING,  // K = a·(1 − exp(−b·term1^c))
    SHAPE_COMBINED,    // see combined.h
    SHAPE_WORLD        // see world.h and adaptive.h
} Shape;

typedef struct {
    const char *name;
    ModelKind kind;
    bool on_request;     // a study tries it only when asked
    bool needs_record;   // it looks at the days around, and so runs only in a study
    const char *formula; // with the letters a to d for coefficients
    Shape shape;
    Term terms[MODEL_MAX_TERMS + 1];      // ends at NO_TERM
    double coefficients[MODEL_MAX_TERMS]; // of a published set
    const char *range;
    const char *reference;
    const DiffuseCorrelation *diffuse;
    Variables optional_inputs;
} Model;

static inline bool model_has_submodels(const Model *model) {
    return model->shape == SHAPE_COMBINED || model->shape == SHAPE_WORLD;
}

// The term of the saturating shape is always dT, and this is its logarithm.
#define LOG_OF_SATURATING LN_DT

// For SHAPE_EXPONENTIAL and SHAPE_SATURATING.
static inline int nonlinear_coefficient_count(Shape shape) {
    return shape == SHAPE_EXPONENTIAL ? 2 : 3;
}

size_t model_count(void);

// By number from 0; NULL past the last.
const Model *model_at(size_t index);

// In any letter case. NULL for an unknown name, with the nearest of the wanted kind in `why`.
const Model *model_named(Span name, ModelKind wanted, Message *why);

// One that the catalogue is known to have.
const Model *model_called(const char *name);

const char *model_kind_name(ModelKind kind);
Variables model_inputs(const Model *model);
int model_coefficient_count(const Model *model);

// The formula, with the numbers in place of its letters unless `coefficients` is NULL.
void model_write_formula(const Model *model, const double *coefficients, Message *formula);

#endif
