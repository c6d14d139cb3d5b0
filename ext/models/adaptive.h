// The `adaptive` form: Bayesian regression whose prior is `world`, with the spread of stations
// about it. With no measurement it is `world`; each one moves it as far as its evidence carries.
#ifndef SOLAR_MODELS_ADAPTIVE_H
#define SOLAR_MODELS_ADAPTIVE_H

#include "models/ridge.h"
#include "models/world.h"

// Estimates from sunshine have errors of one size and kind, those from temperatures of another, and
// the rest of a third. So evidence is shared only between patterns of one family.
typedef enum { FAMILY_SUNSHINE, FAMILY_RANGE, FAMILY_OTHER, FAMILY_COUNT } Family;

static inline Family family_of(Pattern pattern) {
    if (pattern & HAS_SUNSHINE)
        return FAMILY_SUNSHINE;
    return pattern & HAS_RANGE ? FAMILY_RANGE : FAMILY_OTHER;
}

// How a station differs from `world`: first in its mean K, then in each term's slope.
typedef struct {
    double shifts[MOST_PRODUCTS];
    double unknown; // the share of the variance between stations that is still open
} Departure;

// The measured days that a fit learns from.
typedef struct {
    const RidgeSums *sums;
    PatternSums *totals; // one for each pattern that those days have
    int count;
    bool by_ratio; // the days count alike, and are not weighted by their H0
} Evidence;

typedef struct {
    Submodel submodel;
    Departure departure;
    double weight; // of the evidence, in ordinary rows; 0 if there is none
    RidgeEquations equations;
    // Of each of its terms: the mean on the measured days, and the variance of a slope that was
    // held back.
    double measured_means[MOST_PRODUCTS], held_back[MOST_PRODUCTS];
} Posterior;

// Days or months, whichever more of the measured rows are.
TimeStep usual_step(const Day *days, size_t count);

// Sets the terms of zeroed sums, centred on this record. The table must have the record's factors.
// This is for a fit with folds; any other calls adaptive_gather().
void adaptive_open(RidgeSums *sums, const DayTable *table, const double *scales, TimeStep step);

// Which days to learn from, and how. Zeroes stand for all the days of the step, weighted by H0.
typedef struct {
    TimeStep step;
    bool by_ratio;
    bool ignores_measurements; // which leaves only the prior
    Variables ignored_inputs;
    size_t days_skipped; // after each one that is used
} EvidenceChoices;

// Sums the table's days, whatever their folds, into `sums`, which must outlast the evidence.
// Release evidence->totals with memory_free(). False when memory runs out.
bool adaptive_gather(DayTable *table, EvidenceChoices choices, RidgeSums *sums, Evidence *evidence);

// Fits one pattern. `prior` is what the neighbours say, or NULL.
void adaptive_solve(const Evidence *evidence, Pattern pattern, const Departure *prior,
                    Posterior *posterior);

// The variance of a day's K that comes from not knowing the station's coefficients.
double adaptive_variance(const RidgeSums *sums, const Posterior *posterior, const Factors *factors);

// Fits a submodel for each wanted pattern that the record's inputs allow.
void adaptive_fit(const Evidence *evidence, Patterns wanted, Submodels *submodels);

#endif
