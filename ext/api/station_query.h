// Makes the SELECT that reads a user's table for a study.
#ifndef SOLAR_API_STATION_QUERY_H
#define SOLAR_API_STATION_QUERY_H

#include "api/sqlite.h"
#include "study/options.h"
#include "text/span.h"

typedef struct {
    sqlite3_stmt *statement;  // the rows, station by station
    int places[COLUMN_COUNT]; // of each column in it; -1 for one that the table lacks
} StationQuery;

// Returns a SQLite result code.
int station_query_prepare(sqlite3 *db, Span table, const StudyOptions *options, StationQuery *query,
                          Message *why);

#endif
