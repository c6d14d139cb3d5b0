// A station's usual sky through the year, from what it measured and what was estimated for it.
#ifndef SOLAR_STUDY_CLIMATE_H
#define SOLAR_STUDY_CLIMATE_H

#include "study/seasons.h"
#include "study/series.h"

typedef struct {
    Belief belief; // its pattern is 0 unless `adaptive` is to estimate the row
    Borrowed sky;
} RowBelief;

// Start from zeroes.
typedef struct {
    Seasonal usual, variances[2]; // of K; the second by step
    double lasting;               // the mean of that of the rows behind them
    double days;                  // that those rows cover
} Climatology;

// Also sets each row's `sky`. It can estimate only if `to_estimate`. False if the station has no
// valid value at all.
bool climate_learn(Climatology *climate, const Series *series, RowBelief *rows, bool to_estimate);

Belief climate_belief(const Climatology *climate, const Day *day);

#endif
