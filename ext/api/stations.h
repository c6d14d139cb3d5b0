// Reads a user's table one station at a time, for the studies.
#ifndef SOLAR_API_STATIONS_H
#define SOLAR_API_STATIONS_H

#include "api/station_query.h"
#include "api/table.h"

enum { MAX_STUDY_DEPTH = 8 }; // studies of views of studies

// Start from zeroes, but for the first two.
typedef struct {
    StudyKind kind;
    bool keeps_labels; // the `day` of each row, as the table has it

    Study study;            // the station last read
    sqlite3_value *station; // NULL when the table has no such column
    sqlite3_value **labels;

    StudyOptions options;
    StationQuery query;
    bool on_row; // the statement rests on the next station's first row
    size_t day_capacity, label_capacity;
} Stations;

// SQLITE_ROW with the next station, SQLITE_DONE, or an error with its reason in query->why.
int stations_next(Stations *stations, TableQuery *query);
void stations_close(Stations *stations);

// The result code of an outcome other than STUDY_OK.
int study_failure(StudyOutcome outcome, Message *why);

#endif
