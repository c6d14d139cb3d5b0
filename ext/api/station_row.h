// Reads the row of a user's table on which a study's statement rests.
#ifndef SOLAR_API_STATION_ROW_H
#define SOLAR_API_STATION_ROW_H

#include "api/stations.h"

// The connection's mutex is held while a virtual table runs, which makes the value safe to read.
static inline sqlite3_value *station_cell(const Stations *stations, int column) {
    const int place = stations->query.places[column];
    return place < 0 ? NULL : sqlite3_column_value(stations->query.statement, place);
}

// Also sets the study's longitude. An error names the row.
bool station_row_read(Stations *stations, Almanac *almanac, Day *day, Message *why);

#endif
