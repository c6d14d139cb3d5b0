// Fits every candidate model to all of a station's days, and again with each fold held out, so that
// any measured day has an estimate that never saw it. solar_compare shows the scores, and
// solar_fill chooses its models by them.
#ifndef SOLAR_STUDY_CROSS_VALIDATION_H
#define SOLAR_STUDY_CROSS_VALIDATION_H

#include "base/sort.h"
#include "study/folds.h"
#include "study/solar_fit.h"

// Of the held-out estimates, on the scoring days that have one.
typedef struct {
    size_t days;
    double errors[ERROR_KIND_COUNT];
} Score;

typedef struct {
    Score score;
    SolarFit whole; // the fit to all the days; of a published set, only the estimator is filled in
    Estimator held_out[MAX_FOLDS];
    Submodels *submodels; // if the model has them: the whole fit's, then each fold's
} Candidate;

// Start from zeroes. It keeps its memory from one station to the next.
typedef struct {
    const Study *study;
    DayTable *table; // the caller's
    Folds folds;
    double *targets;   // the radiation of each scoring day, and NAN for the rest
    double *estimates; // of each day, by the fit that held it out; see validation_estimate()
    Candidate *candidates;
    int candidate_count;
    Keyed *ranking;   // the candidates by their RMSE, with the unranked last
    int ranked_count; // those that estimate every scoring day
} CrossValidation;

// Whether models can be fitted to the station and scored. It takes `fewest` measured rows. If they
// cannot be, `reason` says why.
bool validation_is_possible(const Study *study, size_t fewest, Message *reason);

// Readies it for such a station. The table must be set to the station's days, and is given their
// folds. False when memory runs out.
bool validation_open(CrossValidation *validation, const Study *study, DayTable *table);
void validation_free(CrossValidation *validation);

// How many days of this step could be scored, if they had to have the required inputs.
size_t count_scoring_days(const Study *study, Variables required, TimeStep step);

// The inputs to require of the scoring days. It drops the sparsest of those given until `enough`
// days have all the rest, or no more can be spared.
Variables choose_scoring_inputs(const Study *study, Variables inputs, TimeStep step, size_t enough);

// Scores each candidate on the days that have the required inputs, using no more than the allowed
// ones, and ranks them. It fits the candidates first, unless it has done so with the same folds.
StudyOutcome validation_rank(CrossValidation *validation, Variables required, Variables allowed,
                             TimeStep step);

// The candidate at a place in the ranking, from 0.
static inline const Candidate *validation_ranked(const CrossValidation *validation, int place) {
    return &validation->candidates[validation->ranking[place].index];
}

// Sets `estimates` to the candidate's.
void validation_estimate(CrossValidation *validation, const Candidate *candidate,
                         Variables allowed);

#endif
