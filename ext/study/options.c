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
    return json_given(*models) || !json_given(names) ||
           message_set(why, "\"%s\" must be a list such as [\"angstrom\",\"cubic\"]", key);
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
    struct GivenFit *fit = options->given_fit =
        memory_array(1, sizeof *fit + value.source.length + 1);
    if (!fit)
        return message_no_memory(why);
    const Span text =
        json_string(value, fit->text, value.source.length + 1) ? span_of(fit->text) : value.source;
    if (!estimator_read(text, true, &fit->estimator, &fit->submodels, why))
        return false;
    options->choices.fit = &fit->estimator;
    if (json_given(options->choices.models) || json_given(options->choices.also))
        return message_set(
            why, "\"fit\" takes the place of fitting, so it cannot go with a list of models");
    return fit->estimator.usable ||
           message_set(why, "the \"fit\" is one that failed; its \"message\" says why");
}

static bool read_neighbours(Json value, StudyChoices *choices, Message *why) {
    if (!json_given(value))
        return true;
    // json_object() writes SQL's FALSE as 0.
    choices->neighbours = span_matches(value.source, "true") || json_number(value) == 1;
    return value.type == JSON_BOOLEAN || json_number(value) == choices->neighbours ||
           message_set(why, "\"neighbours\" must be true or false");
}

static bool read_keys(Json root, StudyOptions *options, Message *why) {
    static const char *const keys[] = {"neighbours", "fit",       "longitude", "models",
                                       "also",       "objective", "test_from", "latitude",
                                       "elevation",  "unit",      "columns",   NULL};
    static const int first_key[] = {
        [STUDY_SERIES] = 0, [STUDY_FILL] = 3, [STUDY_COMPARE] = 3, [STUDY_QC] = 7};
    StudyChoices *choices = &options->choices;
    return json_check_keys(root, keys + first_key[choices->kind], why) &&
           option_number(root, "longitude", -180, 360, &options->longitude, why) &&
           option_number(root, "latitude", -90, 90, &options->latitude, why) &&
           option_number(root, "elevation", -500, 9000, &options->elevation, why) &&
           read_unit(json_member(root, "unit"), options, why) &&
           read_columns(json_member(root, "columns"), options, why) &&
           read_models(root, "models", &choices->models, &options->named, why) &&
           read_models(root, "also", &choices->also, &options->named, why) &&
           read_fit(json_member(root, "fit"), options, why) &&
           read_neighbours(json_member(root, "neighbours"), choices, why) &&
           fitter_read_objective(root, &choices->objective, why) &&
           read_test_from(json_member(root, "test_from"), &choices->test_from, why);
}

bool study_options_read(Span text, StudyKind kind, StudyOptions *options, Message *why) {
    *options = (StudyOptions){
        .latitude = NO_NUMBER,
        .longitude = NO_NUMBER,
        .elevation = NO_NUMBER,
        .unit = &radiation_units[0],
        .choices = {kind, .needed = kind == STUDY_SERIES ? ALL_VARIABLES : BASIC_VARIABLES,
                    .neighbours = kind == STUDY_SERIES}};
    Json root = {JSON_ABSENT};
    if (text.length > 0 && !json_parse_object(text, &root, why))
        return message_prefix(why, "the options argument ");
    if (!read_keys(root, options, why))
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
