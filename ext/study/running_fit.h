// solar_fit's days as they arrive. A fit's rmse is of estimates with K held to 0..1, which sums
// alone cannot give, so the days are kept. For a linear form only its terms are, and from time to
// time those whose K is far inside 0..1, by the fit so far, are moved into sums, so that memory
// stays bounded.
#ifndef SOLAR_STUDY_RUNNING_FIT_H
#define SOLAR_STUDY_RUNNING_FIT_H

#include "study/solar_fit.h"

// Start from zeroes, with the fitter set.
typedef struct {
    Fitter fitter;
    RecordSummary summary;
    Day *days; // not yet given to the fitter
    size_t day_count, day_capacity;
    DayTable table;
    double *kept[MODEL_MAX_TERMS + 2]; // columns of the rows: each term, K and H0
    size_t row_count, row_capacity, rows_left_unsummed;
    Gram *summed; // of the rows that are no longer kept
} RunningFit;

// Empties or enlarges `days`. False when memory runs out.
bool running_fit_reserve(RunningFit *running);

// The place for one more day, which the caller must fill in and check; NULL when memory runs out.
static inline Day *running_fit_next_day(RunningFit *running) {
    if (running->day_count == running->day_capacity && !running_fit_reserve(running))
        return NULL;
    return &running->days[running->day_count++];
}

void running_fit_write(Buffer *out, RunningFit *running);
void running_fit_free(RunningFit *running);

#endif
