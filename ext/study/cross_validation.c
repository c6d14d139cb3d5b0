// Fits, scores and ranks the candidate models of one station.
#include "study/cross_validation.h"

#include "base/memory.h"
#include "checks/note.h"

// A form that is tried only on request does not count, so that asking for it does not change the
// scoring days.
static bool suffices_for_a_form(Variables inputs) {
    for (size_t i = 0; i < model_count(); i++) {
        const Model *model = model_at(i);
        if (model->kind == KIND_FORM && !model->on_request &&
            inputs_suffice(model, model_inputs(model), inputs))
            return true;
    }
    return false;
}

bool validation_is_possible(const Study *study, size_t fewest, Message *reason) {
    const StationRecord *record = &study->record;
    const StudyKind kind = study->choices.kind;
    const char *way_out = kind == STUDY_SERIES ? "'adaptive'" : "solar_series()";
    if (record->summary.timing.rows == 0)
        return message_set(reason, "no row has both a day and a latitude");
    if (!record_has_whole_days(record))
        return message_set(reason, "the rows are not days or months");
    if (!(record->given & ONLY(RADIATION)))
        return message_set(reason,
                           "there is no measured radiation; %s gives the best estimates without it",
                           way_out);
    if (record_is_spoiled(record))
        return message_set(reason, "%zu of %zu radiation values are impossible", record->impossible,
                           record->impossible + record->measured);
    if (!suffices_for_a_form(record->given))
        return message_set(reason, "there are no inputs for any model: it takes sunshine, tmax and "
                                   "tmin, cloud, or tmean and humidity");
    if (record->measured < fewest)
        return message_set(reason,
                           "too few rows have valid radiation: %zu, and it takes %zu to %s; "
                           "%s makes use of any number",
                           record->measured, fewest,
                           kind == STUDY_COMPARE ? "rank models" : "fit a model and give intervals",
                           way_out);
    return folds_are_possible(study, reason);
}

static void forget_candidates(CrossValidation *validation) {
    for (int i = 0; i < validation->candidate_count; i++)
        memory_free(validation->candidates[i].submodels);
    validation->candidate_count = 0;
}

static void free_columns(CrossValidation *validation) {
    memory_free(validation->folds.of_day);
    memory_free(validation->targets);
    memory_free(validation->estimates);
}

bool validation_open(CrossValidation *validation, const Study *study, DayTable *table) {
    const size_t count = study->record.count;
    forget_candidates(validation);
    free_columns(validation);
    validation->study = study;
    validation->table = table;
    validation->folds.of_day = memory_array(count, sizeof *validation->folds.of_day);
    validation->targets = memory_array(count, sizeof *validation->targets);
    validation->estimates = memory_array(count, sizeof *validation->estimates);
    if (!validation->candidates)
        validation->candidates = memory_array(model_count(), sizeof *validation->candidates);
    if (!validation->ranking)
        validation->ranking = memory_array(model_count(), sizeof *validation->ranking);
    table->folds = validation->folds.of_day;
    return validation->folds.of_day && validation->targets && validation->estimates &&
           validation->candidates && validation->ranking;
}

void validation_free(CrossValidation *validation) {
    forget_candidates(validation);
    free_columns(validation);
    memory_free(validation->candidates);
    memory_free(validation->ranking);
}

size_t count_scoring_days(const Study *study, Variables required, TimeStep step) {
    const StationRecord *record = &study->record;
    size_t count = 0;
    for (const Day *day = record->days; day < record->days + record->count; day++)
        count += is_scoring_day(study, day, required) && step_suits(step, day);
    return count;
}

// Of those inputs that some form can do without; 0 if there is none.
static Variables sparsest_input(const Study *study, Variables inputs, TimeStep step) {
    // Of two that are equally sparse, the less telling one goes, so it comes first here.
    static const Variables groups[] = {ONLY(CLOUD), ONLY(HUMIDITY), ONLY(TMEAN), TEMPERATURE_RANGE,
                                       ONLY(SUNSHINE)};
    Variables sparsest = 0;
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        if (!(inputs & groups[i]) || !suffices_for_a_form(inputs & ~groups[i]))
            continue;
        const size_t days = count_scoring_days(study, groups[i], step);
        if (days < fewest) {
            fewest = days;
            sparsest = groups[i];
        }
    }
    return sparsest;
}

