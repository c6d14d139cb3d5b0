#include "text/json_read.h"

#include "base/numeric.h"
#include "text/number.h"
#include "text/utf8.h"

static const char escape_letters[] = "\"\\/bfnrt";
static const char escape_meanings[] = "\"\\/\b\f\n\r\t";

static void skip_spaces(Span *rest) {
    while (rest->length > 0 && is_space(rest->text[0]))
        *rest = span_after(*rest, 1);
}

static bool skip_word(Span *rest, const char *word) {
    if (!span_starts_with(*rest, word))
        return false;
    *rest = span_after(*rest, strlen(word));
    return true;
}

static bool skip_punctuation(Span *rest, const char *mark) {
    skip_spaces(rest);
    return skip_word(rest, mark);
}

static bool take_code_unit(Span *rest, uint32_t *unit) {
    if (rest->length < 6 || !span_starts_with(*rest, "\\u"))
        return false;
    *unit = 0;
    for (size_t i = 2; i < 6; i++) {
        const char c = to_lower(rest->text[i]);
        if (!is_digit(c) && (c < 'a' || c > 'f'))
            return false;
        *unit = *unit * 16 + (uint32_t)(is_digit(c) ? c - '0' : c - 'a' + 10);
    }
    *rest = span_after(*rest, 6);
    return true;
}

// Decodes one byte or escape of a string into `out`, and returns its length; 0 if it is malformed.
static size_t take_character(Span *rest, char out[UTF8_LONGEST]) {
    if (rest->length == 0 || (unsigned char)rest->text[0] < ' ')
        return 0;
    if (rest->text[0] != '\\') {
        out[0] = rest->text[0];
        *rest = span_after(*rest, 1);
        return 1;
    }
    uint32_t code;
    if (take_code_unit(rest, &code)) {
        Span after = *rest;
        uint32_t low;
        if (take_code_unit(&after, &low) && utf16_pair(code, low)) {
            code = utf16_pair(code, low);
            *rest = after;
        }
        return utf8_encode(code, out);
    }
    const char *letter =
        rest->length > 1 && rest->text[1] ? strchr(escape_letters, rest->text[1]) : NULL;
    if (!letter)
        return 0;
    out[0] = escape_meanings[letter - escape_letters];
    *rest = span_after(*rest, 2);
    return 1;
}

static bool skip_string(Span *rest) {
    if (!skip_punctuation(rest, "\""))
        return false;
    char ignored[UTF8_LONGEST];
    while (!skip_word(rest, "\""))
        if (take_character(rest, ignored) == 0)
            return false;
    return true;
}

static bool skip_number(Span *rest) {
    double ignored;
    (void)skip_word(rest, "-");
    const size_t length = number_scan(*rest, MARK_POINT, &ignored);
    *rest = span_after(*rest, length);
    return length > 0;
}

static Json take_value(Span *rest, int depth);

static bool skip_items(Span *rest, bool keyed, int depth) {
    const char *closer = keyed ? "}" : "]";
    if (depth >= JSON_MAX_DEPTH)
        return false;
    if (skip_punctuation(rest, closer))
        return true;
    do {
        if (keyed && !(skip_string(rest) && skip_punctuation(rest, ":")))
            return false;
        if (take_value(rest, depth + 1).type == JSON_ABSENT)
            return false;
    } while (skip_punctuation(rest, ","));
    return skip_punctuation(rest, closer);
}

// JSON_ABSENT if the text is malformed, and `rest` then starts at the fault.
static Json take_value(Span *rest, int depth) {
    skip_spaces(rest);
    const char *start = rest->text;
    JsonType type;
    if (skip_word(rest, "{"))
        type = skip_items(rest, true, depth) ? JSON_OBJECT : JSON_ABSENT;
    else if (skip_word(rest, "["))
        type = skip_items(rest, false, depth) ? JSON_ARRAY : JSON_ABSENT;
    else if (span_starts_with(*rest, "\""))
        type = skip_string(rest) ? JSON_STRING : JSON_ABSENT;
    else if (skip_word(rest, "null"))
        type = JSON_NULL;
    else if (skip_word(rest, "true") || skip_word(rest, "false"))
        type = JSON_BOOLEAN;
    else
        type = skip_number(rest) ? JSON_NUMBER : JSON_ABSENT;
    return (Json){type, span_between(start, rest->text)};
}

bool json_looks_like_object(Span text) {
    return skip_punctuation(&text, "{");
}

