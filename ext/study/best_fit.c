// Groups the open rows by their inputs, and fills each group by its best model.
#include "study/best_fit.h"

#include "base/memory.h"
#include "study/seasons.h"

// Counts of held-out errors, both set by judgement.
enum {
    FEWEST_ERRORS = 30, // to fit a model and say how far it may be off
    AMPLE_ERRORS = 100  // to keep an input that most of the measured days lack
};

// The open rows that have the same inputs and time step.
typedef struct {
    Series *series;
    Variables inputs;
    TimeStep step;
    Variables allowed; // the inputs that the models may use
    double *estimates; // room for one of each day
} Group;

// A row that is unlike the measured ones has a caution.
typedef enum { USUAL_ROWS, UNUSUAL_ROWS } RowSort;

static Variables inputs_of(const Day *day) {
    return day->valid & (WEATHER | ONLY(ELEVATION));
}

static bool is_member(const Group *group, size_t row) {
    const Day *day = series_day(group->series, row);
    return series_is_open(group->series, row) && inputs_of(day) == group->inputs &&
           step_of(day) == group->step;
}

static bool is_member_of_sort(const Group *group, size_t row, RowSort sort) {
    const bool is_unusual = group->series->rows[row].caution != CAUTION_NONE;
    return is_member(group, row) && is_unusual == (sort == UNUSUAL_ROWS);
}

static bool has_rows(const Group *group, RowSort sort) {
    for (size_t i = 0; i < series_count(group->series); i++)
        if (is_member_of_sort(group, i, sort))
            return true;
    return false;
}

// The functions from here on that return a bool are false when memory runs out.

static bool learn_intervals(const Group *group, const Candidate *candidate, IntervalTable *table) {
    CrossValidation *validation = &group->series->validation;
    validation_estimate(validation, candidate, group->allowed);
    HeldOutDay *days = memory_array(candidate->score.days, sizeof *days);
    if (!days)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < series_count(group->series); i++)
        if (!isnan(validation->targets[i]))
            days[count++] =
                (HeldOutDay){.extraterrestrial = series_day(group->series, i)->sun.extraterrestrial,
                             .estimate = validation->estimates[i],
                             .measured = validation->targets[i]};
    const bool ok = interval_learn(table, days, count);
    memory_free(days);
    return ok;
}

// The model's held-out errors say nothing of unusual rows, so those get assumed errors.
static bool fill_rows(const Group *group, const Candidate *candidate, RowSort sort) {
    Series *series = group->series;
    IntervalTable intervals;
    if (!has_rows(group, sort))
        return true;
    if (!series_run_model(series, &candidate->whole.estimator, group->allowed, group->estimates))
        return false;
    if (sort == USUAL_ROWS && !learn_intervals(group, candidate, &intervals))
        return false;
    for (size_t i = 0; i < series_count(series); i++) {
        const Day *day = series_day(series, i);
        const double estimate = group->estimates[i], h0 = day->sun.extraterrestrial;
        if (!is_member_of_sort(group, i, sort) || isnan(estimate))
            continue;
        Estimate *row = &series->rows[i];
        if (sort == USUAL_ROWS) {
            estimate_set_from_interval(row, day, estimate,
                                       interval_around(&intervals, h0, estimate));
        } else {
            const KEstimate k = k_with_assumed_errors(day, estimate / h0);
            estimate_set_from_k(row, day, &k);
        }
        estimate_set_model(row, candidate->whole.estimator.model);
    }
    return true;
}

