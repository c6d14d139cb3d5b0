// Makes the series of one station after another, for solar_series, solar_fill and solar_totals.
#ifndef SOLAR_API_SERIES_CURSOR_H
#define SOLAR_API_SERIES_CURSOR_H

#include "api/stations.h"
#include "study/series.h"

// Start from zeroes.
typedef struct {
    StudyCursor base;
    Almanac *almanac; // set once the cursor is open
    Series series;
    Network network;
} SeriesCursor;

// The results that a query reads. Text in a column that none of them rests on is no error.
typedef struct {
    bool et0, diffuse, longitude;
} SeriesUses;

// Reads the options and, if the stations can lend to one another, the whole table once. It returns
// a SQLite result code. solar_fill has no need of it.
int series_cursor_open(SeriesCursor *cursor, TableQuery *query, StudyKind kind, SeriesUses uses);

// These take a SeriesCursor, or a struct that starts with one. The first makes the series of the
// station that was read last.
StudyOutcome series_cursor_make(void *cursor);
int series_cursor_rewind(TableQuery *query);
void series_cursor_close(void *cursor);

#endif
