// The number in a cell that was read as it is written.
#ifndef SOLAR_READING_WORDS_WRITTEN_NUMBER_H
#define SOLAR_READING_WORDS_WRITTEN_NUMBER_H

#include "files/cell.h"

// NAN for what is not a number.
double written_number(const Cell *cell);

// What follows the number in "2.8 h", where the text is such; else empty.
Span written_unit(Span text, double *number);

#endif
