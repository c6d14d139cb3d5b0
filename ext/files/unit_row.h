// Tells a row of units from a row of names.
#ifndef SOLAR_FILES_UNIT_ROW_H
#define SOLAR_FILES_UNIT_ROW_H

#include "text/span.h"

// In brackets, or made only of the names of units and signs such as % and °. It must not be empty.
bool looks_like_unit(Span text);

#endif
