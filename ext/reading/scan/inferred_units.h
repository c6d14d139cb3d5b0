// Finds the units that nothing states, if just one unit could give the values.
#ifndef SOLAR_READING_SCAN_INFERRED_UNITS_H
#define SOLAR_READING_SCAN_INFERRED_UNITS_H

#include "reading/schema.h"

// The variables whose unit rests on their values, once the stated units are taken.
Variables inferred_units_wanted(const Schema *schema);

// The samples must be sorted, and the kind of the rows known. Any doubt is left in the schema.
void inferred_units_settle(Schema *schema, const CellTable *cells, const Samples *samples);

#endif
