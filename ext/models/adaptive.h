// The `adaptive` form: Bayesian regression whose prior is `world`, with the spread of stations
// about it. With no measurement it is `world`; each one moves it as far as its evidence carries.
#ifndef SOLAR_MODELS_ADAPTIVE_H
#define SOLAR_MODELS_ADAPTIVE_H

#include "models/ridge.h"
#include "models/world.h"

// Sunshine leaves errors of another size and kind than temperatures do, and those than the rest.
typedef enum { FAMILY_SUNSHINE, FAMILY_RANGE, FAMILY_OTHER, FAMILY_COUNT } Family;

static inline Family family_of(Pattern pattern) {
    return pattern & HAS_SUNSHINE ? FAMILY_SUNSHINE
           : pattern & HAS_RANGE  ? FAMILY_RANGE
                                  : FAMILY_OTHER;
}

// How a station differs from `world`: first in its mean K, then in each term's slope.
typedef struct {
    double shifts[MOST_PRODUCTS];
    double unknown; // the share of the variance between stations that is still open
} Departure;

// The days that a fit learns from.
typedef struct {
    const RidgeSums *sums;
    const PatternSums *totals;
    int count;
    double unit; // the scale of an ordinary day in those sums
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

// The H0 of an ordinary day: the unit of sums that are scaled by H0.
#define ORDINARY_H0 30.0

// Days or months, whichever more of the measured rows are.
TimeStep usual_step(const Day *days, size_t count);

// Sets the terms of zeroed sums, centred on this record. The table must have the record's factors.
void adaptive_open(RidgeSums *sums, const DayTable *table, const double *scales, TimeStep step);

// `prior` is what neighbours say, or NULL.
void adaptive_solve(const Evidence *evidence, Pattern pattern, const Departure *prior,
                    Posterior *posterior);

// The variance of K that comes from not knowing the station's coefficients.
double adaptive_doubt(const RidgeSums *sums, const Posterior *posterior, const Factors *factors);

// Fits a submodel for each wanted pattern that the record's `inputs` allow.
void adaptive_fit(const Evidence *evidence, Patterns wanted, Submodels *submodels,
                  Regression *result);

#endif
