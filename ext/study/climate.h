// A station's usual sky through the year, from what it measured and what was estimated for it. It
// fills the rows that have no input, and it is what the neighbours' departures are added to.
#ifndef SOLAR_STUDY_CLIMATE_H
#define SOLAR_STUDY_CLIMATE_H

#include "study/seasons.h"
#include "study/series_rows.h"

// What is known of a row before it has its value.
typedef struct {
    KEstimate k;  // its pattern is 0 unless `adaptive` estimates the row
    Borrowed sky; // how far the neighbours' K was from their usual on that day
} PendingRow;

// Start from zeroes.
typedef struct {
    bool is_known;
    Seasonal usual;                 // K
    Seasonal variances[STEP_COUNT]; // of a day's or a month's K about that
    double lasting_error;           // the mean of that of the rows behind it
    double days;                    // that those rows cover
} Climate;

// Also sets each row's `sky`. The climate stays unknown if the station has no valid value at all.
// climate_estimate() may be called only if it was learned `for_estimates`.
void climate_learn(Climate *climate, const Series *series, PendingRow *rows, bool for_estimates);

KEstimate climate_estimate(const Climate *climate, const Day *day);

#endif
