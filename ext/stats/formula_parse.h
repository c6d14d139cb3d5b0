// Reads a user's formula.
#ifndef SOLAR_STATS_FORMULA_PARSE_H
#define SOLAR_STATS_FORMULA_PARSE_H

#include "stats/formula.h"
#include "text/format.h"
#include "text/span.h"

// On failure `why` points at the place.
bool formula_parse(Span text, Formula *formula, Message *why);

// The number of the parameter with this name; -1 if there is none.
int formula_parameter(const Formula *formula, Span name);

#endif
