// Reads and checks a study's options.
#include "study/options.h"

#include "base/memory.h"
#include "text/json_option.h"
#include "text/when.h"

const char *column_name(int column) {
    static const char *const others[] = {"day", "latitude", "station", "longitude"};
    return column < VARIABLE_COUNT ? variable_name((Variable)column)
                                   : others[column - VARIABLE_COUNT];
}

static bool read_unit(Json value, StudyOptions *options, Message *why) {
    char text[OPTION_TEXT_SIZE];
    if (json_given(value))
        options->unit = unit_named(option_text(value, text), why);
    return options->unit != NULL;
}

static bool read_columns(Json columns, StudyOptions *options, Message *why) {
    if (json_given(columns) && columns.type != JSON_OBJECT)
        return message_set(why, "\"columns\" must be an object such as {\"radiation\":\"Q\"}");
    for (JsonItems items = json_items(columns); json_next(&items);) {
        int column = 0;
        while (column < COLUMN_COUNT && !span_matches(span_of(items.key), column_name(column)))
            column++;
        if (column == COLUMN_COUNT) {
            message_set(why, "\"columns\" has the key '%s', which is not one of ", items.key);
            for (int i = 0; i < COLUMN_COUNT; i++)
                message_list_item(why, i == 0, column_name(i));
            return false;
        }
        options->ignored[column] = items.value.type == JSON_NULL;
        if (!options->ignored[column] &&
            !json_string(items.value, options->columns[column], COLUMN_NAME_SIZE))
            return message_set(why, "the column for '%s' must be a name of up to %d bytes, or null",
                               items.key, COLUMN_NAME_SIZE - 1);
        if (column < VARIABLE_COUNT)
            options->named |= ONLY(column);
    }
    return true;
}

static bool read_models(Json root, const char *key, Json *models, Variables *named, Message *why) {
    const Json names = json_member(root, key);
    for (JsonItems items = json_items(names); !items.keyed && json_next(&items);) {
        char text[OPTION_TEXT_SIZE];
        const Model *model = model_named(option_text(items.value, text), KIND_FORM, why);
        if (!model)
            return false;
        if (model->kind == KIND_DIFFUSE)
            return message_set(
                why, "'%s' is a diffuse correlation, not a model of global radiation", model->name);
        *models = names;
        *named |= model_inputs(model) | model->optional_inputs;
    }
    if (json_given(names) && !json_given(*models))
        return message_set(why, "\"%s\" must be a list such as [\"angstrom\",\"cubic\"]", key);
    return true;
}

static bool read_test_from(Json value, Period *period, Message *why) {
    char text[OPTION_TEXT_SIZE];
    if (!json_given(value))
        return true;
    if (when_day_from_text(option_text(value, text), period, why) && period->year != 0)
        return true;
    return message_set(why, "test_from %.*s is not a date such as \"2009-01-01\"",
                       SPAN_SHOWN(value.source));
}

struct GivenFit {
    Estimator estimator;
    Submodels submodels;
    char text[]; // of a fit that came as a string, as json_object() makes of a stored one
};

static bool read_fit(Json value, StudyOptions *options, Message *why) {
    if (!json_given(value))
        return true;
    struct GivenFit *fit = memory_array(1, sizeof *fit + value.source.length + 1);
    if (!fit)
        return message_no_memory(why);
    options->given_fit = fit;
    const Span text =
        json_string(value, fit->text, value.source.length + 1) ? span_of(fit->text) : value.source;
    if (!estimator_read(text, true, &fit->estimator, &fit->submodels, why))
        return false;
    options->choices.fit = &fit->estimator;
    if (json_given(options->choices.models) || json_given(options->choices.also))
        return message_set(
            why, "\"fit\" takes the place of fitting, so it cannot go with a list of models");
    if (!fit->estimator.usable)
        return message_set(why, "the \"fit\" is one that failed; its \"message\" says why");
    return true;
}

static bool read_neighbours(Json value, StudyChoices *choices, Message *why) {
    if (!json_given(value))
        return true;
    // json_object() writes SQL's FALSE as 0.
    const double number = json_number(value);
    if (value.type != JSON_BOOLEAN && number != 0 && number != 1)
        return message_set(why, "\"neighbours\" must be true or false");
    choices->neighbours = span_matches(value.source, "true") || number == 1;
    return true;
}

const char *totals_period_name(TotalsPeriod period) {
    static const char *const names[TOTALS_PERIOD_COUNT] = {[BY_YEAR] = "year",
                                                           [BY_MONTH] = "month",
                                                           [BY_MEAN_MONTH] = "mean_month",
                                                           [BY_MEAN_YEAR] = "mean_year"};
    return names[period];
}

