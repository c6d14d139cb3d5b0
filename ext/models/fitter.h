// Fits any form of the catalogue. Each day is summed once, into its own fold; a fit then draws on
// all the folds, or on all but one.
#ifndef SOLAR_MODELS_FITTER_H
#define SOLAR_MODELS_FITTER_H

#include "models/adaptive.h"
#include "models/combined.h"
#include "models/estimator.h"
#include "models/nonlinear_forms.h"
#include "models/ranges.h"
#include "stats/errors.h"

// What a fit minimises: squared error in K, or in H. The second is the first weighted by H0.
typedef enum { OBJECTIVE_USUAL, OBJECTIVE_RATIO, OBJECTIVE_RADIATION } Objective;

typedef struct {
    const Model *model;
    Objective objective;
    Variables inputs;
    int64_t seen, missing, impossible; // rows; the rest are used, or undefined
    double y_sum, y_squares;           // of the fitted variable
    Ranges ranges;
    Gram *linear[MAX_FOLDS]; // one of these three is in use, by the model's shape
    CurveSums *nonlinear;
    RidgeSums *ridge;
    int columns[MODEL_MAX_TERMS + 1]; // where a linear form's terms, and then K, are in its sums
} Fitter;

// Reads "objective" from options that may lack it.
bool fitter_read_objective(Json options, Objective *objective, Message *why);

// Reads solar_fit's first argument: a form's name, or '{"model":...,"objective":...}'.
bool fitter_read_choice(Span text, const Model **model, Objective *objective, Message *why);

Fitter fitter_of(const Model *model, Objective objective);

// A linear form may be given its days in several tables. Any other takes one, which must outlast
// the fits. False when memory runs out.
bool fitter_add(Fitter *fitter, DayTable *table);

// Whether the sums of one form hold those of another, as the cubic's hold the straight line's: both
// are linear and use the same days, and the first has all the terms of the second.
bool form_contains(const Model *wide, const Model *narrow);

// A fitter for the same form, or for one that it contains, with no days of its own to add. It
// borrows the other's sums, and is not to be freed.
Fitter fitter_within(const Fitter *wide, const Model *narrow);

// `estimator` must come from estimator_of(), with memory for any submodels; or be a fit to much the
// same days, which is then the start. Submodels are fitted only for the given patterns. The result
// has no rmse. False when memory runs out.
bool fitter_solve(const Fitter *fitter, int held_out, Patterns patterns, Estimator *estimator,
                  Regression *result);

void fitter_free(Fitter *fitter);

// The whole of a plain fit, for an estimator as above. False when memory runs out.
bool fitter_fit_days(const Day *days, size_t count, Estimator *estimator);

#endif
