#include "study/compare.h"

#include "base/memory.h"

static bool every_fold_is_fitted(const Trial *trial, const Candidate *candidate) {
    for (int fold = trial->folds.first_tested; fold < trial->folds.count; fold++)
        if (!candidate->held_out[fold].usable)
            return false;
    return true;
}

static void explain_no_rank(const Trial *trial, Variables required, size_t scoring_days,
                            Standing *row) {
    const Estimator *estimator = &row->candidate->whole.estimator;
    Message *note = &row->note;
    if (!inputs_suffice(estimator->model, estimator->inputs, trial->study->record.given)) {
        message_set(note, "not ranked: the station has no ");
        variables_list(estimator->inputs & ~trial->study->record.given, note);
        return;
    }
    if (!estimator->usable) {
        message_set(note, "not ranked: %s", row->candidate->whole.notes.message.text);
        return;
    }
    message_set(note, "not ranked: it estimates only %zu of the %zu scoring days, ",
                row->candidate->score.days, scoring_days);
    if (!every_fold_is_fitted(trial, row->candidate)) {
        message_append(note, "as it cannot be fitted with some of them held out");
    } else if (estimator->model->shape == SHAPE_WORLD) {
        message_append(note, "as the rest have other inputs, or are of another length");
    } else if (estimator->model->shape == SHAPE_COMBINED) {
        message_append(note, "as too few days have the inputs of the rest");
    } else if (trial_scoring_days(trial, required | estimator->inputs, STEP_ANY) < scoring_days) {
        message_append(note, "as the rest lack ");
        variables_list(estimator->inputs & ~required, note);
    } else {
        message_append(note, "as it needs %s", estimator->model->range);
    }
}

static void give_up(const Study *study, Comparison *comparison, const Message *reason) {
    Standing *row = &comparison->rows[0];
    *row = (Standing){NULL, 0, *reason};
    message_prefix(&row->note, "cannot be compared: ");
    (void)study_append_findings(study, WEATHER, &row->note);
    comparison->count = 1;
}

static void list_standings(Comparison *comparison, Variables required, size_t scoring_days) {
    const Trial *trial = &comparison->trial;
    comparison->count = (size_t)trial->candidate_count;
    for (size_t i = 0; i < comparison->count; i++) {
        Standing *row = &comparison->rows[i];
        row->candidate = &trial->candidates[trial->ranking[i].index];
        row->rank = isfinite(trial->ranking[i].key) ? (int)i + 1 : 0;
        const SolarFit *whole = &row->candidate->whole;
        message_set(&row->note, "%s", "");
        if (row->rank == 0)
            explain_no_rank(trial, required, scoring_days, row);
        if (whole->regression.status !=
            FIT_MOSTLY_IMPOSSIBLE) // whose message has the finding already
            (void)study_append_findings(trial->study, whole->estimator.inputs, &row->note);
        if (!row->note.text[0])
            message_set(&row->note, "%s", whole->absurdity.text);
    }
}

StudyOutcome compare_station(const Study *study, Comparison *comparison) {
    enum { FEWEST_ROWS = 6 };
    Trial *trial = &comparison->trial;
    if (!comparison->rows)
        comparison->rows = memory_array(model_count(), sizeof *comparison->rows);
    Message reason;
    StudyOutcome outcome =
        comparison->rows ? trial_open(trial, study, FEWEST_ROWS, &reason) : STUDY_NO_MEMORY;
    if (outcome != STUDY_OK)
        return outcome;
    if (!reason.text[0]) {
        const Variables required = trial_scoring_inputs(
            trial, study->record.given, STEP_ANY, (trial_scoring_days(trial, 0, STEP_ANY) + 1) / 2);
        const size_t scoring_days = trial_scoring_days(trial, required, STEP_ANY);
        if (scoring_days > 0) {
            outcome = trial_rank(trial, required, ALL_VARIABLES, STEP_ANY);
            if (outcome == STUDY_OK)
                list_standings(comparison, required, scoring_days);
            return outcome;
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
        solar_fit_write_published(out, fit->estimator.model,
                                  fit->estimator.submodels ? fit->estimator.submodels->step
                                                           : STEP_ANY);
    else
        solar_fit_write(out, fit, estimator_sse(&fit->estimator, &comparison->trial.table));
}
