#include "text/json_option.h"

#include "text/number.h"

Span option_text(Json value, char text[OPTION_TEXT_SIZE]) {
    return json_string(value, text, OPTION_TEXT_SIZE) ? span_of(text) : value.source;
}

bool option_number(Json options, const char *key, double low, double high, double *number,
                   Message *why) {
    const Json value = json_member(options, key);
    char text[OPTION_TEXT_SIZE];
    if (value.type == JSON_ABSENT)
        return true;
    if (number_parse(option_text(value, text), MARK_EITHER, number) > NUMBER_MISSING)
        return message_set(why, "%s %.*s is not a number", key, SPAN_SHOWN(value.source));
    return !(*number < low || *number > high) ||
           message_set(why, "%s %g is outside %g..%g", key, *number, low, high);
}
