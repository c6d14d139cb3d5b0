// Cross-validation: every candidate model fitted to all of a station's days, and again with each
// fold held out, so that any measured day has an estimate that never saw it.
#ifndef SOLAR_STUDY_TRIAL_H
#define SOLAR_STUDY_TRIAL_H

#include "models/solar_fit.h"
#include "study/study.h"

typedef struct {
    SolarFit whole; // of a published set, only the estimator is filled in
    Estimator held_out[MAX_PARTS];
} Candidate;

// Start from zeroes.
typedef struct {
    const Study *study;
    uint8_t *folds; // of each day
    int fold_count;
    int first_tested; // the folds before this one are only learned from
    Candidate *candidates;
    int candidate_count;
    Combined *rooms; // for `combined`: each fold's fit, then the whole
} Trial;

// Splits the days into folds. If they cannot be, `obstacle` says why; otherwise it is empty.
StudyOutcome trial_open(Trial *trial, const Study *study, Message *obstacle);

// `any_inputs` prepares for estimates from fewer inputs than the measured days have.
StudyOutcome trial_fit(Trial *trial, bool any_inputs);
void trial_free(Trial *trial);

// Whether the day is measured, held out, and has these inputs.
static inline bool trial_scores(const Trial *trial, size_t day, Variables required) {
    const Day *scored = &trial->study->days[day];
    return day_is_measured(scored) && has_all(scored->valid, required) &&
           trial->folds[day] >= trial->first_tested;
}

size_t trial_scoring_days(const Trial *trial, Variables required);

// Drops the sparsest of the inputs until `enough` days have all the rest, or none can be spared.
Variables trial_scoring_inputs(const Trial *trial, Variables inputs, size_t enough);

// NAN if the candidate cannot estimate the day from the allowed inputs.
static inline double trial_estimate(const Trial *trial, const Candidate *candidate, size_t day,
                                    Variables allowed) {
    return estimator_radiation(&candidate->held_out[trial->folds[day]], &trial->study->days[day],
                               allowed);
}

// Of the held-out estimates, on the scoring days that have one.
typedef struct {
    size_t days;
    double rmse, mbe, mabe, mpe, mape, r2;
} Score;

Score trial_score(const Trial *trial, const Candidate *candidate, Variables required,
                  Variables allowed);

#endif
