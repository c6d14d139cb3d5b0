// What the studies share: one station's days, the user's choices, and a way to be stopped.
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

// Makes the findings that bear on results, and makes the values that they rule out missing.
StudyOutcome study_check(Study *study);
void study_free(Study *study);

// Whether the survey found any of these kinds in radiation, latitude, day or these inputs.
bool study_found(const Study *study, FindingKinds kinds, Variables inputs);

// Whether it found that very variable to be in another unit, or to be monthly totals.
bool study_doubts_unit(const Study *study, Variable variable);

// False where the rows are not days or months at all.
bool study_can_estimate(const Study *study);

// Whether radiation can be checked against the inputs, without blaming every day for one fault.
bool study_can_compare(const Study *study);

static inline bool is_same_period(const Day *a, const Day *b) {
    return day_is_placed(a) && a->period.year == b->period.year &&
           a->period.first_day == b->period.first_day && a->period.days == b->period.days;
}

// Makes these of a day's values missing.
static inline void day_forget(Day *day, Variables variables) {
    day->given &= ~variables;
    day->valid &= ~variables;
    day->clearness = variables & ONLY(RADIATION) ? NO_NUMBER : day->clearness;
    day->sunshine_ratio = variables & ONLY(SUNSHINE) ? NO_NUMBER : day->sunshine_ratio;
    while (variables)
        day->values[take_variable(&variables)] = NO_NUMBER;
}

// Keeps a day's radiation, but out of every fit and climate.
static inline void study_distrust(Study *study, Day *day) {
    study->record.measured -= day_is_measured(day);
    day->clearness = NO_NUMBER;
}

// Whether too much of the radiation is impossible for the rest to be trusted.
static inline bool study_is_spoiled(const Study *study) {
    return study->record.impossible > study->record.measured;
}

// Appends what the survey found in radiation, latitude, day or these inputs, the gravest first;
// false for nothing.
bool study_append_findings(const Study *study, Variables inputs, Message *note);

#endif