Variables choose_scoring_inputs(const Study *study, Variables inputs, TimeStep step,
                                size_t enough) {
    inputs &= WEATHER;
    if (!has_all(inputs, TEMPERATURE_RANGE)) // one end of the range is of no use
        inputs &= ~TEMPERATURE_RANGE;
    while (count_scoring_days(study, inputs, step) < enough) {
        const Variables sparsest = sparsest_input(study, inputs, step);
        if (!sparsest)
            break;
        inputs &= ~sparsest;
    }
    return inputs;
}

// Each fold's fit starts from the whole one, which is near it.
static StudyOutcome fit_folds(const CrossValidation *validation, const Fitter *fitter,
                              Patterns patterns, Candidate *candidate) {
    for (int fold = validation->folds.first_tested; fold < validation->folds.count; fold++) {
        Estimator *held_out = &candidate->held_out[fold];
        *held_out = candidate->whole.estimator;
        held_out->submodels = candidate->submodels ? &candidate->submodels[fold + 1] : NULL;
        Regression regression;
        if (!fitter_solve(fitter, fold, patterns, held_out, &regression))
            return STUDY_NO_MEMORY;
        if (interrupted(validation->study->interrupt))
            return STUDY_INTERRUPTED;
    }
    return STUDY_OK;
}

static const Model *model_of(const CrossValidation *validation, int candidate) {
    return validation->candidates[candidate].whole.estimator.model;
}

// The form whose sums serve a candidate form: the widest that contains it, or else itself.
static const Model *widest_around(const CrossValidation *validation, const Model *form) {
    const Model *widest = form;
    for (int i = 0; i < validation->candidate_count; i++)
        if (form_contains(model_of(validation, i), widest))
            widest = model_of(validation, i);
    return widest;
}

static StudyOutcome fit_form(const CrossValidation *validation, const Fitter *fitter,
                             Patterns patterns, Candidate *candidate) {
    const RecordSummary *summary = &validation->study->record.summary;
    if (!solar_fit_finish(fitter, summary, candidate->submodels, &candidate->whole))
        return STUDY_NO_MEMORY;
    if (!candidate->whole.estimator.usable)
        return STUDY_OK;
    return fit_folds(validation, fitter, patterns, candidate);
}

// Sums the days once for a wide form, and fits every candidate that those sums serve.
static StudyOutcome fit_forms_within(CrossValidation *validation, const Model *wide,
                                     Patterns patterns) {
    Fitter summed = fitter_of(wide, validation->study->choices.objective);
    StudyOutcome outcome = fitter_add(&summed, validation->table) ? STUDY_OK : STUDY_NO_MEMORY;
    for (int i = 0; i < validation->candidate_count && outcome == STUDY_OK; i++) {
        const Model *model = model_of(validation, i);
        if (model->kind != KIND_FORM || widest_around(validation, model) != wide)
            continue;
        const Fitter fitter = fitter_within(&summed, model);
        outcome = fit_form(validation, &fitter, patterns, &validation->candidates[i]);
    }
    fitter_free(&summed);
    return outcome;
}

// A form needs a set for each fold besides the whole fit's. False when memory runs out.
static bool give_submodels(const CrossValidation *validation, Candidate *candidate) {
    const StationRecord *record = &validation->study->record;
    const bool is_form = candidate->whole.estimator.model->kind == KIND_FORM;
    const size_t sets = is_form ? (size_t)validation->folds.count + 1 : 1;
    candidate->submodels = memory_resize(NULL, sets * sizeof(Submodels));
    candidate->whole.estimator.submodels = candidate->submodels;
    if (candidate->submodels && !is_form)
        world_submodels(usual_step(record->days, record->count), candidate->submodels);
    return candidate->submodels != NULL;
}

// A form is not yet fitted. False when memory runs out.
static bool add_candidate(CrossValidation *validation, const Model *model) {
    Candidate *candidate = &validation->candidates[validation->candidate_count++];
    candidate->whole.estimator = estimator_of(model);
    candidate->whole.regression.status = FIT_OK;
    note_clear(&candidate->whole.absurdity);
    candidate->submodels = NULL;
    if (model_has_submodels(model) && !give_submodels(validation, candidate))
        return false;
    for (int fold = 0; fold < validation->folds.count; fold++)
        candidate->held_out[fold] = candidate->whole.estimator;
    return day_table_prepare(validation->table, model);
}

