// What the user's options choose for a study.
#ifndef SOLAR_STUDY_CHOICES_H
#define SOLAR_STUDY_CHOICES_H

#include "models/fitter.h"

// STUDY_TOTALS only says which options to read. The study behind the totals is a series, so the
// kind in its choices is STUDY_SERIES.
typedef enum { STUDY_QC, STUDY_COMPARE, STUDY_FILL, STUDY_SERIES, STUDY_TOTALS } StudyKind;

typedef struct {
    StudyKind kind;
    Json models,
        also; // lists of names, already checked: in place of the usual ones, and beside them
    // The variables that the study needs, or the user named. Any other is NAN where it cannot be
    // read as a number, and must change no result.
    Variables needed;
    Objective objective;
    Period test_from; // first_day is 0 for folds
    bool neighbours;
    const Estimator *fit; // to apply in place of fitting; may be NULL
} StudyChoices;

// Whether the user named this model.
bool choices_name(const StudyChoices *choices, const Model *model);

// The same, or it is among the usual ones and those have not been replaced.
static inline bool choices_allow(const StudyChoices *choices, const Model *model) {
    const bool usual = choices->kind == STUDY_SERIES
                           ? model->shape == SHAPE_WORLD && model->kind == KIND_FORM
                           : !model->on_request && model->kind != KIND_DIFFUSE;
    return (usual && !json_given(choices->models)) || choices_name(choices, model);
}

#endif
