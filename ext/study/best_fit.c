#include "study/best_fit.h"

#include "base/memory.h"
#include "study/seasons.h"

enum {
    FEWEST_ERRORS = 30, // to fit a model and say how far it may be off
    AMPLE_ERRORS = 100  // to keep an input that most measured days lack
};

// The open rows that have the same inputs and length as one of them.
typedef struct {
    Series *series;
    const Day *example;
    Variables allowed;
    bool has_own_errors; // enough rows of this length were measured
    Coverage coverage;
    double *estimates;
} Group;

static Variables inputs_of(const Day *day) {
    return day->valid & (WEATHER | ONLY(ELEVATION));
}

static bool is_member(const Group *group, size_t row) {
    const Day *day = &group->series->study->record.days[row];
    return series_is_open(group->series, row) && inputs_of(day) == inputs_of(group->example) &&
           step_of(day) == step_of(group->example);
}

static bool learn_intervals(Trial *trial, const Candidate *candidate, Variables allowed,
                            IntervalTable *table) {
    trial_estimate(trial, candidate, allowed);
    HeldOutDay *errors = memory_array(candidate->score.days, sizeof *errors);
    if (!errors)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < trial->study->record.count; i++)
        if (!isnan(trial->targets[i]))
            errors[count++] = (HeldOutDay){trial->study->record.days[i].sun.extraterrestrial,
                                           trial->estimates[i], trial->targets[i]};
    const bool learned = interval_learn(table, errors, count);
    memory_free(errors);
    return learned;
}

static bool has_member(const Group *group, bool unlike) {
    for (size_t i = 0; i < group->series->study->record.count; i++)
        if (is_member(group, i) && (group->series->rows[i].caution != CAUTION_NONE) == unlike)
            return true;
    return false;
}

// Fills those members that are `unlike` the measured days, or else the others.
static bool fill_members(const Group *group, const Candidate *candidate, bool unlike) {
    Series *series = group->series;
    const Model *model = candidate->whole.estimator.model;
    IntervalTable table;
    if (!has_member(group, unlike))
        return true;
    if (!series_estimate(series, &candidate->whole.estimator, group->allowed, group->estimates) ||
        (!unlike && !learn_intervals(&series->trial, candidate, group->allowed, &table)))
        return false;
    for (size_t i = 0; i < series->study->record.count; i++) {
        const Day *day = &series->study->record.days[i];
        const double estimate = group->estimates[i];
        Estimate *row = &series->rows[i];
        if (!is_member(group, i) || isnan(estimate) || (row->caution != CAUTION_NONE) != unlike)
            continue;
        if (unlike) {
            const Belief belief = belief_uncalibrated(day, estimate / day->sun.extraterrestrial);
            estimate_from_belief(row, day, &belief);
        } else {
            estimate_from_interval(row, day, estimate,
                                   interval_around(&table, day->sun.extraterrestrial, estimate));
        }
        row->model = model;
        row->source = model->kind == KIND_FORM ? SOURCE_STATION : SOURCE_WORLD;
    }
    return true;
}

static void mark_unlike(const Group *group, const Candidate *best) {
    const Study *study = group->series->study;
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        Estimate *row = &group->series->rows[i];
        if (!is_member(group, i) || day_is_dark(day))
            continue;
        const bool is_form = best->whole.estimator.model->kind == KIND_FORM;
        if (!group->has_own_errors)
            row->caution = CAUTION_STEP,
            row->caution_subject = period_is_month(day->period) ? "months" : "single days";
        else if (coverage_lacks(&group->coverage, day))
            row->caution = CAUTION_SEASON;
        else if (is_form && (row->caution_subject = ranges_exceeded(&best->whole.ranges, day)))
            row->caution = CAUTION_RANGE;
    }
}

// What `adaptive` makes of the rows that are unlike the measured ones, and NAN for the rest. It is
// held to `world` wherever the station has no evidence, so it cannot run away. False when memory
// runs out.
static bool second_opinion(const Group *group, double *opinion) {
    Series *series = group->series;
    const Study *study = series->study;
    Estimator estimator = estimator_of(model_called(
        usual_step(study->record.days, study->record.count) == step_of(group->example) ? "adaptive"
                                                                                       : "world"));
    estimator.submodels = memory_array(1, sizeof *estimator.submodels);
    bool ok = estimator.submodels != NULL;
    if (ok && estimator.usable)
        world_submodels(step_of(group->example), estimator.submodels);
    else if (ok)
        ok = fitter_fit_days(study->record.days, study->record.count, &estimator);
    ok = ok && series_estimate(series, &estimator, inputs_of(group->example), opinion);
    for (size_t i = 0; i < study->record.count; i++)
        opinion[i] =
            is_member(group, i) && series->rows[i].caution != CAUTION_NONE ? opinion[i] : NO_NUMBER;
    memory_free(estimator.submodels);
    return ok;
}

