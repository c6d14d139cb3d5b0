// The days that a fit was made from, kept for its rmse. That is of estimates with K held to 0..1,
// which sums alone cannot give.
#ifndef SOLAR_MODELS_KEPT_DAYS_H
#define SOLAR_MODELS_KEPT_DAYS_H

#include "models/fitter.h"

// So that a linear form's memory stays bounded, whenever this many more days have come, those whose
// K is far inside 0..1 by the fit so far are folded into sums.
enum { DAYS_KEPT_WHOLE = 65536 };

// Start from zeroes.
typedef struct {
    Day *days;
    size_t count, capacity;
    size_t left_by_last_fold;
    Gram *folded;
} KeptDays;

// Keeps a day that the fitter has been given. False when memory runs out.
bool kept_days_add(KeptDays *kept, const Day *day, Fitter *fitter);

// As days_sse().
double kept_days_sse(const KeptDays *kept, const Estimator *estimator);

void kept_days_free(KeptDays *kept);

#endif
