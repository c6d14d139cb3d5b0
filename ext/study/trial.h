// Cross-validation: every candidate model fitted to all of a station's days, and again with each
// fold held out, so that any measured day has an estimate that never saw it.
#ifndef SOLAR_STUDY_TRIAL_H
#define SOLAR_STUDY_TRIAL_H

#include "base/sort.h"
#include "models/solar_fit.h"
#include "study/folds.h"

// Of the held-out estimates, on the scoring days that have one.
typedef struct {
    size_t days;
    double errors[ERROR_KIND_COUNT];
} Score;

typedef struct {
    Score score;
    SolarFit whole; // of a published set, only the estimator is filled in
    Estimator held_out[MAX_FOLDS];
    Submodels *submodels; // if the model has them: the whole fit's, then each fold's
} Candidate;

// Start from zeroes.
typedef struct {
    const Study *study;
    Folds folds;
    DayTable table;
    double *targets;   // the radiation of each scoring day, and NAN for the rest
    double *estimates; // held out, of each day, by the candidate last scored
    Candidate *candidates;
    int candidate_count;
    Keyed *ranking; // with a place for each candidate
} Trial;

// Readies the trial for a station. If it has under `fewest` measured rows, or models cannot be
// tried for another reason, `reason` says so; otherwise it is empty.
StudyOutcome trial_open(Trial *trial, const Study *study, size_t fewest, Message *reason);
void trial_free(Trial *trial);

size_t trial_scoring_days(const Trial *trial, Variables required, TimeStep step);

// Drops the sparsest of the inputs until `enough` days have all the rest, or none can be spared.
Variables trial_scoring_inputs(const Trial *trial, Variables inputs, TimeStep step, size_t enough);

// Sets the scoring days, and fits the candidates unless they have been with the folds that suit
// those days. Then scores each from no more than the `allowed` inputs, and sorts `ranking`; the key
// of one that cannot estimate every scoring day is infinite.
StudyOutcome trial_rank(Trial *trial, Variables required, Variables allowed, TimeStep step);

// Sets `estimates`.
void trial_estimate(Trial *trial, const Candidate *candidate, Variables allowed);

#endif
