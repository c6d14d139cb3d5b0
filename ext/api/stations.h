// Reads a user's table one station at a time, for the studies.
#ifndef SOLAR_API_STATIONS_H
#define SOLAR_API_STATIONS_H

#include "api/station_query.h"
#include "api/table.h"

enum { MAX_STUDY_DEPTH = 8 }; // studies of views of studies

// Start from zeroes, but for the first four.
typedef struct {
    StudyKind kind;
    bool keeps_labels; // the `day` of each row, as the table has it

    // The columns that no result of this query rests on. What is no number there counts as missing.
    Variables spare;
    bool spare_longitude;

    Study study;            // the station last read
    sqlite3_value *station; // NULL when the table has no such column
    sqlite3_value **labels;

    Span table;
    StudyOptions options;
    StationQuery query;
    bool started, on_row; // the second: the statement rests on the next station's first row
    size_t label_capacity;
    // From the first pass: every station's key, in order.
    bool in_first_pass;
    sqlite3_value **keys;
    size_t key_count, key_capacity;
} Stations;

// These return SQLite result codes, with the reason for an error in query->why.

// Reads the options and finds the columns. stations_next() does it if need be.
int stations_open(Stations *stations, TableQuery *query);

// SQLITE_ROW with the next station, or SQLITE_DONE.
int stations_next(Stations *stations, TableQuery *query);
void stations_close(Stations *stations);

// Whether stations may borrow from one another.
bool stations_are_a_network(const Stations *stations);

// The first pass reads every station, whatever the query's filters, and numbers them. After a
// rewind the chosen stations are read from the start, and have those same numbers.
int stations_start_first_pass(Stations *stations, TableQuery *query);
int stations_rewind(Stations *stations, TableQuery *query);

// Each study's cursor starts with this.
typedef struct {
    Stations stations;
    size_t row, rows; // of the present station's result
} StudyCursor;

#define STUDY_TABLE .arguments = "table_name, options", .reads_data = true, .takes_filters = true

// Steps to the next row, and when a station's are used up, studies the next station.
int study_next_row(TableQuery *query, StudyOutcome (*study_station)(void *cursor));

static inline void give_value(Call *call, sqlite3_value *value) {
    if (value)
        sqlite3_result_value(call->context, value);
}

// Text that lasts for ever, or NULL.
static inline void give_word(Call *call, const char *word) {
    sqlite3_result_text(call->context, word, -1, SQLITE_STATIC);
}

static inline void give_unless_empty(Call *call, const char *text) {
    if (text[0])
        give_text(call, text);
}

#endif
