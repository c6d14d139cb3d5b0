// What the user's options choose for a study. options.h reads them.
#ifndef SOLAR_STUDY_CHOICES_H
#define SOLAR_STUDY_CHOICES_H

#include "models/fitter.h"

// STUDY_TOTALS only says which options to read. The study behind the totals is a series, so the
// kind in its choices is STUDY_SERIES.
typedef enum { STUDY_QC, STUDY_COMPARE, STUDY_FILL, STUDY_SERIES, STUDY_TOTALS } StudyKind;

typedef struct {
    StudyKind kind;
    // Lists of names that are known to be in the catalogue. The first replaces the usual models,
    // and the second adds to them.
    Json models, also;
    // The variables that the study needs, or the user named. Any other is NAN where it cannot be
    // read as a number, and must change no result.
    Variables needed;
    Objective objective;
    Period test_from; // its first_day is 0 if it was not given
    bool neighbours;
    const Estimator *fit; // to apply in place of fitting; may be NULL
} StudyChoices;

// Whether the user named this model.
bool choices_name(const StudyChoices *choices, const Model *model);

// Whether the study may use this model: the user named it, or it is a usual one and those have not
// been replaced.
bool choices_allow(const StudyChoices *choices, const Model *model);

static inline bool choices_have_test_from(const StudyChoices *choices) {
    return choices->test_from.first_day != 0;
}

#endif
