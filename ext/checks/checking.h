// What each check is given. checks.c lists the checks, and says how to add one.
#ifndef SOLAR_CHECKS_CHECKING_H
#define SOLAR_CHECKS_CHECKING_H

#include "checks/sizes.h"
#include "checks/station_record.h"

typedef enum { LATITUDE_AS_GIVEN, LATITUDE_WRONG_SIGN, LATITUDE_DOUBTFUL } LatitudeVerdict;

typedef struct {
    const RecordSummary *summary;
    StationRecord *record; // NULL for a fit, which keeps only the summary of its rows
    Findings *findings;    // those of the checks so far, to be added to

    Variables variables; // those to check: the record has them, and results rest on them
    Variables unit_only; // further ones, of which only the unit is checked
    bool rules_out_stuck_values;

    Sizes sizes;              // set if the rows' dates give their seasons
    LatitudeVerdict latitude; // the check of the latitude sets this, for the checks after it
} Checking;

// The findings that say that a variable's values are all too large or too small.
#define WRONG_SIZE (ONLY(FINDING_UNIT) | ONLY(FINDING_SCALE) | ONLY(FINDING_TOTALS))

#endif
