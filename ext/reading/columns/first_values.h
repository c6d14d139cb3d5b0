// A first look at what each column holds, which its name alone may not tell.
#ifndef SOLAR_READING_COLUMNS_FIRST_VALUES_H
#define SOLAR_READING_COLUMNS_FIRST_VALUES_H

#include "reading/schema.h"

// Fills in each column's `first`, and goes back to the first row. It also copies the first cell of
// a column called "station", by which some publishers are known.
bool first_values_read(Schema *schema, CellTable *cells, char first_station[FOLDED_SIZE],
                       Problem *why);

#endif
