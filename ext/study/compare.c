#include "study/compare.h"

#include "base/sort.h"

static bool every_fold_is_fitted(const Trial *trial, const Candidate *candidate) {
    for (int fold = trial->first_tested; fold < trial->fold_count; fold++)
        if (!candidate->held_out[fold].usable)
            return false;
    return true;
}

static void explain_no_rank(const Trial *trial, Variables required, size_t scoring_days,
                            Standing *row) {
    const Estimator *estimator = &row->candidate->whole.estimator;
    Message *note = &row->note;
    if (!inputs_suffice(estimator->model, estimator->inputs, trial->study->given)) {
        message_set(note, "not ranked: the station has no ");
        variables_list(estimator->inputs & ~trial->study->given, note);
        return;
    }
    if (!estimator->usable) {
        message_set(note, "not ranked: %s", row->candidate->whole.notes.message.text);
        return;
    }
    message_set(note, "not ranked: it estimates only %zu of the %zu scoring days, ",
                row->score.days, scoring_days);
    if (!every_fold_is_fitted(trial, row->candidate)) {
        message_append(note, "as it cannot be fitted with some of them held out");
    } else if (estimator->model->shape == SHAPE_COMBINED) {
        message_append(note, "as too few days have the inputs of the rest");
    } else if (trial_scoring_days(trial, required | estimator->inputs) < scoring_days) {
        message_append(note, "as the rest lack ");
        variables_list(estimator->inputs & ~required, note);
    } else {
        message_append(note, "as it needs %s", estimator->model->range);
    }
}

static void give_up(const Study *study, Comparison *comparison, const Message *reason) {
    Standing *row = &comparison->rows[0];
    *row = (Standing){
        NULL, 0, {0, NO_NUMBER, NO_NUMBER, NO_NUMBER, NO_NUMBER, NO_NUMBER, NO_NUMBER}, *reason};
    message_prefix(&row->note, "cannot be compared: ");
    (void)study_append_findings(study, WEATHER, &row->note);
    comparison->count = 1;
}

static StudyOutcome rank_candidates(Comparison *comparison, Variables required) {
    Trial *trial = &comparison->trial;
    const Study *study = trial->study;
    const size_t scoring_days = trial_choose_days(trial, required);
    Keyed *order = trial->ranking;
    comparison->count = (size_t)trial->candidate_count;
    for (size_t i = 0; i < comparison->count; i++) {
        if (interrupted(study->interrupt))
            return STUDY_INTERRUPTED;
        const Score score = trial_score(trial, &trial->candidates[i], ALL_VARIABLES);
        trial->candidates[i].score = score;
        order[i] = (Keyed){score.days == scoring_days ? score.rmse : UNBOUNDED, i};
    }
    sort_keyed(order, comparison->count);
    for (size_t i = 0; i < comparison->count; i++) {
        Standing *row = &comparison->rows[i];
        *row = (Standing){&trial->candidates[order[i].index],
                          isfinite(order[i].key) ? (int)i + 1 : 0,
                          trial->candidates[order[i].index].score,
                          {"", false}};
        if (row->rank == 0)
            explain_no_rank(trial, required, scoring_days, row);
        const SolarFit *whole = &row->candidate->whole;
        if (whole->regression.status != FIT_MOSTLY_IMPOSSIBLE) // whose message has the slip already
            (void)study_append_findings(study, whole->estimator.inputs, &row->note);
    }
    return STUDY_OK;
}

StudyOutcome compare_station(const Study *study, Comparison *comparison) {
    Trial *trial = &comparison->trial;
    trial_reset(trial);
    if (!comparison->rows)
        comparison->rows = memory_array(model_count(), sizeof *comparison->rows);
    if (!comparison->rows)
        return STUDY_NO_MEMORY;
    Message reason;
    StudyOutcome outcome = trial_open(trial, study, &reason);
    if (outcome != STUDY_OK)
        return outcome;
    if (!reason.text[0]) {
        const Variables required =
            trial_scoring_inputs(trial, study->given, (trial_scoring_days(trial, 0) + 1) / 2);
        if (trial_scoring_days(trial, required) > 0) {
            outcome = trial_fit(trial, false);
            return outcome == STUDY_OK ? rank_candidates(comparison, required) : outcome;
        }
        message_set(&reason, "no day to be scored has both valid radiation and valid inputs");
    }
    give_up(study, comparison, &reason);
    return STUDY_OK;
}

void compare_free(Comparison *comparison) {
    trial_free(&comparison->trial);
    memory_free(comparison->rows);
}

void compare_write_fit(Buffer *out, const Comparison *comparison, const Standing *row) {
    const SolarFit *fit = &row->candidate->whole;
    if (fit->estimator.model->kind == KIND_PUBLISHED)
        solar_fit_write_published(out, fit->estimator.model);
    else
        solar_fit_write(out, fit, estimator_sse(&fit->estimator, &comparison->trial.table));
}
