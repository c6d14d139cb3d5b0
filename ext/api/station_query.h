// Makes the SELECT that reads a user's table for a study.
#ifndef SOLAR_API_STATION_QUERY_H
#define SOLAR_API_STATION_QUERY_H

#include "api/table.h"
#include "study/options.h"
#include "text/span.h"

// How the table's own station column compares text.
typedef enum { COLLATE_BINARY, COLLATE_RTRIM, COLLATE_NOCASE } Collation;

typedef struct {
    sqlite3_stmt *statement;  // the rows, station by station
    int places[COLUMN_COUNT]; // of each column in it; -1 for one that the table lacks
    Variables variables;      // those that it has
    Collation collation;
} StationQuery;

// Reads only the stations that pass the caller's filters, if `filtered`. Returns a SQLite result
// code, with its reason in caller->why.
int station_query_prepare(TableQuery *caller, Span table, const StudyOptions *options,
                          bool filtered, StationQuery *query);

// Whether two values of the station column are one station, as the table's GROUP BY has it.
bool station_query_same(const StationQuery *query, sqlite3_value *a, sqlite3_value *b);

#endif