// `required` are the inputs of the scoring days, and `has_own_errors` says whether those days are
// of the group's time step.
static void caution_unusual_rows(const Group *group, Variables required, bool has_own_errors) {
    Series *series = group->series;
    const SolarFit *best = &validation_ranked(&series->validation, 0)->whole;
    Coverage coverage;
    coverage_of(&series->study->record, required, &coverage);
    for (size_t i = 0; i < series_count(series); i++) {
        const Day *day = series_day(series, i);
        Estimate *row = &series->rows[i];
        if (!is_member(group, i) || day_is_dark(day))
            continue;
        if (!has_own_errors) {
            row->caution = CAUTION_STEP;
            row->caution_subject = group->step == STEP_MONTH ? "months" : "single days";
        } else if (coverage_lacks(&coverage, day)) {
            row->caution = CAUTION_SEASON;
        } else if (best->estimator.model->kind == KIND_FORM) {
            row->caution_subject = ranges_exceeded(&best->ranges, day);
            row->caution = row->caution_subject ? CAUTION_RANGE : CAUTION_NONE;
        }
    }
}

// `adaptive` can learn only from rows of the group's own time step. Without those it is `world`.
static bool fit_second_opinion(const Group *group, Submodels *submodels) {
    DayTable *table = &group->series->table;
    if (usual_step(table->days, table->count) != group->step) {
        world_submodels(group->step, submodels);
        return true;
    }
    RidgeSums sums;
    Evidence evidence;
    if (!adaptive_gather(table, (EvidenceChoices){.step = group->step}, &sums, &evidence))
        return false;
    adaptive_fit(&evidence, ALL_PATTERNS, submodels);
    memory_free(evidence.totals);
    return true;
}

// What `adaptive` makes of the unusual rows, and NAN for the rest. It keeps to `world` wherever the
// station gives no evidence, so it cannot run away as a form may.
static bool get_second_opinion(const Group *group, double *opinion) {
    Estimator estimator = estimator_of(model_called("adaptive"));
    estimator.usable = true;
    estimator.submodels = memory_array(1, sizeof *estimator.submodels);
    const bool ok = estimator.submodels && fit_second_opinion(group, estimator.submodels) &&
                    series_run_model(group->series, &estimator, group->inputs, opinion);
    memory_free(estimator.submodels);
    for (size_t i = 0; i < series_count(group->series); i++)
        if (!is_member_of_sort(group, i, UNUSUAL_ROWS))
            opinion[i] = NO_NUMBER;
    return ok;
}

// Without sunshine, the opinion is moved a part of the way to the form with one coefficient, which
// carries well from season to season. That part was set by judgement.
static bool temper_opinion(const Group *group, double *opinion) {
    const double part = 0.25;
    const CrossValidation *validation = &group->series->validation;
    const Model *simplest = model_called("hargreaves_samani");
    if (group->allowed & ONLY(SUNSHINE))
        return true;
    for (int place = 0; place < validation->ranked_count; place++) {
        const Estimator *estimator = &validation_ranked(validation, place)->whole.estimator;
        if (estimator->model != simplest)
            continue;
        if (!series_run_model(group->series, estimator, group->allowed, group->estimates))
            return false;
        for (size_t i = 0; i < series_count(group->series); i++)
            opinion[i] += (group->estimates[i] - opinion[i]) * part;
    }
    return true;
}

// Of the ranked models that estimate the most unusual rows, the nearest to the opinion fills them.
// Its bias counts twice, once within the RMSE, since a bias is what spoils a total.
static bool fill_by_nearest_model(const Group *group, const double *opinion) {
    const CrossValidation *validation = &group->series->validation;
    const Candidate *nearest = NULL;
    double least_distance = UNBOUNDED;
    size_t most_rows = 1;
    for (int place = 0; place < validation->ranked_count; place++) {
        const Candidate *candidate = validation_ranked(validation, place);
        if (!series_run_model(group->series, &candidate->whole.estimator, group->allowed,
                              group->estimates))
            return false;
        double errors[ERROR_KIND_COUNT];
        const size_t rows =
            error_summary(group->estimates, opinion, series_count(group->series), errors);
        const double distance = errors[ERROR_RMSE] + fabs(errors[ERROR_MBE]);
        if (rows > most_rows || (rows == most_rows && distance < least_distance)) {
            nearest = candidate;
            least_distance = distance;
            most_rows = rows;
        }
    }
    return !nearest || fill_rows(group, nearest, UNUSUAL_ROWS);
}

