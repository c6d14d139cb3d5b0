#include "study/trial.h"

enum { YEAR_FOLDS = 5, FEWEST_YEARS = 3, FEWEST_ROWS = 6 };

static void fold_by_date(Trial *trial, Message *reason) {
    const Study *study = trial->study;
    const int64_t first_tested = period_serial(study->choices.test_from);
    size_t measured[2] = {0, 0};
    for (size_t i = 0; i < study->count; i++) {
        const Day *day = &study->days[i];
        trial->folds[i] = day->period.year != 0 && period_serial(day->period) >= first_tested;
        measured[trial->folds[i]] += day_is_measured(day);
    }
    trial->fold_count = 2;
    trial->first_tested = 1;
    if (measured[0] == 0 || measured[1] == 0)
        message_set(reason, "no day %s test_from has valid radiation",
                    measured[0] ? "on or after" : "before");
}

// Returns the number of years. A day that is not measured goes with the one before it.
static int fold_by_year(Trial *trial) {
    int years = 0, last_year = 0;
    bool all_dated = true;
    for (size_t i = 0; i < trial->study->count; i++) {
        const Day *day = &trial->study->days[i];
        trial->folds[i] = i > 0 ? trial->folds[i - 1] : 0;
        if (!day_is_measured(day))
            continue;
        all_dated &= day->period.year != 0;
        years += years == 0 || day->period.year != last_year;
        last_year = day->period.year;
        trial->folds[i] = (uint8_t)((years - 1) % YEAR_FOLDS);
    }
    trial->fold_count = years < YEAR_FOLDS ? years : YEAR_FOLDS;
    return all_dated ? years : 0;
}

static void fold_by_month(Trial *trial, Message *reason) {
    int numbers[13] = {0}; // of each month's fold, from 1
    trial->fold_count = 0;
    for (size_t i = 0; i < trial->study->count; i++) {
        const Day *day = &trial->study->days[i];
        trial->folds[i] = i > 0 ? trial->folds[i - 1] : 0;
        if (!day_is_measured(day))
            continue;
        if (numbers[day->period.month] == 0)
            numbers[day->period.month] = ++trial->fold_count;
        trial->folds[i] = (uint8_t)(numbers[day->period.month] - 1);
    }
    if (trial->fold_count < 2)
        message_set(reason,
                    "all the valid radiation is in one calendar month, so none can be held out");
}

static bool suffices_for_a_form(Variables inputs) {
    for (size_t i = 0; model_at(i); i++)
        if (model_at(i)->kind == KIND_FORM &&
            inputs_suffice(model_at(i), model_inputs(model_at(i)), inputs))
            return true;
    return false;
}

static void find_why_not(const Study *study, Message *reason) {
    if (!study_can_estimate(study))
        message_set(reason, "no row has both a day and a latitude");
    else if (!(study->given & ONLY(RADIATION)))
        message_set(reason, "there is no measured radiation");
    else if (study_is_spoiled(study))
        message_set(reason, "%zu of %zu radiation values are impossible", study->impossible,
                    study->impossible + study->measured);
    else if (!suffices_for_a_form(study->given))
        message_set(reason, "there are no inputs for any model: it takes sunshine, tmax and "
                            "tmin, cloud, or tmean and humidity");
    else if (study->measured < FEWEST_ROWS)
        message_set(reason, "too few rows have valid radiation: %zu, and it takes %d",
                    study->measured, FEWEST_ROWS);
}

StudyOutcome trial_open(Trial *trial, const Study *study, Message *reason) {
    trial->study = study;
    message_set(reason, "%s", "");
    find_why_not(study, reason);
    if (reason->text[0])
        return STUDY_OK;
    trial->folds = memory_array(study->count, sizeof *trial->folds);
    if (!trial->folds)
        return STUDY_NO_MEMORY;
    if (study->choices.test_from.first_day != 0)
        fold_by_date(trial, reason);
    else if (fold_by_year(trial) < FEWEST_YEARS)
        fold_by_month(trial, reason);
    return STUDY_OK;
}

// A model that was asked for by name is kept even without its inputs, so that it gets a reason.
static bool is_candidate(const Study *study, size_t number) {
    const Model *model = model_at(number);
    if (json_given(study->choices.models))
        return model_is_listed(study->choices.models, model);
    return model->kind != KIND_DIFFUSE && !model->local &&
           inputs_suffice(model, model_inputs(model), study->given);
}

static StudyOutcome fit_form(Trial *trial, Patterns patterns, Candidate *candidate) {
    const Study *study = trial->study;
    const Estimator *whole = &candidate->whole.estimator;
    Fitter fitter = fitter_of(whole->model, study->choices.objective);
    bool ok = fitter_add(&fitter, &trial->table) &&
              solar_fit_finish(&fitter, &study->tallies, &trial->rooms[trial->fold_count],
                               &candidate->whole);
    bool stopped = false;
    for (int fold = trial->first_tested;
         fold < trial->fold_count && ok && whole->usable && !stopped; fold++) {
        Regression regression;
        candidate->held_out[fold] = *whole;
        candidate->held_out[fold].combined = &trial->rooms[fold];
        ok = fitter_solve(&fitter, fold, patterns, &candidate->held_out[fold], &regression);
        stopped = interrupted(study->interrupt);
    }
    fitter_free(&fitter);
    return stopped ? STUDY_INTERRUPTED : ok ? STUDY_OK : STUDY_NO_MEMORY;
}

