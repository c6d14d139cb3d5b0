// Runs the steps that fill a station's rows, and writes the station's note.
#include "study/series.h"

#include "base/memory.h"
#include "study/adapt.h"
#include "study/best_fit.h"
#include "study/given_fit.h"

// An input in another unit gives nonsense, so it is left out. If it is the station's only main
// input, it stays, and the note says what is wrong with it.
static void drop_wrong_units(StationRecord *record) {
    Variables wrong = 0;
    for (Variables left = record->given & ~ONLY(RADIATION); left;) {
        const Variable variable = take_variable(&left);
        if (record_has_wrong_unit(record, variable))
            wrong |= ONLY(variable);
    }
    if (wrong & TEMPERATURE_RANGE)
        wrong |= TEMPERATURE_RANGE;
    const bool is_needed = has_main_input(wrong) && !has_main_input(record->given & ~wrong);
    if (wrong && !is_needed)
        record_make_missing(record, wrong, 0, record->count);
}

// A row with no day or latitude cannot be checked against its sun, but its measurement is not lost.
static bool has_measurement(const Day *day) {
    if (day_is_placed(day))
        return day->valid & ONLY(RADIATION);
    return day->given & ONLY(RADIATION) && day->values[RADIATION] >= 0 &&
           day->values[RADIATION] <= HIGHEST_EXTRATERRESTRIAL;
}

// False when memory runs out.
static bool take_measurements(Series *series) {
    const size_t count = series_count(series);
    Estimate *rows = memory_grow(series->rows, &series->capacity, count, sizeof *rows);
    if (!rows)
        return false;
    series->rows = rows;
    for (size_t i = 0; i < count; i++) {
        const Day *day = series_day(series, i);
        const bool measured = has_measurement(day);
        rows[i] = (Estimate){.radiation = measured ? day->values[RADIATION] : NO_NUMBER,
                             .interval = {NO_NUMBER, NO_NUMBER},
                             .error = NO_NUMBER,
                             .lasting_error = NO_NUMBER,
                             .source = measured ? SOURCE_MEASURED : SOURCE_NONE};
    }
    return true;
}

// Whether any model besides `world` and `adaptive` may be used.
static bool allows_classic_model(const StudyChoices *choices) {
    for (size_t i = 0; i < model_count(); i++)
        if (model_at(i)->shape != SHAPE_WORLD && choices_allow(choices, model_at(i)))
            return true;
    return false;
}

static StudyOutcome fill_by_classic_models(Series *series) {
    const StudyOutcome outcome = best_fit_fill(series);
    if (outcome != STUDY_OK)
        return outcome;
    // It does not matter that no model was fitted, if `adaptive` is there to take the rows.
    if (choices_allow(&series->study->choices, model_called("adaptive")))
        note_clear(&series->note);
    return published_sets_fill(series) ? STUDY_OK : STUDY_NO_MEMORY;
}

static Caution caution_on_choices(const Series *series, size_t i) {
    const StudyChoices *choices = &series->study->choices;
    const Day *day = series_day(series, i);
    const Estimate *row = &series->rows[i];
    const bool has_no_model = series_is_open(series, i) || row->source == SOURCE_CLIMATE;
    if (has_no_model && json_given(choices->models) && has_main_input(day->valid))
        return CAUTION_NOT_LISTED;
    if (!row->model)
        return CAUTION_NONE;
    if (choices->fit && row->model != choices->fit->model)
        return CAUTION_NOT_FITTED;
    if (choices->kind == STUDY_SERIES &&
        row->radiation > highest_believable_clearness(day) * day->sun.extraterrestrial)
        return CAUTION_BRIGHT;
    return CAUTION_NONE;
}

// Marks the rows that the user's own choice of models has failed.
static void add_cautions_on_choices(Series *series) {
    const StudyChoices *choices = &series->study->choices;
    if (!choices->fit && !json_given(choices->models) && !json_given(choices->also))
        return;
    for (size_t i = 0; i < series_count(series); i++)
        if (series->rows[i].caution == CAUTION_NONE)
            series->rows[i].caution = caution_on_choices(series, i);
}

static StudyOutcome fill_open_rows(Series *series, const Network *network) {
    const StudyChoices *choices = &series->study->choices;
    StudyOutcome outcome = STUDY_OK;
    if (choices->fit)
        outcome = given_fit_fill(series, choices->fit) ? STUDY_OK : STUDY_NO_MEMORY;
    else if (allows_classic_model(choices))
        outcome = fill_by_classic_models(series);
    if (outcome == STUDY_OK)
        outcome = adapt_fill(series, network);
    if (outcome == STUDY_OK)
        add_cautions_on_choices(series);
    return outcome;
}

StudyOutcome series_make(Series *series, Study *study, const Network *network) {
    StationRecord *record = &study->record;
    series->study = study;
    note_clear(&series->note);
    if (study->choices.kind == STUDY_SERIES)
        drop_wrong_units(record);
    day_table_set(&series->table, record->days, record->count);
    if (!take_measurements(series))
        return STUDY_NO_MEMORY;
    const bool can_estimate = record_has_whole_days(record);
    const StudyOutcome outcome = can_estimate ? fill_open_rows(series, network) : STUDY_OK;
    // Rows that are parts of days have a finding, which says why they get no estimates.
    const bool has_findings =
        note_append_findings(&series->note, &record->findings, study->choices.needed);
    if (!can_estimate && !has_findings)
        message_set(&series->note, "no model was fitted: no row has both a day and a latitude");
    return outcome;
}

void series_free(Series *series) {
    memory_free(series->rows);
    memory_free(series->neighbours);
    validation_free(&series->validation);
    day_table_free(&series->table);
}

void series_append_note(const Series *series, size_t row, Message *note) {
    estimate_append_caution(&series->rows[row], note);
    if (series->note.text[0])
        message_append(note, "%s%s", note_joint(note), series->note.text);
}
