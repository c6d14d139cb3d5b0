// Whether weather could give a variable's values in some unit.
#ifndef SOLAR_READING_SCAN_POSSIBLE_UNITS_H
#define SOLAR_READING_SCAN_POSSIBLE_UNITS_H

#include "reading/schema.h"

// The variable's sample must be sorted, and not empty.
bool unit_is_possible(const Samples *samples, const Schema *schema, Variable variable,
                      const Unit *unit);

// Whether a value in the standard unit is more sunshine or radiation than any day has.
bool exceeds_any_day(Variable variable, double value);

#endif