// The patterns of inputs that the folds' fits will be asked about. A comparison asks only about the
// days as they are, but a gap may have fewer inputs than any measured day.
static Patterns patterns_to_fit(const Study *study) {
    if (study->choices.kind != STUDY_COMPARE)
        return ALL_PATTERNS;
    Patterns patterns = 0;
    for (size_t i = 0; i < study->record.count; i++)
        patterns |= ONLY(pattern_of(study->record.days[i].valid));
    return patterns;
}

// A model that the user named is kept even without its inputs, so that it gets a reason.
static bool is_candidate(const Study *study, const Model *model) {
    return choices_name(&study->choices, model) ||
           (choices_allow(&study->choices, model) &&
            inputs_suffice(model, model_inputs(model), study->record.given));
}

static StudyOutcome fit_candidates(CrossValidation *validation) {
    const Patterns patterns = patterns_to_fit(validation->study);
    forget_candidates(validation);
    for (size_t i = 0; i < model_count(); i++)
        if (is_candidate(validation->study, model_at(i)) && !add_candidate(validation, model_at(i)))
            return STUDY_NO_MEMORY;
    StudyOutcome outcome = STUDY_OK;
    for (int i = 0; i < validation->candidate_count && outcome == STUDY_OK; i++) {
        const Model *model = model_of(validation, i);
        if (model->kind == KIND_FORM && widest_around(validation, model) == model)
            outcome = fit_forms_within(validation, model, patterns);
    }
    return outcome;
}

// Makes the folds that suit the required inputs, and fits the candidates unless they have been
// fitted with those very folds.
static StudyOutcome fold_and_fit(CrossValidation *validation, Variables required) {
    const size_t count = validation->study->record.count;
    Folds folds = {.of_day = memory_array(count, sizeof *folds.of_day)};
    if (!folds.of_day)
        return STUDY_NO_MEMORY;
    folds_make(validation->study, required, &folds);
    const bool are_fitted = validation->candidate_count > 0 &&
                            memcmp(folds.of_day, validation->folds.of_day, count) == 0;
    memory_free(validation->folds.of_day);
    validation->folds = folds;
    validation->table->folds = folds.of_day;
    return are_fitted ? STUDY_OK : fit_candidates(validation);
}

// Returns the number of scoring days.
static size_t set_targets(CrossValidation *validation, Variables required, TimeStep step) {
    const Study *study = validation->study;
    size_t scoring_days = 0;
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        const bool is_scored = is_scoring_day(study, day, required) && step_suits(step, day);
        validation->targets[i] = is_scored ? day->values[RADIATION] : NO_NUMBER;
        scoring_days += is_scored;
    }
    return scoring_days;
}

void validation_estimate(CrossValidation *validation, const Candidate *candidate,
                         Variables allowed) {
    const DayTable *table = validation->table;
    for (size_t first = 0, end; first < table->count; first = end) {
        end = day_table_run_end(table, first);
        estimator_run(&candidate->held_out[table->folds[first]], table, first, end - first, allowed,
                      validation->estimates + first);
    }
}

StudyOutcome validation_rank(CrossValidation *validation, Variables required, Variables allowed,
                             TimeStep step) {
    const Study *study = validation->study;
    const StudyOutcome outcome = fold_and_fit(validation, required);
    if (outcome != STUDY_OK)
        return outcome;
    const size_t scoring_days = set_targets(validation, required, step);
    validation->ranked_count = 0;
    for (int i = 0; i < validation->candidate_count; i++) {
        if (interrupted(study->interrupt))
            return STUDY_INTERRUPTED;
        Score *score = &validation->candidates[i].score;
        validation_estimate(validation, &validation->candidates[i], allowed);
        score->days = error_summary(validation->estimates, validation->targets, study->record.count,
                                    score->errors);
        const double key = score->days == scoring_days ? score->errors[ERROR_RMSE] : UNBOUNDED;
        validation->ranking[i] = (Keyed){key, (size_t)i};
        validation->ranked_count += isfinite(key) != 0;
    }
    sort_keyed(validation->ranking, (size_t)validation->candidate_count);
    return STUDY_OK;
}
