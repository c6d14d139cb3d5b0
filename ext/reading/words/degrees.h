// Reads a latitude or a longitude as people write it.
#ifndef SOLAR_READING_WORDS_DEGREES_H
#define SOLAR_READING_WORDS_DEGREES_H

#include "text/span.h"

// Reads -33.9, 33,9 S, 33°54'S or +52:06:00 off the front of the text. NAN if there is none.
double degrees_take(Span *text);

// Whether a folded word, such as "s", "oeste" or "degw", makes degrees negative.
bool degrees_is_south_or_west(Span word);

#endif
