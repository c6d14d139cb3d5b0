// Turns a cross-validation into the rows of solar_compare, each with its rank or the reason that it
// has none.
#include "study/compare.h"

#include "base/memory.h"
#include "checks/note.h"

// The days on which all the ranked models are judged.
typedef struct {
    Variables required;
    size_t count;
} ScoringDays;

static bool every_fold_is_fitted(const Folds *folds, const Candidate *candidate) {
    for (int fold = folds->first_tested; fold < folds->count; fold++)
        if (!candidate->held_out[fold].usable)
            return false;
    return true;
}

static void explain_missing_days(const CrossValidation *validation, const Candidate *candidate,
                                 ScoringDays scoring, Message *note) {
    const Estimator *estimator = &candidate->whole.estimator;
    const Variables all_inputs = scoring.required | estimator->inputs;
    message_set(note, "not ranked: it estimates only %zu of the %zu scoring days, ",
                candidate->score.days, scoring.count);
    if (!every_fold_is_fitted(&validation->folds, candidate)) {
        message_append(note, "as it cannot be fitted with some of them held out");
    } else if (estimator->model->shape == SHAPE_WORLD) {
        message_append(note, "as the rest have other inputs, or are of another length");
    } else if (estimator->model->shape == SHAPE_COMBINED) {
        message_append(note, "as too few days have the inputs of the rest");
    } else if (count_scoring_days(validation->study, all_inputs, STEP_ANY) < scoring.count) {
        message_append(note, "as the rest lack ");
        variables_list(estimator->inputs & ~scoring.required, note);
    } else {
        message_append(note, "as it needs %s", estimator->model->range);
    }
}

static void explain_no_rank(const CrossValidation *validation, const Candidate *candidate,
                            ScoringDays scoring, Message *note) {
    const Estimator *estimator = &candidate->whole.estimator;
    const Variables given = validation->study->record.given;
    if (!inputs_suffice(estimator->model, estimator->inputs, given)) {
        message_set(note, "not ranked: the station has no ");
        variables_list(estimator->inputs & ~given, note);
    } else if (!estimator->usable) {
        message_set(note, "not ranked: %s", candidate->whole.notes.message.text);
    } else {
        explain_missing_days(validation, candidate, scoring, note);
    }
}

static void write_note(const CrossValidation *validation, ScoringDays scoring, ComparisonRow *row) {
    const SolarFit *whole = &row->candidate->whole;
    note_clear(&row->note);
    if (row->rank == 0)
        explain_no_rank(validation, row->candidate, scoring, &row->note);
    // The message of a fit to mostly impossible rows has the finding already.
    if (whole->regression.status != FIT_MOSTLY_IMPOSSIBLE)
        (void)note_append_findings(&row->note, &validation->study->record.findings,
                                   whole->estimator.inputs);
    if (!row->note.text[0])
        message_set(&row->note, "%s", whole->absurdity.text);
}

static void list_rows(Comparison *comparison, ScoringDays scoring) {
    const CrossValidation *validation = &comparison->validation;
    comparison->count = (size_t)validation->candidate_count;
    for (int place = 0; place < validation->candidate_count; place++) {
        ComparisonRow *row = &comparison->rows[place];
        row->candidate = validation_ranked(validation, place);
        row->rank = place < validation->ranked_count ? place + 1 : 0;
        write_note(validation, scoring, row);
    }
}

static void list_refusal(const Study *study, const Message *reason, Comparison *comparison) {
    ComparisonRow *row = &comparison->rows[0];
    *row = (ComparisonRow){.note = *reason};
    message_prefix(&row->note, "cannot be compared: ");
    (void)note_append_findings(&row->note, &study->record.findings, WEATHER);
    comparison->count = 1;
}

// The scoring days have every input, unless that leaves fewer than half of the measured days. False
// if there are none, and `reason` then says why.
static bool find_scoring_days(const Study *study, ScoringDays *scoring, Message *reason) {
    enum { FEWEST_ROWS = 6 }; // half a year of monthly means; set by judgement
    if (!validation_is_possible(study, FEWEST_ROWS, reason))
        return false;
    const size_t half = (count_scoring_days(study, 0, STEP_ANY) + 1) / 2;
    scoring->required = choose_scoring_inputs(study, study->record.given, STEP_ANY, half);
    scoring->count = count_scoring_days(study, scoring->required, STEP_ANY);
    return scoring->count > 0 ||
           message_set(reason, "no day to be scored has both valid radiation and valid inputs");
}

StudyOutcome compare_station(const Study *study, Comparison *comparison) {
    if (!comparison->rows)
        comparison->rows = memory_array(model_count(), sizeof *comparison->rows);
    if (!comparison->rows)
        return STUDY_NO_MEMORY;
    ScoringDays scoring;
    Message reason;
    if (!find_scoring_days(study, &scoring, &reason)) {
        list_refusal(study, &reason, comparison);
        return STUDY_OK;
    }
    day_table_set(&comparison->table, study->record.days, study->record.count);
    if (!validation_open(&comparison->validation, study, &comparison->table))
        return STUDY_NO_MEMORY;
    const StudyOutcome outcome =
        validation_rank(&comparison->validation, scoring.required, ALL_VARIABLES, STEP_ANY);
    if (outcome == STUDY_OK)
        list_rows(comparison, scoring);
    return outcome;
}

void compare_free(Comparison *comparison) {
    validation_free(&comparison->validation);
    day_table_free(&comparison->table);
    memory_free(comparison->rows);
}

void compare_write_fit(Buffer *out, const Comparison *comparison, const ComparisonRow *row) {
    const SolarFit *fit = &row->candidate->whole;
    const Estimator *estimator = &fit->estimator;
    if (estimator->model->kind == KIND_PUBLISHED)
        solar_fit_write_published(out, estimator->model,
                                  estimator->submodels ? estimator->submodels->step : STEP_ANY);
    else
        solar_fit_write(out, fit, estimator_sse(estimator, &comparison->table));
}
