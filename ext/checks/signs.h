// Signs in a record's summary that several checks read: of the other hemisphere, of the seasons,
// and of monthly totals.
#ifndef SOLAR_CHECKS_SIGNS_H
#define SOLAR_CHECKS_SIGNS_H

#include "checks/summary.h"

// Whether, of `count` values, some are too high for the season here, though they would be at home
// across the equator.
bool suits_other_hemisphere(TooHigh too_high, int64_t count);

// Whether so many of a variable's rows are more than a few stray ones.
bool is_often(int64_t rows, const VariableSummary *variable);

// A temperature's line against the warmth of the season, which runs from -1 to 1.
typedef struct {
    double spread;    // the variance of that warmth, which is 0.5 for whole years
    double amplitude; // how much warmer midsummer is than spring, in °C
    double scatter;   // the standard deviation about the line, in °C
} Seasons;

Seasons seasons_of(const VariableSummary *temperature);

// Whether the record has both warm and cold seasons, so that its amplitude can be trusted.
bool seasons_span_a_year(Seasons seasons);

// An amplitude below this, in °C, is a colder summer than any weather brings. Set by judgement.
#define PLAINLY_COLDER_SUMMER (-3.5)

// The logarithm of the odds, by the months' lengths alone, that they hold totals and not means.
double log_odds_of_totals(const MonthLengths *lengths);

#endif
