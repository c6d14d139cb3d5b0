// Reduces words to one spelling, so that "Radiación", "RADIACION" and "radiacion" compare equal.
#ifndef SOLAR_TEXT_FOLD_H
#define SOLAR_TEXT_FOLD_H

#include "text/span.h"

enum { FOLDED_SIZE = 128 };

// Small letters without accents, digits and %, with nothing between the words. Other scripts stay
// as they are. What does not fit is cut.
typedef struct {
    char text[FOLDED_SIZE]; // ends in NUL
    size_t length;
    bool starts_word[FOLDED_SIZE]; // true at `length` too
} Folded;

// A word also starts at the capital in "maxTemp", and where letters and digits meet.
void fold(Span text, Folded *folded);

static inline Span folded_span(const Folded *folded) {
    return (Span){folded->text, folded->length};
}

// Takes the first item off a list whose items are set apart by `separator`.
Span list_take(Span *list, char separator);

// Whether the word is in a list that is written with spaces.
bool list_has(const char *list, Span word);
bool list_has_any_case(const char *list, Span word);

#endif
