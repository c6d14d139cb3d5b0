// The station of a table's current row, and its position.
#ifndef SOLAR_READING_ROWS_ROW_STATION_H
#define SOLAR_READING_ROWS_ROW_STATION_H

#include "reading/source.h"

// *station is NULL for a row of quality flags, which is no record.
bool row_station(Source *source, SourceTable *table, Station **station, Problem *why);

// The position as the row itself has it; and with what the options, the preamble and any lists say.
bool row_own_place(const SourceTable *table, Place *place, Problem *why);
bool row_place(const Source *source, SourceTable *table, const Station *station, Place *place,
               Problem *why);

#endif
