// What the three studies share: one station's days, the user's choices, and a way to be stopped.
#ifndef SOLAR_STUDY_STUDY_H
#define SOLAR_STUDY_STUDY_H

#include "base/interrupt.h"
#include "models/catalogue.h"
#include "models/objective.h"
#include "study/findings.h"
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
    Variables given;   // on at least one day
    size_t measured;   // days with valid radiation and a sun
    size_t impossible; // days with impossible radiation
} Study;

// Makes the findings that bear on results, and takes the values that they rule out from `valid`.
StudyOutcome study_survey(Study *study);
void study_free(Study *study);

// Whether the survey found any of these kinds in radiation, latitude, day or these inputs.
bool study_found(const Study *study, FindingKinds kinds, Variables inputs);

// False where the rows are not days or months at all.
bool study_can_estimate(const Study *study);

// Whether too much of the radiation is impossible for the rest to be trusted.
static inline bool study_is_spoiled(const Study *study) {
    return study->impossible > study->measured;
}

// Appends what the survey found in radiation, latitude, day or these inputs; false for nothing.
bool study_append_findings(const Study *study, Variables inputs, Message *note);

#endif