StudyOutcome trial_fit(Trial *trial, bool any_inputs) {
    const Study *study = trial->study;
    size_t count = 0;
    for (size_t i = 0; model_at(i); i++)
        count += is_candidate(study, i);
    trial->candidates = memory_array(count, sizeof *trial->candidates);
    trial->rooms = memory_array((size_t)trial->fold_count + 1, sizeof *trial->rooms);
    trial->ranking = memory_array(count, sizeof *trial->ranking);
    trial->targets = memory_array(2 * study->count, sizeof *trial->targets);
    if (!trial->candidates || !trial->ranking || !trial->rooms || !trial->targets)
        return STUDY_NO_MEMORY;
    trial->estimates = trial->targets + study->count;
    day_table_set(&trial->table, study->days, study->count);
    trial->table.folds = trial->folds;
    Patterns patterns = any_inputs ? ALL_PATTERNS : 0;
    for (size_t i = 0; i < study->count; i++)
        patterns |= (Patterns)1 << combined_pattern(study->days[i].valid);

    StudyOutcome outcome = STUDY_OK;
    for (size_t i = 0; model_at(i) && outcome == STUDY_OK; i++) {
        if (!is_candidate(study, i))
            continue;
        Candidate *candidate = &trial->candidates[trial->candidate_count++];
        candidate->whole.estimator = estimator_of(model_at(i));
        for (int fold = 0; fold < trial->fold_count; fold++)
            candidate->held_out[fold] = candidate->whole.estimator;
        if (!day_table_prepare(&trial->table, model_at(i)))
            outcome = STUDY_NO_MEMORY;
        else if (model_at(i)->kind == KIND_FORM)
            outcome = fit_form(trial, patterns, candidate);
    }
    return outcome;
}

void trial_reset(Trial *trial) {
    memory_free(trial->folds);
    memory_free(trial->targets);
    memory_free(trial->candidates);
    memory_free(trial->ranking);
    memory_free(trial->rooms);
    *trial = (Trial){.table = trial->table};
}

void trial_free(Trial *trial) {
    trial_reset(trial);
    day_table_free(&trial->table);
}

size_t trial_scoring_days(const Trial *trial, Variables required) {
    size_t count = 0;
    for (size_t i = 0; i < trial->study->count; i++)
        count += trial_scores(trial, i, required);
    return count;
}

Variables trial_scoring_inputs(const Trial *trial, Variables inputs, size_t enough) {
    static const Variables groups[] = {ONLY(CLOUD), ONLY(HUMIDITY), ONLY(TMEAN), TEMPERATURE_RANGE,
                                       ONLY(SUNSHINE)};
    inputs &= has_all(inputs, TEMPERATURE_RANGE) ? WEATHER : WEATHER & ~TEMPERATURE_RANGE;
    while (trial_scoring_days(trial, inputs) < enough) {
        Variables sparsest = 0;
        size_t fewest = SIZE_MAX;
        for (size_t i = 0; i < COUNT_OF(groups); i++) {
            if (!(inputs & groups[i]) || !suffices_for_a_form(inputs & ~groups[i]))
                continue;
            const size_t days = trial_scoring_days(trial, groups[i]);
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

size_t trial_choose_days(Trial *trial, Variables required) {
    size_t count = 0;
    for (size_t i = 0; i < trial->study->count; i++) {
        const bool scored = trial_scores(trial, i, required);
        trial->targets[i] = scored ? trial->study->days[i].values[RADIATION] : NO_NUMBER;
        count += scored;
    }
    return count;
}

Score trial_score(Trial *trial, const Candidate *candidate, Variables allowed) {
    const DayTable *table = &trial->table;
    for (size_t first = 0, end; first < table->count; first = end) {
        end = day_table_run_end(table, first);
        estimator_run(&candidate->held_out[table->folds[first]], table, first, end - first, allowed,
                      trial->estimates + first);
    }
    size_t days = 0;
    double errors = 0, sizes = 0, squares = 0, shares = 0, share_sizes = 0, sum = 0,
           sum_of_squares = 0;
    for (size_t i = 0; i < table->count; i++) {
        const double measured = trial->targets[i], error = trial->estimates[i] - measured;
        if (isnan(error))
            continue;
        days++;
        errors += error;
        sizes += fabs(error);
        squares += error * error;
        shares += error / measured;
        share_sizes += fabs(error / measured);
        sum += measured;
        sum_of_squares += measured * measured;
    }
    const double n = days ? (double)days : NO_NUMBER;
    return (Score){days,
                   sqrt(squares / n),
                   errors / n,
                   sizes / n,
                   100 * shares / n,
                   100 * share_sizes / n,
                   r2_from_sums(squares, sum_of_squares, sum, (int64_t)days)};
}
