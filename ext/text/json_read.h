// Reads JSON in place: the whole text is checked once, then walked without allocating.
#ifndef SOLAR_TEXT_JSON_READ_H
#define SOLAR_TEXT_JSON_READ_H

#include "text/format.h"
#include "text/span.h"

enum { JSON_MAX_DEPTH = 32, JSON_MAX_LENGTH = 256 * 1024, JSON_KEY_SIZE = 64 };

typedef enum {
    JSON_ABSENT,
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} JsonType;

typedef struct {
    JsonType type;
    Span source; // the value as written
} Json;

// Steps through an array or an object; any other value has no items.
typedef struct {
    Span rest;
    bool keyed;
    char key[JSON_KEY_SIZE]; // cut if it is longer
    Json value;
} JsonItems;

// Whether the text is meant as a JSON object, and not as a plain name or formula.
bool json_looks_like_object(Span text);

// Whether all of the text is one number, as it may stand in JSON.
bool json_is_number(Span text);

// On failure `why` completes a sentence that starts with what was read: "is not valid JSON: ...".
bool json_parse_object(Span text, Json *object, Message *why);

JsonItems json_items(Json container);
bool json_next(JsonItems *items);

// JSON_ABSENT when there is no such key.
Json json_member(Json object, const char *key);

// Fails, with a whole sentence, on a key that is repeated or not in the NULL-ended list.
enum { JSON_MOST_KEYS = 64 }; // in that list, as each has a bit that says whether it was seen
bool json_check_keys(Json object, const char *const *known, Message *why);

// Neither absent nor null.
static inline bool json_given(Json value) {
    return value.type > JSON_NULL;
}

// NAN unless the value is a finite number.
double json_number(Json value);

// Decodes a string. False if it is none, holds a NUL, or had to be cut.
bool json_string(Json value, char *out, size_t size);

// Reads an array of finite numbers and returns their count; -1 if it is none or too long.
int json_numbers(Json array, double *numbers, int most);

#endif