static bool refuse_period(Json value, Message *why) {
    message_set(why, "by %.*s is not one of ", SPAN_SHOWN(value.source));
    for (int period = 0; period < TOTALS_PERIOD_COUNT; period++)
        message_list_item(why, period == 0, totals_period_name((TotalsPeriod)period));
    message_append(why, ", or a list of them");
    return false;
}

static bool add_period(Json value, TotalsPeriods *periods, Message *why) {
    char text[OPTION_TEXT_SIZE];
    const Span name = span_trim(option_text(value, text));
    for (int period = 0; period < TOTALS_PERIOD_COUNT; period++) {
        if (span_matches(name, totals_period_name((TotalsPeriod)period))) {
            *periods |= ONLY(period);
            return true;
        }
    }
    return refuse_period(value, why);
}

static bool read_periods(Json value, TotalsPeriods *periods, Message *why) {
    if (!json_given(value))
        return true;
    *periods = 0;
    if (value.type != JSON_ARRAY)
        return add_period(value, periods, why);
    for (JsonItems items = json_items(value); json_next(&items);)
        if (!add_period(items.value, periods, why))
            return false;
    return *periods != 0 || refuse_period(value, why);
}

// Each study takes the keys of the one before it, and more.
#define TABLE_KEYS "latitude", "elevation", "unit", "columns"
#define MODEL_KEYS "models", "also", "objective", "test_from", TABLE_KEYS
#define SERIES_KEYS "neighbours", "fit", "longitude", MODEL_KEYS

const char *const series_option_keys[] = {SERIES_KEYS, NULL};

static const char *const *keys_of(StudyKind kind) {
    static const char *const table_keys[] = {TABLE_KEYS, NULL};
    static const char *const model_keys[] = {MODEL_KEYS, NULL};
    static const char *const totals_keys[] = {"by", SERIES_KEYS, NULL};
    static const char *const *const keys[] = {[STUDY_QC] = table_keys,
                                              [STUDY_COMPARE] = model_keys,
                                              [STUDY_FILL] = model_keys,
                                              [STUDY_SERIES] = series_option_keys,
                                              [STUDY_TOTALS] = totals_keys};
    return keys[kind];
}

static bool read_place(Json root, StudyOptions *options, Message *why) {
    const VariableInfo *elevation = variable_info(ELEVATION);
    return option_number(root, "longitude", -180, 360, &options->longitude, why) &&
           option_number(root, "latitude", -90, 90, &options->latitude, why) &&
           option_number(root, "elevation", elevation->low, elevation->high, &options->elevation,
                         why);
}

// What the user's table holds.
static bool read_table_options(Json root, StudyOptions *options, Message *why) {
    return read_place(root, options, why) && read_unit(json_member(root, "unit"), options, why) &&
           read_columns(json_member(root, "columns"), options, why);
}

// Which models to use. A fit comes last, as it refuses to go with a list.
static bool read_model_options(Json root, StudyOptions *options, Message *why) {
    StudyChoices *choices = &options->choices;
    return read_models(root, "models", &choices->models, &options->named, why) &&
           read_models(root, "also", &choices->also, &options->named, why) &&
           read_fit(json_member(root, "fit"), options, why);
}

// How to fit them.
static bool read_fitting_options(Json root, StudyChoices *choices, Message *why) {
    return read_neighbours(json_member(root, "neighbours"), choices, why) &&
           fitter_read_objective(root, &choices->objective, why) &&
           read_test_from(json_member(root, "test_from"), &choices->test_from, why);
}

bool study_options_read(Span text, StudyKind kind, StudyOptions *options, Message *why) {
    const bool is_series = kind == STUDY_SERIES || kind == STUDY_TOTALS;
    *options = (StudyOptions){.latitude = NO_NUMBER,
                              .longitude = NO_NUMBER,
                              .elevation = NO_NUMBER,
                              .unit = &radiation_units[0],
                              .by = ONLY(BY_YEAR),
                              .choices = {.kind = is_series ? STUDY_SERIES : kind,
                                          .needed = is_series ? ALL_VARIABLES : BASIC_VARIABLES,
                                          .neighbours = is_series}};
    Json root = {JSON_ABSENT};
    if (text.length > 0 && !json_parse_object(text, &root, why))
        return message_prefix(why, "the options argument ");
    if (!json_check_keys(root, keys_of(kind), why))
        return false;
    if (!read_table_options(root, options, why) || !read_model_options(root, options, why))
        return false;
    if (!read_fitting_options(root, &options->choices, why) ||
        !read_periods(json_member(root, "by"), &options->by, why))
        return false;
    // There is nothing to lend to a model that is not fitted here.
    options->choices.neighbours &=
        !options->choices.fit && choices_allow(&options->choices, model_called("adaptive"));
    options->choices.needed |= options->named;
    options->read = kind == STUDY_QC ? ALL_VARIABLES : options->choices.needed;
    return true;
}

void study_options_free(StudyOptions *options) {
    memory_free(options->given_fit);
}
