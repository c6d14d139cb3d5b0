#include "study/trial.h"

#include "base/memory.h"

// One that is tried only on request does not count, so that asking for it keeps the scoring days.
static bool suffices_for_a_form(Variables inputs) {
    for (size_t i = 0; model_at(i); i++)
        if (model_at(i)->kind == KIND_FORM && !model_at(i)->on_request &&
            inputs_suffice(model_at(i), model_inputs(model_at(i)), inputs))
            return true;
    return false;
}

static bool can_be_tried(const Study *study, size_t fewest, Message *reason) {
    const char *way_out = study->choices.kind == STUDY_SERIES ? "'adaptive'" : "solar_series()";
    if (!study_can_estimate(study))
        return message_set(reason, study->record.tallies.timing.rows
                                       ? "the rows are not days or months"
                                       : "no row has both a day and a latitude");
    if (!(study->record.given & ONLY(RADIATION)))
        return message_set(reason,
                           "there is no measured radiation; %s gives the best estimates without it",
                           way_out);
    if (study_is_spoiled(study))
        return message_set(reason, "%zu of %zu radiation values are impossible",
                           study->record.impossible,
                           study->record.impossible + study->record.measured);
    if (!suffices_for_a_form(study->record.given))
        return message_set(reason, "there are no inputs for any model: it takes sunshine, tmax and "
                                   "tmin, cloud, or tmean and humidity");
    if (study->record.measured < fewest)
        return message_set(reason,
                           "too few rows have valid radiation: %zu, and it takes %zu to %s; "
                           "%s makes use of any number",
                           study->record.measured, fewest,
                           study->choices.kind == STUDY_COMPARE ? "rank models"
                                                                : "fit a model and give intervals",
                           way_out);
    return folds_are_possible(study, reason);
}

static void forget_candidates(Trial *trial) {
    for (int i = 0; i < trial->candidate_count; i++)
        memory_free(trial->candidates[i].submodels);
    trial->candidate_count = 0;
}

StudyOutcome trial_open(Trial *trial, const Study *study, size_t fewest, Message *reason) {
    forget_candidates(trial);
    trial->study = study;
    message_set(reason, "%s", "");
    if (!can_be_tried(study, fewest, reason))
        return STUDY_OK;
    memory_free(trial->folds.of_day);
    memory_free(trial->targets);
    trial->folds.of_day =
        memory_array(2, study->record.count); // the second half is for folds on trial
    trial->targets = memory_array(2 * study->record.count, sizeof *trial->targets);
    if (!trial->candidates)
        trial->candidates = memory_array(model_count(), sizeof *trial->candidates);
    if (!trial->ranking)
        trial->ranking = memory_array(model_count(), sizeof *trial->ranking);
    if (!trial->folds.of_day || !trial->targets || !trial->candidates || !trial->ranking)
        return STUDY_NO_MEMORY;
    trial->estimates = trial->targets + study->record.count;
    day_table_set(&trial->table, study->record.days, study->record.count);
    trial->table.folds = trial->folds.of_day;
    return STUDY_OK;
}

void trial_free(Trial *trial) {
    forget_candidates(trial);
    memory_free(trial->folds.of_day);
    memory_free(trial->targets);
    memory_free(trial->candidates);
    memory_free(trial->ranking);
    day_table_free(&trial->table);
}

static StudyOutcome fit_form(Trial *trial, Patterns patterns, Candidate *candidate) {
    const Study *study = trial->study;
    const Estimator *whole = &candidate->whole.estimator;
    Fitter fitter = fitter_of(whole->model, study->choices.objective);
    bool ok =
        fitter_add(&fitter, &trial->table) &&
        solar_fit_finish(&fitter, &study->record.tallies, candidate->submodels, &candidate->whole);
    bool stopped = false;
    for (int fold = trial->folds.first_tested;
         fold < trial->folds.count && ok && whole->usable && !stopped; fold++) {
        Regression regression;
        candidate->held_out[fold] = *whole;
        candidate->held_out[fold].submodels =
            candidate->submodels ? &candidate->submodels[fold + 1] : NULL;
        ok = fitter_solve(&fitter, fold, patterns, &candidate->held_out[fold], &regression);
        stopped = interrupted(study->interrupt);
    }
    fitter_free(&fitter);
    return stopped ? STUDY_INTERRUPTED : ok ? STUDY_OK : STUDY_NO_MEMORY;
}

static StudyOutcome add_candidate(Trial *trial, const Model *model, Patterns patterns) {
    Candidate *candidate = &trial->candidates[trial->candidate_count++];
    Estimator *whole = &candidate->whole.estimator;
    const bool is_form = model->kind == KIND_FORM;
    *whole = estimator_of(model);
    candidate->whole.regression.status = FIT_OK;
    candidate->whole.absurdity.text[0] = '\0';
    candidate->submodels = NULL;
    if (model_has_submodels(model)) {
        candidate->submodels =
            memory_resize(NULL, (is_form ? (size_t)trial->folds.count + 1 : 1) * sizeof(Submodels));
        if (!candidate->submodels)
            return STUDY_NO_MEMORY;
        whole->submodels = candidate->submodels;
        if (!is_form)
            world_submodels(usual_step(trial->study->record.days, trial->study->record.count),
                            whole->submodels);
    }
    for (int fold = 0; fold < trial->folds.count; fold++)
        candidate->held_out[fold] = *whole;
    if (!day_table_prepare(&trial->table, model))
        return STUDY_NO_MEMORY;
    return is_form ? fit_form(trial, patterns, candidate) : STUDY_OK;
}

