// Writes JSON into a Buffer, with the commas. `key` is NULL for an item of an array.
#ifndef SOLAR_TEXT_JSON_WRITE_H
#define SOLAR_TEXT_JSON_WRITE_H

#include <stdint.h>

#include "text/buffer.h"

// `bracket` is '{' or '[' to open, and '}' or ']' to close.
void json_open(Buffer *out, const char *key, char bracket);
void json_close(Buffer *out, char bracket);

void json_put_null(Buffer *out, const char *key);
void json_put_integer(Buffer *out, const char *key, int64_t value);
void json_put_string(Buffer *out, const char *key, const char *text);

// A value that is JSON already.
void json_put_written(Buffer *out, const char *key, Span json);

// null unless finite. A whole number keeps its ".0", so that SQL does not divide it as an integer.
void json_put_number(Buffer *out, const char *key, double value);
void json_put_numbers(Buffer *out, const char *key, const double *values, int count);

#endif
