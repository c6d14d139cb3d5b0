#include "study/fill.h"

#include "base/sort.h"
#include "study/trial.h"

enum {
    FEWEST_ERRORS = 30, // to fit a model and say how far it may be off
    AMPLE_ERRORS = 100  // to keep an input that most measured days lack
};

static const double brightest_day = 48.6; // H0 at the South Pole in December, in MJ/m²

static Variables inputs_of(const Day *day) {
    return day->valid & (WEATHER | ONLY(ELEVATION));
}

static bool is_gap(const Study *study, const Filled *filled, size_t day, Variables inputs) {
    return !filled[day].source && inputs_of(&study->days[day]) == inputs;
}

static bool learn_intervals(Trial *trial, const Candidate *candidate, Variables allowed,
                            IntervalTable *table) {
    (void)trial_score(trial, candidate, allowed);
    HeldOutDay *errors = memory_array(trial->study->measured, sizeof *errors);
    if (!errors)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < trial->study->count; i++)
        if (!isnan(trial->targets[i]))
            errors[count++] = (HeldOutDay){trial->study->days[i].sun.extraterrestrial,
                                           trial->estimates[i], trial->targets[i]};
    const bool learned = interval_learn(table, errors, count);
    memory_free(errors);
    return learned;
}

static StudyOutcome fill_group(Trial *trial, Variables inputs, Filled *filled) {
    const Study *study = trial->study;
    const size_t half = (trial_scoring_days(trial, 0) + 1) / 2;
    const Variables required = trial_scoring_inputs(
        trial, inputs, (size_t)clamp((double)half, FEWEST_ERRORS, AMPLE_ERRORS));
    const Variables allowed = required | (inputs & ONLY(ELEVATION));
    const size_t scoring_days = trial_choose_days(trial, required);
    if (scoring_days < FEWEST_ERRORS)
        return STUDY_OK;

    Keyed *order = trial->ranking;
    size_t ranked = 0;
    for (int i = 0; i < trial->candidate_count; i++) {
        if (interrupted(study->interrupt))
            return STUDY_INTERRUPTED;
        const Score score = trial_score(trial, &trial->candidates[i], allowed);
        if (score.days == scoring_days)
            order[ranked++] = (Keyed){score.rmse, (size_t)i};
    }
    sort_keyed(order, ranked);

    // The best may be undefined on a day unlike any that was measured; the next then takes it.
    for (size_t place = 0; place < ranked; place++) {
        const Candidate *candidate = &trial->candidates[order[place].index];
        IntervalTable table = {.seasons = 0};
        for (size_t i = 0; i < study->count; i++) {
            const Day *day = &study->days[i];
            const double estimate =
                is_gap(study, filled, i, inputs)
                    ? estimator_radiation(&candidate->whole.estimator, day, allowed)
                    : NO_NUMBER;
            if (isnan(estimate))
                continue;
            if (table.seasons == 0 && !learn_intervals(trial, candidate, allowed, &table))
                return STUDY_NO_MEMORY;
            filled[i] = (Filled){estimate, candidate->whole.estimator.model->name,
                                 interval_around(&table, day->sun.extraterrestrial, estimate)};
        }
    }
    return STUDY_OK;
}

static StudyOutcome fill_from_fits(const Study *study, Filled *filled, Message *reason) {
    Trial trial = {0};
    StudyOutcome outcome = trial_open(&trial, study, reason);
    if (outcome == STUDY_OK && !reason->text[0] && study->measured < FEWEST_ERRORS)
        message_set(reason, "too few rows have valid radiation: %zu, and it takes %d",
                    study->measured, FEWEST_ERRORS);
    bool done[ONLY(RADIATION)] = {true}; // by set of inputs; the empty set cannot be filled
    for (size_t i = 0; i < study->count && outcome == STUDY_OK && !reason->text[0]; i++) {
        const Variables inputs = inputs_of(&study->days[i]);
        if (filled[i].source || done[inputs])
            continue;
        done[inputs] = true;
        if (!trial.candidates)
            outcome = trial_fit(&trial, true);
        if (outcome == STUDY_OK)
            outcome = fill_group(&trial, inputs, filled);
    }
    trial_free(&trial);
    return outcome;
}

static void fill_from_set(const Study *study, const Model *model, Filled *filled) {
    const Estimator estimator = estimator_of(model);
    for (size_t i = 0; i < study->count; i++) {
        if (filled[i].source)
            continue;
        filled[i].radiation = estimator_radiation(&estimator, &study->days[i], ALL_VARIABLES);
        filled[i].source = isnan(filled[i].radiation) ? NULL : model->name;
    }
}

// The sets that the user named, or else FAO's advice for a place with no measurements.
static void fill_from_published(const Study *study, Filled *filled) {
    static const char *const usual[] = {"fao56", "hargreaves_inland"};
    for (size_t i = 0; model_at(i); i++)
        if (model_is_listed(study->choices.models, model_at(i)))
            fill_from_set(study, model_at(i), filled); // a form estimates nothing here
    Message unused;
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        fill_from_set(study, model_named(span_of(usual[i]), KIND_PUBLISHED, &unused), filled);
}

// A row with no day or latitude cannot be checked against its sun, but its measurement is not lost.
static bool passes_through(const Day *day) {
    if (day_is_placed(day))
        return day->valid & ONLY(RADIATION);
    return day->given & ONLY(RADIATION) && day->values[RADIATION] >= 0 &&
           day->values[RADIATION] <= brightest_day;
}

StudyOutcome fill_station(const Study *study, Filled *filled, Message *note) {
    for (size_t i = 0; i < study->count; i++) {
        const Day *day = &study->days[i];
        const bool measured = passes_through(day);
        filled[i] = (Filled){measured ? day->values[RADIATION] : NO_NUMBER,
                             measured ? "measured" : NULL,
                             {NO_NUMBER, NO_NUMBER}};
    }
    const StudyOutcome outcome = fill_from_fits(study, filled, note);
    if (note->text[0])
        message_prefix(note, "no model was fitted: ");
    (void)study_append_findings(study, WEATHER, note);
    fill_from_published(study, filled);
    return outcome;
}
