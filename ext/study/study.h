// What the three studies share: one station's days, the user's choices, and a way to be stopped.
#ifndef SOLAR_STUDY_STUDY_H
#define SOLAR_STUDY_STUDY_H

#include "models/catalogue.h"
#include "models/objective.h"
#include "models/slips.h"

typedef enum { STUDY_OK, STUDY_NO_MEMORY, STUDY_INTERRUPTED } StudyOutcome;

typedef struct {
    uint64_t models; // a bit for each number of model_at(); 0 for the usual ones
    Objective objective;
    Period test_from; // first_day is 0 for folds
} StudyChoices;

typedef struct {
    const Day *days; // in order of time
    size_t count;
    StudyChoices choices;
    bool (*interrupted)(void *host);
    void *host;

    // Set by study_survey().
    Slips slips;
    Variables given;   // on at least one day
    size_t measured;   // days with valid radiation and a sun
    size_t impossible; // days with impossible radiation
} Study;

void study_survey(Study *study);

// Whether too much of the radiation is impossible for the rest to be trusted.
static inline bool study_is_spoiled(const Study *study) {
    return study->impossible > study->measured;
}

// Appends the first likely slip in radiation, latitude, day or these inputs; false if there is
// none.
bool study_append_slip(const Study *study, Variables inputs, Message *note);

#endif
