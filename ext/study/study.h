// What the three studies share: one station's days, the user's choices, and a way to be stopped.
#ifndef SOLAR_STUDY_STUDY_H
#define SOLAR_STUDY_STUDY_H

#include "base/interrupt.h"
#include "models/catalogue.h"
#include "models/objective.h"
#include "models/tallies.h"
#include "text/json_read.h"

typedef enum { STUDY_OK, STUDY_NO_MEMORY, STUDY_INTERRUPTED } StudyOutcome;

typedef struct {
    Json models; // a list of names, already checked; not given for the usual ones
    // The variables that the study needs, or the user named. Any other is NAN where it cannot be
    // read as a number, and must change no result.
    Variables needed;
    Objective objective;
    bool neighbours;
    Period test_from; // first_day is 0 for folds
} StudyChoices;

// Whether a list of names holds this model's.
bool model_is_listed(Json names, const Model *model);

typedef struct {
    Day *days; // in order of time
    size_t count;
    StudyChoices choices;
    Interrupt interrupt;

    // Set by study_survey().
    Tallies tallies;
    Findings findings;
    Variables given;   // on at least one day
    size_t measured;   // days with valid radiation and a sun
    size_t impossible; // days with impossible radiation
} Study;

// Makes the findings that bear on results, and makes the values that they rule out missing.
StudyOutcome study_survey(Study *study);
void study_free(Study *study);

// Whether the survey found any of these kinds in radiation, latitude, day or these inputs.
bool study_found(const Study *study, FindingKinds kinds, Variables inputs);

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

// Whether too much of the radiation is impossible for the rest to be trusted.
static inline bool study_is_spoiled(const Study *study) {
    return study->impossible > study->measured;
}

// Appends what the survey found in radiation, latitude, day or these inputs, the gravest first;
// false for nothing.
bool study_append_findings(const Study *study, Variables inputs, Message *note);

#endif
