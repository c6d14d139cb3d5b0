// What a station's record says of each season: whether it was measured, and a value's usual level.
#ifndef SOLAR_STUDY_SEASONS_H
#define SOLAR_STUDY_SEASONS_H

#include "checks/station_record.h"

typedef struct {
    bool unmeasured[DAYS_IN_LEAP_YEAR + 1]; // by the day of the year, from 1
} Coverage;

// Marks the days of the year that lie well inside a stretch of over three months in which hardly a
// measured day has the required inputs.
void coverage_of(const StationRecord *record, Variables required, Coverage *coverage);

static inline bool coverage_lacks(const Coverage *coverage, const Day *day) {
    return coverage->unmeasured[(int)period_middle(day->period)];
}

enum { SEASON_NODES = 24 };

// A mean for each half month, which is drawn towards those around it where it has few days. Start
// from zeroes, add the values, and then finish it.
typedef struct {
    double weights[SEASON_NODES]; // in days
    double means[SEASON_NODES];   // weighted sums, until it is finished
} Seasonal;

void seasonal_add(Seasonal *seasonal, const Day *day, double value);

// Turns the sums into means, with a few made-up days at `typical` unless that is NAN. False if
// there is then no value.
bool seasonal_finish(Seasonal *seasonal, double typical);

double seasonal_mean(const Seasonal *seasonal, const Day *day);

// The number of days behind that mean.
double seasonal_weight(const Seasonal *seasonal, const Day *day);

#endif
