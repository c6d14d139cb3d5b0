// Cross-validation: every candidate model fitted to all of a station's days, and again with each
// fold held out, so that any measured day has an estimate that never saw it.
#ifndef SOLAR_STUDY_TRIAL_H
#define SOLAR_STUDY_TRIAL_H

#include "base/sort.h"
#include "models/solar_fit.h"
#include "study/study.h"

// Of the held-out estimates, on the scoring days that have one.
typedef struct {
    size_t days;
    double rmse, mbe, mabe, mpe, mape, r2;
} Score;

typedef struct {
    Score score;
    SolarFit whole; // of a published set, only the estimator is filled in
    Estimator held_out[MAX_FOLDS];
} Candidate;

// Start from zeroes.
typedef struct {
    const Study *study;
    uint8_t *folds; // of each day
    int fold_count;
    int first_tested; // the folds before this one are only learned from
    DayTable table;
    double *targets;   // the radiation of each scoring day, and NAN for the rest
    double *estimates; // held out, of each day, by the candidate last scored
    Candidate *candidates;
    int candidate_count;
    Keyed *ranking;  // with a place for each candidate
    Combined *rooms; // for `combined`: each fold's fit, then the whole
} Trial;

// Splits the days into folds. If they cannot be, `reason` says why; otherwise it is empty.
StudyOutcome trial_open(Trial *trial, const Study *study, Message *reason);

// `any_inputs` prepares for estimates from fewer inputs than the measured days have.
StudyOutcome trial_fit(Trial *trial, bool any_inputs);
// Ready for another station, with its memory kept.
void trial_reset(Trial *trial);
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

// Sets the days that trial_score() scores, and returns how many there are.
size_t trial_choose_days(Trial *trial, Variables required);

Score trial_score(Trial *trial, const Candidate *candidate, Variables allowed);

#endif