static StudyOutcome fit_candidates(Trial *trial) {
    const Study *study = trial->study;
    // A gap may have fewer inputs than any measured day.
    Patterns patterns = study->choices.kind == STUDY_COMPARE ? 0 : ALL_PATTERNS;
    for (size_t i = 0; i < study->record.count; i++)
        patterns |= ONLY(pattern_of(study->record.days[i].valid));
    forget_candidates(trial);
    StudyOutcome outcome = STUDY_OK;
    for (size_t i = 0; model_at(i) && outcome == STUDY_OK; i++) {
        const Model *model = model_at(i);
        // One that was asked for by name is kept even without its inputs, so that it gets a reason.
        if (choices_name(&study->choices, model) ||
            (choices_allow(&study->choices, model) &&
             inputs_suffice(model, model_inputs(model), study->record.given)))
            outcome = add_candidate(trial, model, patterns);
    }
    return outcome;
}

size_t trial_scoring_days(const Trial *trial, Variables required, TimeStep step) {
    const Study *study = trial->study;
    size_t count = 0;
    for (const Day *day = study->record.days; day < study->record.days + study->record.count; day++)
        count += is_scoring_day(study, day, required) && step_suits(step, day);
    return count;
}

Variables trial_scoring_inputs(const Trial *trial, Variables inputs, TimeStep step, size_t enough) {
    static const Variables groups[] = {ONLY(CLOUD), ONLY(HUMIDITY), ONLY(TMEAN), TEMPERATURE_RANGE,
                                       ONLY(SUNSHINE)};
    inputs &= has_all(inputs, TEMPERATURE_RANGE) ? WEATHER : WEATHER & ~TEMPERATURE_RANGE;
    while (trial_scoring_days(trial, inputs, step) < enough) {
        Variables sparsest = 0;
        size_t fewest = SIZE_MAX;
        for (size_t i = 0; i < COUNT_OF(groups); i++) {
            if (!(inputs & groups[i]) || !suffices_for_a_form(inputs & ~groups[i]))
                continue;
            const size_t days = trial_scoring_days(trial, groups[i], step);
            if (days < fewest) {
                fewest = days;
                sparsest = groups[i];
            }
        }
        if (!sparsest)
            break;
        inputs &= ~sparsest;
    }
    return inputs;
}

void trial_estimate(Trial *trial, const Candidate *candidate, Variables allowed) {
    const DayTable *table = &trial->table;
    for (size_t first = 0, end; first < table->count; first = end) {
        end = day_table_run_end(table, first);
        estimator_run(&candidate->held_out[table->folds[first]], table, first, end - first, allowed,
                      trial->estimates + first);
    }
}

// Returns whether they have changed.
static bool refold(Trial *trial, Variables required) {
    const size_t count = trial->study->record.count;
    Folds folds = {trial->folds.of_day + count};
    folds_make(trial->study, required, &folds);
    const bool changed = memcmp(folds.of_day, trial->folds.of_day, count) != 0;
    folds.of_day = memcpy(trial->folds.of_day, folds.of_day, count);
    trial->folds = folds;
    return changed;
}

StudyOutcome trial_rank(Trial *trial, Variables required, Variables allowed, TimeStep step) {
    const Study *study = trial->study;
    const StudyOutcome outcome =
        refold(trial, required) || trial->candidate_count == 0 ? fit_candidates(trial) : STUDY_OK;
    if (outcome != STUDY_OK)
        return outcome;
    size_t scoring_days = 0;
    for (size_t i = 0; i < study->record.count; i++) {
        const bool scored = is_scoring_day(study, &study->record.days[i], required) &&
                            step_suits(step, &study->record.days[i]);
        trial->targets[i] = scored ? study->record.days[i].values[RADIATION] : NO_NUMBER;
        scoring_days += scored;
    }
    for (int i = 0; i < trial->candidate_count; i++) {
        if (interrupted(study->interrupt))
            return STUDY_INTERRUPTED;
        Score *score = &trial->candidates[i].score;
        trial_estimate(trial, &trial->candidates[i], allowed);
        score->days =
            error_summary(trial->estimates, trial->targets, study->record.count, score->errors);
        trial->ranking[i] =
            (Keyed){score->days == scoring_days ? score->errors[ERROR_RMSE] : UNBOUNDED, (size_t)i};
    }
    sort_keyed(trial->ranking, (size_t)trial->candidate_count);
    return STUDY_OK;
}
