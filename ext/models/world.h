// The `world` model: coefficients fitted once to stations on five continents, and how far stations
// spread about them. training/ fits them, and docs/models.md gives the method.
#ifndef SOLAR_MODELS_WORLD_H
#define SOLAR_MODELS_WORLD_H

#include "models/submodels.h"
#include "sun/evaporation.h"

// In MJ/m². `world` was trained with each day weighted by its H0 over this.
#define ORDINARY_H0 30.0

// In m, for a station that gives none. A round figure, set by judgement; the trainer uses it too.
#define USUAL_ELEVATION 300.0

// The highest of the stations that it was fitted to, in m and rounded up.
#define WORLD_HIGHEST_ELEVATION 3500.0

#define WORLD_INPUTS (WEATHER | ONLY(PRECIPITATION))

// The least pattern that it can estimate from: tmean alone says too little.
enum { WORLD_LEAST_PATTERN = HAS_HUMIDITY };

// Its terms for days, or the fewer that it has for months.
const Products *world_terms(TimeStep step);

// By the term's place in that list. Both are 0 for a term that the pattern lacks.
double world_coefficient(TimeStep step, Pattern pattern, int term);

// The standard deviation of that coefficient between stations. For the constant it is that of their
// mean K.
double world_spread(TimeStep step, Pattern pattern, int term);

// The standard deviation of a row's K about its station's own fit.
double world_noise(TimeStep step, Pattern pattern);

// A day's own noise, as a multiple of that. Temperatures tell more in settled weather and under a
// high sun. The slopes were set by judgement.
static inline double world_noise_factor(TimeStep step, Pattern pattern, const Factors *factors) {
    const double per_unsettled = 0.17, most_unsettled = 1.5;
    const double per_height = 0.1, most_height = 1;
    if (step == STEP_MONTH || pattern & HAS_SUNSHINE || !(pattern & HAS_RANGE))
        return 1;
    return 1 + per_unsettled * clamp(factors->of[F_UNSETTLED], -most_unsettled, most_unsettled) -
           per_height * clamp(factors->of[F_HEIGHT], -most_height, most_height);
}

// The standard deviation of a station's mean K, and its seasons, about `world` in a network that it
// never saw.
double world_bias(TimeStep step, Pattern pattern);

void world_submodels(TimeStep step, Submodels *submodels);

static inline double elevation_or_usual(const Day *day) {
    return day->valid & ONLY(ELEVATION) ? day->values[ELEVATION] : USUAL_ELEVATION;
}

// An estimate of K is held between these two, which were set by judgement. Real days are seldom
// darker than the first. Clean air and snow take them a little above FAO's clear sky.
#define DARKEST_CLEARNESS 0.03
static inline double brightest_clearness(const Day *day) {
    const double above_clear_sky = 0.04;
    return clear_sky_radiation(1, elevation_or_usual(day)) + above_clear_sky;
}

static inline double plausible_clearness(const Day *day, double clearness) {
    return clamp(clearness, DARKEST_CLEARNESS, brightest_clearness(day));
}

// An input of the day that lies beyond all that `world` was fitted to; NULL if none does.
const char *world_unseen(const Day *day);

#endif
