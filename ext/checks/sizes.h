// How large a record's sunshine and radiation are, against what its sun allows. The checks of
// latitude, unit and scale all judge by these same figures, so that they can blame a fault once.
#ifndef SOLAR_CHECKS_SIZES_H
#define SOLAR_CHECKS_SIZES_H

#include "checks/summary.h"

typedef enum {
    SUNSHINE_IN_HOURS,
    SUNSHINE_AS_FRACTION,
    SUNSHINE_IN_TENTHS,
    SUNSHINE_IN_MONTHLY_TOTALS,
    SUNSHINE_IN_MINUTES,
    SUNSHINE_IN_SECONDS
} SunshineUnit;

// A figure is NAN where the record cannot give it.
typedef struct {
    bool monthly;            // the rows are months, or stand for months
    double median_clearness; // of all the radiation, possible or not

    SunshineUnit sunshine_unit; // the likeliest
    double sunshine_excess;     // how many times longer than the day a fine day's sunshine is

    double by_sunshine;     // the radiation, as a multiple of what the sunshine usually gives
    double factor;          // how many times too large the radiation is; near 1 if it is sound
    double mirrored_factor; // roughly what that would be across the equator
} Sizes;

Sizes sizes_of(const RecordSummary *summary);

// What the clearest 2% of the rows reach, as a multiple of FAO's clear sky. In a short record it is
// what the clearest `fewest` rows reach. Rows with a K above `ceiling` do not count.
double clearest_days(const RecordSummary *summary, double ceiling, double fewest);

// With fewer rows than this, a record may have no clear day at all. Set by judgement.
enum { ROWS_SURE_OF_A_CLEAR_DAY = 300 };

#endif
