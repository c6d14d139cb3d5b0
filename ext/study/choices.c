// Tells which models a study may use.
#include "study/choices.h"

static bool is_listed(Json names, const Model *model) {
    for (JsonItems items = json_items(names); json_next(&items);) {
        char name[MESSAGE_SIZE];
        if (json_string(items.value, name, sizeof name) &&
            span_matches(span_trim(span_of(name)), model->name))
            return true;
    }
    return false;
}

bool choices_name(const StudyChoices *choices, const Model *model) {
    return is_listed(choices->models, model) || is_listed(choices->also, model);
}

// A series rests on `adaptive` alone. The other studies try the classic models.
static bool is_usual(StudyKind kind, const Model *model) {
    if (kind == STUDY_SERIES)
        return model->shape == SHAPE_WORLD && model->kind == KIND_FORM;
    return !model->on_request && model->kind != KIND_DIFFUSE;
}

bool choices_allow(const StudyChoices *choices, const Model *model) {
    return (is_usual(choices->kind, model) && !json_given(choices->models)) ||
           choices_name(choices, model);
}
