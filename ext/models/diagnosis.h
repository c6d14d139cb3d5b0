// What the tallies say of a record's latitude and units. A fault is explained once: values that a
// wrong latitude accounts for are not blamed on their unit as well.
#ifndef SOLAR_MODELS_DIAGNOSIS_H
#define SOLAR_MODELS_DIAGNOSIS_H

#include "models/tallies.h"

// K against the sunshine ratio, within about 10% at most stations.
#define USUAL_INTERCEPT 0.21
#define USUAL_SLOPE 0.55

#define DAYS_PER_MONTH 30.44

typedef enum { PLACE_AS_GIVEN, PLACE_MIRRORED, PLACE_DOUBTFUL } Place;

// Each function below needs the fields that those before it set.
typedef struct {
    const Tallies *tallies;
    Variables inputs;
    bool monthly;
    double median_clearness; // NAN without radiation, as are the factors
    double sunshine_divisor; // that gives hours per day: 1 if all is well, and 0 for a fraction
    double sunshine_excess;  // how far the sunshine of a fine day outlasts the day
    double by_sunshine;      // the radiation over what the sunshine gives; NAN if that is unknown
    double factor;           // how many times too large the radiation is
    double mirrored_factor;  // roughly what that would be across the equator
    Place place;
} Diagnosis;

void diagnose_sunshine(Diagnosis *diagnosis);                     // wrong_unit.c
void diagnose_radiation(Diagnosis *diagnosis);                    // wrong_radiation.c
void diagnose_latitude(Diagnosis *diagnosis, Findings *findings); // wrong_latitude.c

void find_input_unit(const Diagnosis *diagnosis, Variable variable, Findings *findings);
void find_radiation_unit(const Diagnosis *diagnosis, Findings *findings);

// Values that are too high for the season here, but would be at home across the equator.
static inline bool fits_other_hemisphere(TooHigh too_high, int64_t count) {
    return too_high.here >= (count > 24 ? 3 : 2) && too_high.here * 100 >= count &&
           too_high.mirrored * 5 <= too_high.here;
}

static inline bool is_often(int64_t rows, const Tally *tally) {
    return rows >= 3 && rows * 10 > tally->count;
}

// A temperature's line against the season.
typedef struct {
    double spread;    // the variance of the season: 0.5 for whole years
    double amplitude; // how much warmer midsummer is than spring
    double scatter;   // the standard deviation about the line
} Seasons;

Seasons seasons_of(const Tally *temperature);

// The logarithm of the odds, by the months' lengths alone, that they hold totals and not means.
double odds_of_totals(const MonthLengths *lengths);

#endif
