// Converts a table's current row to the standard units, as its schema says.
#ifndef SOLAR_READING_ROWS_STANDARD_ROW_H
#define SOLAR_READING_ROWS_STANDARD_ROW_H

#include "reading/source.h"

// *is_record is false for a row that has neither a date nor a value, and for a summary.
bool standard_row(const Source *source, SourceTable *table, const Station *station, Row *row,
                  bool *is_record, Problem *why);

#endif