static bool fill_unusual_rows(const Group *group) {
    if (!has_rows(group, UNUSUAL_ROWS))
        return true;
    double *opinion = memory_array(series_count(group->series), sizeof *opinion);
    if (!opinion)
        return false;
    const bool ok = get_second_opinion(group, opinion) && temper_opinion(group, opinion) &&
                    fill_by_nearest_model(group, opinion);
    memory_free(opinion);
    return ok;
}

// The best model may be undefined on some day, which the next best then takes.
static bool fill_in_order_of_rank(const Group *group) {
    const CrossValidation *validation = &group->series->validation;
    for (int place = 0; place < validation->ranked_count; place++) {
        if (!has_rows(group, USUAL_ROWS) && !has_rows(group, UNUSUAL_ROWS))
            break;
        const Candidate *candidate = validation_ranked(validation, place);
        if (!fill_rows(group, candidate, USUAL_ROWS) || !fill_rows(group, candidate, UNUSUAL_ROWS))
            return false;
    }
    return true;
}

static StudyOutcome fill_group(Group *group) {
    const Study *study = group->series->study;
    CrossValidation *validation = &group->series->validation;
    const bool has_own_errors = count_scoring_days(study, 0, group->step) >= FEWEST_ERRORS;
    const TimeStep scored_step = has_own_errors ? group->step : STEP_ANY;
    const size_t half = (count_scoring_days(study, 0, scored_step) + 1) / 2;
    const size_t enough = (size_t)clamp((double)half, FEWEST_ERRORS, AMPLE_ERRORS);
    const Variables required = choose_scoring_inputs(study, group->inputs, scored_step, enough);
    if (count_scoring_days(study, required, scored_step) < FEWEST_ERRORS)
        return STUDY_OK;
    // Rain and the other variables that no classic form takes do not make groups, so any may be
    // used.
    group->allowed =
        required | (group->inputs & ONLY(ELEVATION)) | (ALL_VARIABLES & ~BASIC_VARIABLES);
    const StudyOutcome outcome = validation_rank(validation, required, group->allowed, scored_step);
    if (outcome != STUDY_OK || validation->ranked_count == 0)
        return outcome;
    caution_unusual_rows(group, required, has_own_errors);
    return fill_unusual_rows(group) && fill_in_order_of_rank(group) ? STUDY_OK : STUDY_NO_MEMORY;
}

static StudyOutcome fill_groups(Series *series, double *estimates) {
    bool is_done[STEP_COUNT][(WEATHER | ONLY(ELEVATION)) + 1] = {{false}};
    StudyOutcome outcome = STUDY_OK;
    for (size_t i = 0; i < series_count(series) && outcome == STUDY_OK; i++) {
        const Day *day = series_day(series, i);
        Group group = {.series = series, .inputs = inputs_of(day), .step = step_of(day)};
        if (!series_is_open(series, i) || group.inputs == 0 || is_done[group.step][group.inputs])
            continue;
        is_done[group.step][group.inputs] = true;
        group.estimates = estimates;
        outcome = fill_group(&group);
    }
    return outcome;
}

StudyOutcome best_fit_fill(Series *series) {
    if (!validation_is_possible(series->study, FEWEST_ERRORS, &series->note)) {
        message_prefix(&series->note, "no model was fitted: ");
        return STUDY_OK;
    }
    if (!validation_open(&series->validation, series->study, &series->table))
        return STUDY_NO_MEMORY;
    double *estimates = memory_array(series_count(series), sizeof *estimates);
    const StudyOutcome outcome = estimates ? fill_groups(series, estimates) : STUDY_NO_MEMORY;
    memory_free(estimates);
    return outcome;
}
