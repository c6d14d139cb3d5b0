// A stretch of someone else's text, and ASCII-only tests that ignore the host's locale.
#ifndef SOLAR_TEXT_SPAN_H
#define SOLAR_TEXT_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const char *text;
    size_t length;
} Span;

// The two arguments of a "%.*s" that quotes a user's value in a message, cut if it is long.
#define SPAN_SHOWN(span) span_shown_length(span), (span).text

static inline Span span_of(const char *text) {
    return (Span){text, strlen(text)};
}

static inline Span span_between(const char *start, const char *end) {
    return (Span){start, (size_t)(end - start)};
}

static inline Span span_after(Span span, size_t skipped) {
    return (Span){span.text + skipped, span.length - skipped};
}

// These two give NUL for an empty span.
static inline char span_first(Span span) {
    return *(span.length > 0 ? span.text : "");
}

static inline char span_last(Span span) {
    return *(span.length > 0 ? span.text + span.length - 1 : "");
}

static inline const char *span_end(Span span) {
    return span.text + span.length;
}

static inline bool span_has(Span span, char c) {
    return memchr(span.text, c, span.length) != NULL;
}

static inline bool span_equal(Span left, Span right) {
    return left.length == right.length && memcmp(left.text, right.text, left.length) == 0;
}

static inline bool span_starts_with(Span span, const char *prefix) {
    const size_t length = strlen(prefix);
    return span.length >= length && memcmp(span.text, prefix, length) == 0;
}

static inline Span span_without_byte_order_marks(Span span) {
    while (span_starts_with(span, "\xEF\xBB\xBF"))
        span = span_after(span, 3);
    return span;
}

// Unlike strchr(), it never finds NUL.
static inline bool is_one_of(char c, const char *characters) {
    return c != '\0' && strchr(characters, c) != NULL;
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char to_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

static inline Span span_leading_letters(Span span) {
    size_t length = 0;
    while (length < span.length && is_letter(span.text[length]))
        length++;
    return (Span){span.text, length};
}

// Fowler, Noll and Vo's FNV-1a.
static inline uint64_t span_hash(Span span) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < span.length; i++)
        hash = (hash ^ (unsigned char)span.text[i]) * UINT64_C(0x100000001B3);
    return hash;
}

// Equality in any letter case.
bool span_matches(Span span, const char *word);

// Where the word first stands in the span; NULL if nowhere.
const char *span_find(Span span, const char *word);

// Drops ASCII spaces, no-break spaces and byte-order marks from both ends.
Span span_trim(Span span);

// At most 60 bytes, ending on a whole character.
int span_shown_length(Span span);

static inline Span span_shown(Span span) {
    return (Span){span.text, (size_t)span_shown_length(span)};
}

// The number of single-letter edits between the two, in any letter case; for "did you mean".
int span_distance(Span span, const char *word);

#endif
