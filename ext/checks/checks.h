// Runs the checks of docs/findings.md, on a station's record or on the summary that a fit keeps.
#ifndef SOLAR_CHECKS_CHECKS_H
#define SOLAR_CHECKS_CHECKS_H

#include "base/interrupt.h"
#include "checks/station_record.h"

// How far the checks go. Each depth includes those before it.
typedef enum {
    DEPTH_FIT,   // what a summary shows, which makes the warnings of a fit
    DEPTH_STUDY, // all that bears on results, which takes the days themselves
    DEPTH_QC     // also the faults of single rows, which only solar_qc lists
} CheckDepth;

typedef struct {
    CheckDepth depth;
    Variables needed; // the variables that results rest on
    // Whether a long run of one value is made missing. If not, it is only reported, so that a
    // comparison shows what the published models make of the record as it is.
    bool rules_out_stuck_values;
    Interrupt interrupt;
} CheckOptions;

// Sums the record up, makes its findings, and rules out the values that they condemn. False if it
// was interrupted. The findings say whether memory ran out.
bool checks_run(StationRecord *record, const CheckOptions *options);

// Adds what the summary alone shows of day, latitude, radiation and these inputs.
void checks_run_on_summary(const RecordSummary *summary, Variables inputs, Findings *findings);

#endif
