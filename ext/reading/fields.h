// Takes apart the free text above a table, where each line has a layout of its own.
#ifndef SOLAR_READING_FIELDS_H
#define SOLAR_READING_FIELDS_H

#include "text/span.h"

// Reads -33.9, 33,9 S, 33°54'S or +52:06:00 off the front of the text. NAN if there is none.
double take_degrees(Span *text);

// Takes a line, without its end.
Span take_line(Span *text);

// Takes a field, trimmed and without quotes. A separator of ' ' stands for any blanks.
Span take_field(Span *line, char separator);

Span without_comment_mark(Span line);

// The first of tab, ';', ',' and '|' that the line has; else ' '.
char separator_of(Span line);

#endif
