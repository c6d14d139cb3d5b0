// Reads the values of a user's JSON options, where a number may be written as text too.
#ifndef SOLAR_TEXT_JSON_OPTION_H
#define SOLAR_TEXT_JSON_OPTION_H

#include "text/json_read.h"

enum { OPTION_TEXT_SIZE = 256 };

// A string's text, or any other value as it is written.
Span option_text(Json value, char text[OPTION_TEXT_SIZE]);

// An absent option leaves the number as it is, and null or another missing value makes it NAN.
bool option_number(Json options, const char *key, double low, double high, double *number,
                   Message *why);

#endif