bool json_is_number(Span text) {
    Span rest = text;
    if (!skip_number(&rest) || rest.length > 0)
        return false;
    // We read .5, 5. and 05 too, but other readers of JSON do not.
    (void)skip_word(&text, "-");
    const char *point = memchr(text.text, '.', text.length);
    const bool has_bare_point =
        point && (point == text.text ||
                  !is_digit(span_first(span_after(text, (size_t)(point - text.text) + 1))));
    const bool has_leading_zero = text.text[0] == '0' && is_digit(span_first(span_after(text, 1)));
    return !has_bare_point && !has_leading_zero;
}

bool json_parse_object(Span text, Json *object, Message *why) {
    *object = (Json){JSON_ABSENT, text};
    if (text.length > JSON_MAX_LENGTH)
        return message_set(why, "is longer than the limit of %d bytes", JSON_MAX_LENGTH);
    if (!json_looks_like_object(text))
        return message_set(why, "is not a JSON object: '%.*s'", SPAN_SHOWN(text));
    Span rest = text;
    *object = take_value(&rest, 0);
    skip_spaces(&rest);
    if (object->type == JSON_OBJECT && rest.length == 0)
        return true;
    if (rest.length == 0)
        return message_set(why, "is not valid JSON: it ends too soon");
    const bool after_opener = rest.text[-1] == '[' || rest.text[-1] == '{';
    message_set(why, "is not valid JSON at byte %zu, '%.*s'", text.length - rest.length + 1,
                SPAN_SHOWN(rest));
    if (after_opener)
        message_append(why, " (keys need double quotes; the nesting limit is %d)", JSON_MAX_DEPTH);
    return false;
}

JsonItems json_items(Json container) {
    if (container.type != JSON_ARRAY && container.type != JSON_OBJECT)
        return (JsonItems){.rest = span_of("")};
    return (JsonItems){.rest = span_after(container.source, 1),
                       .keyed = container.type == JSON_OBJECT};
}

bool json_next(JsonItems *items) {
    (void)skip_punctuation(&items->rest, ",");
    if (items->keyed) {
        (void)json_string(take_value(&items->rest, 0), items->key, sizeof items->key);
        (void)skip_punctuation(&items->rest, ":");
    }
    items->value = take_value(&items->rest, 0);
    return items->value.type != JSON_ABSENT;
}

Json json_member(Json object, const char *key) {
    for (JsonItems items = json_items(object); items.keyed && json_next(&items);)
        if (strcmp(items.key, key) == 0)
            return items.value;
    return (Json){JSON_ABSENT, span_of("")};
}

bool json_check_keys(Json object, const char *const *known, Message *why) {
    uint64_t seen = 0;
    for (JsonItems items = json_items(object); json_next(&items);) {
        size_t at = 0;
        while (known[at] && strcmp(known[at], items.key) != 0)
            at++;
        if (!known[at]) {
            message_set(why, "unknown option '%s'; the options are ", items.key);
            for (size_t i = 0; known[i]; i++)
                message_list_item(why, i == 0, known[i]);
            return false;
        }
        if (seen >> at & 1)
            return message_set(why, "option '%s' is given twice", items.key);
        seen |= UINT64_C(1) << at;
    }
    return true;
}

double json_number(Json value) {
    double number = NO_NUMBER;
    if (value.type == JSON_NUMBER)
        (void)number_parse(value.source, MARK_POINT, &number);
    return number;
}

bool json_string(Json value, char *out, size_t size) {
    out[0] = '\0';
    if (value.type != JSON_STRING)
        return false;
    size_t length = 0;
    for (Span rest = span_after(value.source, 1); rest.length > 1;) {
        char character[UTF8_LONGEST];
        const size_t taken = take_character(&rest, character);
        if (taken == 0 || character[0] == '\0' || length + taken >= size) {
            out[utf8_whole_length(out, length)] = '\0';
            return false;
        }
        memcpy(out + length, character, taken);
        length += taken;
    }
    out[length] = '\0';
    return true;
}

int json_numbers(Json array, double *numbers, int most) {
    if (array.type != JSON_ARRAY)
        return -1;
    int count = 0;
    for (JsonItems items = json_items(array); json_next(&items); count++) {
        if (count == most)
            return -1;
        numbers[count] = json_number(items.value);
        if (isnan(numbers[count]))
            return -1;
    }
    return count;
}
