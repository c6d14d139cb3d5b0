// Gives each variable's column the unit that is stated for it, if any is.
#ifndef SOLAR_READING_SCAN_STATED_UNITS_H
#define SOLAR_READING_SCAN_STATED_UNITS_H

#include "reading/options.h"
#include "reading/schema.h"

void stated_units_take(Schema *schema, const CellTable *cells, const ReadOptions *options);

#endif
