// A finished fit of a radiation model: its verdict, its warnings and its JSON.
#ifndef SOLAR_STUDY_SOLAR_FIT_H
#define SOLAR_STUDY_SOLAR_FIT_H

#include "checks/summary.h"
#include "models/fitter.h"

typedef struct {
    Estimator estimator;
    Objective objective;
    Regression regression;
    Ranges ranges;
    Message absurdity; // what is absurd about the curve outside those ranges; may be empty
    FitNotes notes;
} SolarFit;

// Fits to all the days. `submodels` is memory for a model that has them. False when memory runs
// out.
bool solar_fit_finish(const Fitter *fitter, const RecordSummary *summary, Submodels *submodels,
                      SolarFit *fit);

// `radiation_sse` is of its estimates of the days that it was fitted to.
void solar_fit_write(Buffer *out, const SolarFit *fit, double radiation_sse);

// A published set in the same format, so that any row of solar_compare can be stored and used.
void solar_fit_write_published(Buffer *out, const Model *model, TimeStep step);

#endif
