// What the studies share: one station's record, the user's choices, and a way to be stopped.
#ifndef SOLAR_STUDY_STUDY_H
#define SOLAR_STUDY_STUDY_H

#include "base/interrupt.h"
#include "checks/station_record.h"
#include "study/choices.h"

typedef enum { STUDY_OK, STUDY_NO_MEMORY, STUDY_INTERRUPTED } StudyOutcome;

typedef struct {
    StationRecord record;
    size_t number;    // the station's place among those of the whole table
    double longitude; // NAN if it has none, or the study needs none
    StudyChoices choices;
    Interrupt interrupt;
} Study;

// Runs the checks on the record, which every study does first. For solar_qc that is the whole
// study, and the record's findings are its rows.
StudyOutcome study_check(Study *study);
void study_free(Study *study);

#endif
