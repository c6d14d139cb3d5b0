#include "study/series.h"

#include "base/memory.h"
#include "study/adapt.h"
#include "study/best_fit.h"

bool series_estimate(Series *series, const Estimator *estimator, Variables allowed,
                     double *estimates) {
    DayTable *table = &series->trial.table;
    if (!day_table_prepare(table, estimator->model))
        return false;
    estimator_run(estimator, table, 0, table->count, allowed, estimates);
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        if (day_is_dark(day))
            estimates[i] = estimator_radiation(estimator, day, allowed);
        else if (estimates[i] == 0)
            estimates[i] = DARKEST_CLEARNESS * day->sun.extraterrestrial;
    }
    return true;
}

// A row with no day or latitude cannot be checked against its sun, but its measurement is not lost.
static bool passes_through(const Day *day) {
    const double brightest_day = 48.6; // H0 at the South Pole in December
    if (day_is_placed(day))
        return day->valid & ONLY(RADIATION);
    return day->given & ONLY(RADIATION) && day->values[RADIATION] >= 0 &&
           day->values[RADIATION] <= brightest_day;
}

static bool take_measurements(Series *series) {
    const Study *study = series->study;
    Estimate *rows =
        memory_grow(series->rows, &series->capacity, study->record.count, sizeof *rows);
    if (!rows)
        return false;
    series->rows = rows;
    for (size_t i = 0; i < study->record.count; i++) {
        const bool measured = passes_through(&study->record.days[i]);
        rows[i] = (Estimate){measured ? study->record.days[i].values[RADIATION] : NO_NUMBER,
                             {NO_NUMBER, NO_NUMBER},
                             NO_NUMBER,
                             NO_NUMBER,
                             .source = measured ? SOURCE_MEASURED : SOURCE_NONE};
    }
    return true;
}

// For a model that comes with its coefficients. In solar_fill it has no interval.
static bool apply(Series *series, const Estimator *estimator) {
    const Study *study = series->study;
    double *estimates = memory_array(study->record.count, sizeof *estimates);
    const bool ok = estimates && series_estimate(series, estimator, ALL_VARIABLES, estimates);
    for (size_t i = 0; i < study->record.count && ok; i++) {
        if (!series_is_open(series, i) || isnan(estimates[i]))
            continue;
        const Day *day = &study->record.days[i];
        Estimate *row = &series->rows[i];
        if (study->choices.kind == STUDY_SERIES) {
            Belief belief = belief_uncalibrated(
                day, day_is_dark(day) ? 0 : estimates[i] / day->sun.extraterrestrial);
            const Submodel *submodel =
                estimator->submodels ? submodel_for(estimator->submodels, day->valid) : NULL;
            if (submodel && !isnan(submodel->noise + submodel->bias))
                belief = (Belief){belief.clearness, submodel->noise, submodel->bias, submodel->bias,
                                  belief.pattern};
            estimate_from_belief(row, day, &belief);
        }
        row->radiation = estimates[i];
        row->model = estimator->model;
        row->source = estimator->model->kind == KIND_FORM ? SOURCE_STATION : SOURCE_WORLD;
    }
    memory_free(estimates);
    return ok;
}

// The sets that the user named; then, unless they replace it, FAO's advice for a place with no
// measurements.
static bool apply_published(Series *series) {
    static const char *const usual[] = {"fao56", "hargreaves_inland"};
    const StudyChoices *choices = &series->study->choices;
    bool ok = true;
    for (size_t i = 0; model_at(i) && ok; i++) {
        const Estimator estimator = estimator_of(model_at(i));
        if (estimator.usable && !model_has_submodels(model_at(i)) &&
            choices_name(choices, model_at(i)))
            ok = apply(series, &estimator);
    }
    for (size_t i = 0; i < COUNT_OF(usual) && ok; i++) {
        const Estimator estimator = estimator_of(model_called(usual[i]));
        if (choices_allow(choices, estimator.model) &&
            !choices_allow(choices, model_called("adaptive")) &&
            !choices_name(choices, model_called("world")))
            ok = apply(series, &estimator);
    }
    return ok;
}

static bool has_rivals_to_adaptive(const StudyChoices *choices) {
    for (size_t i = 0; model_at(i); i++)
        if (model_at(i)->shape != SHAPE_WORLD && choices_allow(choices, model_at(i)))
            return true;
    return false;
}