// Without sunshine, moves it a quarter of the way to the one-coefficient form, which carries well
// from season to season.
static bool temper_opinion(const Group *group, int ranked, double *opinion) {
    const Trial *trial = &group->series->trial;
    const Model *simplest =
        group->allowed & ONLY(SUNSHINE) ? NULL : model_called("hargreaves_samani");
    for (int place = 0; place < ranked; place++) {
        const Estimator *estimator =
            &trial->candidates[trial->ranking[place].index].whole.estimator;
        if (estimator->model != simplest)
            continue;
        if (!series_estimate(group->series, estimator, group->allowed, group->estimates))
            return false;
        for (size_t i = 0; i < trial->study->record.count; i++)
            opinion[i] += (group->estimates[i] - opinion[i]) / 4;
    }
    return true;
}

// Their errors on measured days say nothing of these rows, so the model that is nearest a second
// opinion takes them.
static bool fill_unlike_members(const Group *group, int ranked) {
    Trial *trial = &group->series->trial;
    double *opinion = trial->estimates, least = UNBOUNDED;
    const Candidate *safest = NULL;
    size_t most = 1;
    if (!second_opinion(group, opinion) || !temper_opinion(group, ranked, opinion))
        return false;
    for (int place = 0; place < ranked; place++) {
        const Candidate *candidate = &trial->candidates[trial->ranking[place].index];
        Score score;
        if (!series_estimate(group->series, &candidate->whole.estimator, group->allowed,
                             group->estimates))
            return false;
        score.days =
            error_summary(group->estimates, opinion, trial->study->record.count, score.errors);
        const double distance = score.errors[ERROR_RMSE] + fabs(score.errors[ERROR_MBE]);
        if (score.days > most || (score.days == most && distance < least))
            safest = candidate, least = distance, most = score.days;
    }
    return !safest || fill_members(group, safest, true);
}

static StudyOutcome fill_group(Group *group) {
    Trial *trial = &group->series->trial;
    TimeStep step = step_of(group->example);
    group->has_own_errors = trial_scoring_days(trial, 0, step) >= FEWEST_ERRORS;
    step = group->has_own_errors ? step : STEP_ANY;
    const size_t half = (trial_scoring_days(trial, 0, step) + 1) / 2;
    const Variables required =
        trial_scoring_inputs(trial, inputs_of(group->example), step,
                             (size_t)clamp((double)half, FEWEST_ERRORS, AMPLE_ERRORS));
    if (trial_scoring_days(trial, required, step) < FEWEST_ERRORS)
        return STUDY_OK;
    group->allowed = required | (inputs_of(group->example) & ONLY(ELEVATION)) |
                     (ALL_VARIABLES & ~BASIC_VARIABLES);
    const StudyOutcome outcome = trial_rank(trial, required, group->allowed, step);
    int ranked = 0;
    while (outcome == STUDY_OK && ranked < trial->candidate_count &&
           isfinite(trial->ranking[ranked].key))
        ranked++;
    if (ranked == 0)
        return outcome;
    coverage_of(trial->study->record.days, trial->study->record.count, required, &group->coverage);
    mark_unlike(group, &trial->candidates[trial->ranking[0].index]);
    bool ok = !has_member(group, true) || fill_unlike_members(group, ranked);
    // The best may be undefined on some day; the next then takes it.
    for (int place = 0;
         place < ranked && ok && (has_member(group, false) || has_member(group, true)); place++) {
        const Candidate *candidate = &trial->candidates[trial->ranking[place].index];
        ok = fill_members(group, candidate, false) && fill_members(group, candidate, true);
    }
    return ok ? STUDY_OK : STUDY_NO_MEMORY;
}

StudyOutcome best_fit_fill(Series *series) {
    const Study *study = series->study;
    StudyOutcome outcome = trial_open(&series->trial, study, FEWEST_ERRORS, &series->note);
    if (series->note.text[0]) {
        message_prefix(&series->note, "no model was fitted: ");
        return outcome;
    }
    Group group = {series, .estimates = memory_array(study->record.count, sizeof(double))};
    outcome = group.estimates ? outcome : STUDY_NO_MEMORY;
    bool done[2][ONLY(RADIATION)] = {
        {true}, {true}}; // by step and inputs; without any there is nothing to try
    for (size_t i = 0; i < study->record.count && outcome == STUDY_OK; i++) {
        group.example = &study->record.days[i];
        bool *is_done = &done[step_of(group.example)][inputs_of(group.example)];
        if (!series_is_open(series, i) || *is_done)
            continue;
        *is_done = true;
        outcome = fill_group(&group);
    }
    memory_free(group.estimates);
    return outcome;
}
