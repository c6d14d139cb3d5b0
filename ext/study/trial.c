#include "study/trial.h"

enum { YEAR_FOLDS = 5, FEWEST_YEARS = 3, FEWEST_ROWS = 6 };

static void fold_by_date(Trial *trial, Message *obstacle) {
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
        message_set(obstacle, "no day %s test_from has valid radiation",
                    measured[0] ? "on or after" : "before");
}

// Returns the number of years. A day that is not measured may go in any fold.
static int fold_by_year(Trial *trial) {
    int years = 0, last_year = 0;
    bool all_dated = true;
    for (size_t i = 0; i < trial->study->count; i++) {
        const Day *day = &trial->study->days[i];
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

static void fold_by_month(Trial *trial, Message *obstacle) {
    int numbers[13] = {0}; // of each month's fold, from 1
    trial->fold_count = 0;
    for (size_t i = 0; i < trial->study->count; i++) {
        const Day *day = &trial->study->days[i];
        if (!day_is_measured(day))
            continue;
        if (numbers[day->period.month] == 0)
            numbers[day->period.month] = ++trial->fold_count;
        trial->folds[i] = (uint8_t)(numbers[day->period.month] - 1);
    }
    if (trial->fold_count < 2)
        message_set(obstacle,
                    "all the valid radiation is in one calendar month, so none can be held out");
}

static bool feeds_some_model(Variables inputs) {
    for (size_t i = 0; model_at(i); i++)
        if (model_at(i)->kind == KIND_FORM &&
            inputs_feed(model_at(i), model_inputs(model_at(i)), inputs))
            return true;
    return false;
}

static void find_obstacle(const Study *study, Message *obstacle) {
    if (study->slips.rows == 0)
        message_set(obstacle, "no row has both a day and a latitude");
    else if (!(study->given & ONLY(RADIATION)))
        message_set(obstacle, "there is no measured radiation");
    else if (study_is_spoiled(study))
        message_set(obstacle, "%zu of %zu radiation values are impossible", study->impossible,
                    study->impossible + study->measured);
    else if (!feeds_some_model(study->given))
        message_set(obstacle, "there are no inputs for any model: it takes sunshine, tmax and "
                              "tmin, cloud, or tmean and humidity");
    else if (study->measured < FEWEST_ROWS)
        message_set(obstacle, "too few rows have valid radiation: %zu, and it takes %d",
                    study->measured, FEWEST_ROWS);
}

StudyOutcome trial_open(Trial *trial, const Study *study, Message *obstacle) {
    trial->study = study;
    message_set(obstacle, "%s", "");
    find_obstacle(study, obstacle);
    if (obstacle->text[0])
        return STUDY_OK;
    trial->folds = memory_array(study->count, sizeof *trial->folds);
    if (!trial->folds)
        return STUDY_NO_MEMORY;
    if (study->choices.test_from.first_day != 0)
        fold_by_date(trial, obstacle);
    else if (fold_by_year(trial) < FEWEST_YEARS)
        fold_by_month(trial, obstacle);
    return STUDY_OK;
}

// A model that was asked for by name is kept even if it cannot be fed, so that it gets a reason.
static bool is_candidate(const Study *study, size_t number) {
    const Model *model = model_at(number);
    if (study->choices.models)
        return study->choices.models >> number & 1;
    return model->kind != KIND_DIFFUSE && !model->local &&
           inputs_feed(model, model_inputs(model), study->given);
}

static StudyOutcome fit_folds(Trial *trial, Fitter *fitters, Patterns patterns,
                              Candidate *candidate) {
    const Study *study = trial->study;
    FitRequest request = {.part_count = trial->fold_count};
    for (int fold = 0; fold < trial->fold_count; fold++)
        request.parts[fold] = &fitters[fold];
    if (!solar_fit_finish(&request, &study->slips, &trial->rooms[trial->fold_count],
                          &candidate->whole))
        return STUDY_NO_MEMORY;
    request.nearby = &candidate->whole.estimator;
    request.patterns = patterns;
    for (int fold = trial->first_tested; fold < trial->fold_count && request.nearby->usable;
         fold++) {
        if (study->interrupted(study->host))
            return STUDY_INTERRUPTED;
        request.part_count = 0;
        for (int other = 0; other < trial->fold_count; other++)
            if (other != fold)
                request.parts[request.part_count++] = &fitters[other];
        Regression regression;
        candidate->held_out[fold].combined = &trial->rooms[fold];
        if (!fitter_solve(&request, &candidate->held_out[fold], &regression))
            return STUDY_NO_MEMORY;
    }
    return STUDY_OK;
}

// Each day is summed once, into its own fold; a fit then draws on the folds that it may see.
static StudyOutcome fit_form(Trial *trial, Patterns patterns, Candidate *candidate) {
    const Study *study = trial->study;
    Fitter fitters[MAX_PARTS] = {{0}};
    bool room = true;
    for (int fold = 0; fold < trial->fold_count && room; fold++)
        room =
            fitter_open(&fitters[fold], candidate->whole.estimator.model, study->choices.objective);
    for (size_t i = 0; i < study->count && room; i++)
        room = fitter_add(&fitters[trial->folds[i]], &study->days[i]);
    const StudyOutcome outcome =
        room ? fit_folds(trial, fitters, patterns, candidate) : STUDY_NO_MEMORY;
    for (int fold = 0; fold < trial->fold_count; fold++)
        fitter_free(&fitters[fold]);
    return outcome;
}

StudyOutcome trial_fit(Trial *trial, bool any_inputs) {
    const Study *study = trial->study;
    size_t count = 0;
    for (size_t i = 0; model_at(i); i++)
        count += is_candidate(study, i);
    trial->candidates = memory_array(count, sizeof *trial->candidates);
    trial->rooms = memory_array((size_t)trial->fold_count + 1, sizeof *trial->rooms);
    if (!trial->candidates || !trial->rooms)
        return STUDY_NO_MEMORY;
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
        if (model_at(i)->kind == KIND_FORM)
            outcome = study->interrupted(study->host) ? STUDY_INTERRUPTED
                                                      : fit_form(trial, patterns, candidate);
    }
    return outcome;
}

void trial_free(Trial *trial) {
    memory_free(trial->folds);
    memory_free(trial->candidates);
    memory_free(trial->rooms);
    *trial = (Trial){0};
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
            if (!(inputs & groups[i]) || !feeds_some_model(inputs & ~groups[i]))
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

Score trial_score(const Trial *trial, const Candidate *candidate, Variables required,
                  Variables allowed) {
    size_t days = 0;
    double errors = 0, sizes = 0, squares = 0, shares = 0, share_sizes = 0, sum = 0,
           sum_of_squares = 0;
    for (size_t i = 0; i < trial->study->count; i++) {
        if (!trial_scores(trial, i, required))
            continue;
        const double measured = trial->study->days[i].values[RADIATION];
        const double error = trial_estimate(trial, candidate, i, allowed) - measured;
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
