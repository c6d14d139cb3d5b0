// The date and time of a table's current row.
#ifndef SOLAR_READING_ROWS_ROW_DATE_H
#define SOLAR_READING_ROWS_ROW_DATE_H

#include "reading/source.h"

// The date and time as they are written. The scan tries styles other than the schema's.
bool row_moment(const SourceTable *table, const DateStyle *style, Moment *moment, Problem *why);

// Sets the row's period, time and zone.
bool row_date(SourceTable *table, Row *row, Problem *why);

// Whether the row has a word such as "Total" where its date belongs.
bool row_is_summary(const SourceTable *table);

#endif
