// What the tallies say of a record's latitude and units. Each explains a fault once: values that
// a wrong latitude accounts for are not blamed on their unit as well.
#ifndef SOLAR_MODELS_DIAGNOSIS_H
#define SOLAR_MODELS_DIAGNOSIS_H

#include "models/tallies.h"

// A line that is within about 10% of most stations' own.
#define ANGSTROM_A 0.21
#define ANGSTROM_B 0.55

#define DAYS_PER_MONTH 30.44

typedef enum { PLACE_AS_GIVEN, PLACE_MIRRORED, PLACE_DOUBTFUL } Place;

// In wrong_latitude.c.
Place latitude_find(const Tallies *tallies, Variables inputs, Findings *findings);
bool fits_other_hemisphere(TooHigh too_high, int64_t count);

// A temperature's line against the season.
typedef struct {
    double spread;    // the variance of the season: 0.5 for whole years
    double amplitude; // how much warmer midsummer is than spring
    double scatter;   // the standard deviation about the line
} Seasons;

Seasons seasons_of(const Tally *temperature);

// In wrong_radiation.c.
void radiation_unit_find(const Tallies *tallies, Place place, Findings *findings);

// How many times too large the radiation is: about 1 if it is right, and NAN if there is none.
double radiation_factor(const Tallies *tallies);

// Roughly what that would be across the equator.
static inline double radiation_factor_mirrored(const Tallies *tallies) {
    return radiation_factor(tallies) * tallies->radiation.extraterrestrial /
           tallies->radiation.mirrored;
}

// In wrong_unit.c.

// The logarithm of the odds, by the months' lengths alone, that they hold totals and not means.
double odds_of_totals(const MonthLengths *lengths);

void input_unit_find(const Tallies *tallies, Variable variable, Place place, Findings *findings);

// What turns the sunshine into hours per day: 1 if it is that already, and 0 for a fraction.
double sunshine_divisor(const Tallies *tallies);

// How far the longer of the impossible sunshines outlast the day: the level of a fine day.
double sunshine_excess(const SunshineTally *tally);

// Whether a temperature is often hotter than any that comes with its H0.
static inline bool is_often(int64_t rows, const Tally *tally) {
    return rows >= 3 && rows * 10 > tally->count;
}

#endif
