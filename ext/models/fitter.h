// Fits any form of the catalogue to days that arrive one at a time. The days may be spread over
// several Fitters, and a fit made from any of them together: that is how years are held out.
#ifndef SOLAR_MODELS_FITTER_H
#define SOLAR_MODELS_FITTER_H

#include "models/combined_fit.h"
#include "models/curved.h"
#include "models/estimator.h"

enum { MAX_PARTS = 12 };

typedef struct {
    const Model *model;
    Objective objective;
    Variables inputs;
    int64_t seen, missing, impossible; // rows; the rest are used, or undefined
    double y_sum;                      // of the fitted variable, for a linear form
    Gram *linear;                      // one of these three is in use, by the model's shape
    CurvePoints *curved;
    CombinedSums *combined;
} Fitter;

// Reads "objective" from options that may lack it.
bool fitter_read_objective(Json options, Objective *objective, Message *why);

// Reads solar_fit's first argument: a form's name, or '{"model":...,"objective":...}'.
bool fitter_read_choice(Span text, const Model **model, Objective *objective, Message *why);

// Each of these three is false when memory runs out. Free a Fitter even if opening it failed.
bool fitter_open(Fitter *fitter, const Model *model, Objective objective);
bool fitter_add(Fitter *fitter, const Day *day);

typedef struct {
    Fitter *parts[MAX_PARTS];
    int part_count;
    // For a fit that will only estimate, and never be reported: a fit to much the same days, and
    // the patterns of inputs that it will meet. Otherwise NULL.
    const Estimator *nearby;
    Patterns patterns;
} FitRequest;

// For `combined`, estimator->combined must point to room for it. The result has no rmse.
bool fitter_solve(const FitRequest *request, Estimator *estimator, Regression *result);

void fitter_free(Fitter *fitter);

#endif
