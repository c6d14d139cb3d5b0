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