// An input in another unit gives nonsense, so it is left out if the station has a sound one.
static void drop_wrong_units(Study *study) {
    Variables wrong = 0;
    for (Variables left = study->record.given & ~ONLY(RADIATION); left;) {
        const Variable variable = take_variable(&left);
        wrong |= study_doubts_unit(study, variable) ? ONLY(variable) : 0;
    }
    wrong |= wrong & TEMPERATURE_RANGE ? TEMPERATURE_RANGE : 0;
    if (pattern_of(study->record.given & ~wrong) < HAS_CLOUD && pattern_of(wrong) >= HAS_CLOUD)
        return;
    for (size_t i = 0; i < study->record.count && wrong; i++)
        day_forget(&study->record.days[i], wrong);
}

static StudyOutcome estimate_open_rows(Series *series, const Network *network) {
    const StudyChoices *choices = &series->study->choices;
    const Estimator *fit = choices->fit;
    if (fit && (fit->submodels || !model_has_submodels(fit->model)) && !apply(series, fit))
        return STUDY_NO_MEMORY;
    if (!fit && has_rivals_to_adaptive(choices)) {
        const StudyOutcome outcome = best_fit_fill(series);
        if (choices_allow(choices, model_called("adaptive"))) // which needs no trial
            series->note.text[0] = '\0';
        if (outcome != STUDY_OK || !apply_published(series))
            return outcome == STUDY_OK ? STUDY_NO_MEMORY : outcome;
    }
    return adapt_fill(series, network);
}

// Where the models that the user chose have failed a row.
static void remark_on_choices(Series *series) {
    const StudyChoices *choices = &series->study->choices;
    if (!choices->fit && !json_given(choices->models) && !json_given(choices->also))
        return;
    for (size_t i = 0; i < series->study->record.count; i++) {
        const Day *day = &series->study->record.days[i];
        Estimate *row = &series->rows[i];
        const bool is_left = series_is_open(series, i) || row->source == SOURCE_CLIMATE;
        if (row->caution != CAUTION_NONE)
            continue;
        if (is_left && json_given(choices->models) && pattern_of(day->valid) >= HAS_CLOUD)
            row->caution = CAUTION_NOT_LISTED;
        else if (row->model && choices->fit && row->model != choices->fit->model)
            row->caution = CAUTION_NOT_FITTED;
        else if (row->model && choices->kind == STUDY_SERIES &&
                 row->radiation > (brightest_clearness(day) + 0.04) * day->sun.extraterrestrial)
            row->caution = CAUTION_BRIGHT;
    }
}

StudyOutcome series_make(Series *series, Study *study, const Network *network) {
    series->study = study;
    message_set(&series->note, "%s", "");
    if (study->choices.kind == STUDY_SERIES)
        drop_wrong_units(study);
    day_table_set(&series->trial.table, study->record.days, study->record.count);
    if (!take_measurements(series))
        return STUDY_NO_MEMORY;
    const StudyOutcome outcome =
        study_can_estimate(study) ? estimate_open_rows(series, network) : STUDY_OK;
    if (outcome == STUDY_OK && study_can_estimate(study))
        remark_on_choices(series);
    if (!study_append_findings(
            study, study->choices.kind == STUDY_SERIES ? ALL_VARIABLES : study->choices.needed,
            &series->note) &&
        !study_can_estimate(study))
        message_set(&series->note, "no model was fitted: no row has both a day and a latitude");
    return outcome;
}

void series_free(Series *series) {
    memory_free(series->rows);
    memory_free(series->neighbours);
    trial_free(&series->trial);
}

void estimate_append_caution(const Estimate *estimate, Message *note) {
    static const char *const cautions[][2] = {
        [CAUTION_NONE] = {"", ""},
        [CAUTION_SEASON] = {"outside the seasons that were measured, so less certain", ""},
        [CAUTION_RANGE] = {"the day's ",
                           " is far outside the range that was measured, so less certain"},
        [CAUTION_STEP] = {"too few ",
                          " were measured to give errors of their own, so less certain"},
        [CAUTION_UNSEEN] = {"the ",
                            " is beyond what the world model has seen, so this may be far off"},
        [CAUTION_NOT_LISTED] =
            {"no model of the list can estimate this day; add one that takes its inputs", ""},
        [CAUTION_NOT_FITTED] = {"the given fit is for other inputs, or another time step", ""},
        [CAUTION_BRIGHT] = {"the model gives more than a clear sky does, so this may be far off",
                            ""}};
    if (estimate->caution != CAUTION_NONE)
        message_append(note, "%s%s%s%s", note_joint(note), cautions[estimate->caution][0],
                       estimate->caution_subject ? estimate->caution_subject : "",
                       cautions[estimate->caution][1]);
}

void series_append_note(const Series *series, size_t row, Message *note) {
    estimate_append_caution(&series->rows[row], note);
    if (series->note.text[0])
        message_append(note, "%s%s", note_joint(note), series->note.text);
}
