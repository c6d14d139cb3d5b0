// One station's days, together with what the checks have found in them. Values are ruled out only
// through the two functions at the end, so that every study honours that in the same way.
#ifndef SOLAR_CHECKS_STATION_RECORD_H
#define SOLAR_CHECKS_STATION_RECORD_H

#include "checks/finding.h"
#include "checks/summary.h"

// Start from zeroes.
typedef struct {
    Day *days; // in order of time
    size_t count, capacity;

    // record_summarise() sets these.
    RecordSummary summary;
    Variables given;   // on at least one day
    size_t measured;   // days with valid radiation and a sun
    size_t impossible; // days with impossible radiation

    Findings findings;
} StationRecord;

// Sums the days up. Where only some days come in pieces, it makes the values of those missing, so
// that the others can still be studied.
void record_summarise(StationRecord *record);
void record_free(StationRecord *record);

// Whether too much of the radiation is impossible for the rest to be trusted.
static inline bool record_is_spoiled(const StationRecord *record) {
    return record->impossible > record->measured;
}

// False where the rows are not days or months at all.
bool record_has_whole_days(const StationRecord *record);

// Whether the variable was found to be in another unit, or in monthly totals.
bool record_has_wrong_unit(const StationRecord *record, Variable variable);

// Makes these variables missing, in the rows from `first` up to `end`.
void record_make_missing(StationRecord *record, Variables variables, size_t first, size_t end);

// Keeps the radiation of those rows as measured, but lets no fit or climate learn from it.
void record_distrust_radiation(StationRecord *record, size_t first, size_t end);

#endif
