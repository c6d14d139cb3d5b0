// The `world` model: coefficients fitted once to stations on five continents, and how far stations
// spread about them. .make/world/ trains it, and docs/models.md gives the method.
#ifndef SOLAR_MODELS_WORLD_H
#define SOLAR_MODELS_WORLD_H

#include "models/submodels.h"
#include "sun/evaporation.h"

#define WORLD_INPUTS (WEATHER | ONLY(PRECIPITATION))

// The least pattern that it can estimate from: tmean alone says too little.
enum { WORLD_LEAST_PATTERN = HAS_HUMIDITY };

// For days or for months, which have fewer.
const Products *world_terms(TimeStep step);

// By the term's place in that list. Both are 0 for a term that the pattern lacks.
double world_coefficient(TimeStep step, Pattern pattern, int term);
// Between stations; for the constant, that of their mean K.
double world_spread(TimeStep step, Pattern pattern, int term);

// The standard deviation of a row's K about its station's own fit.
double world_noise(TimeStep step, Pattern pattern);

// How many times that a day's own noise is: settled weather under a high sun is easier to estimate.
static inline double world_unrest(TimeStep step, Pattern pattern, const Factors *factors) {
    if (step == STEP_MONTH || pattern & HAS_SUNSHINE || !(pattern & HAS_RANGE))
        return 1;
    return 1 + 0.17 * clamp(factors->of[F_UNSETTLED], -1.5, 1.5) -
           0.1 * clamp(factors->of[F_HEIGHT], -1, 1);
}

// That of a station's mean K, and its seasons, about `world` in a network that it never saw.
double world_bias(TimeStep step, Pattern pattern);

void world_submodels(TimeStep step, Submodels *submodels);

#define DARKEST_CLEARNESS 0.03

// A little above FAO's clear sky, which clean air and snow exceed.
static inline double brightest_clearness(const Day *day) {
    return clear_sky_radiation(1, day->valid & ONLY(ELEVATION) ? day->values[ELEVATION] : 300) +
           0.04;
}

static inline double plausible_clearness(const Day *day, double clearness) {
    return clamp(clearness, DARKEST_CLEARNESS, brightest_clearness(day));
}

// An input of the day that lies beyond all that `world` was fitted to; NULL if none does.
const char *world_unseen(const Day *day);

#endif
