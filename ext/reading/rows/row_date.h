// The date and time of the row that a table rests on.
#ifndef SOLAR_READING_ROWS_ROW_DATE_H
#define SOLAR_READING_ROWS_ROW_DATE_H

#include "reading/source.h"

// As they are written, in a style that need not be the schema's.
bool row_moment(const SourceTable *table, const DateStyle *style, Moment *moment, Problem *why);

// Sets the row's period, time and zone.
bool row_date(SourceTable *table, Row *row, Problem *why);

// Whether the row has a word such as "Total" where its date belongs.
bool row_is_summary(const SourceTable *table);

#endif
