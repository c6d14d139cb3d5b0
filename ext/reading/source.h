// A source as the stages share it: its options, its tables and its stations. A table here is one
// file, one sheet or one SQL table. Every problem is a whole sentence.
#ifndef SOLAR_READING_SOURCE_H
#define SOLAR_READING_SOURCE_H

#include "base/interrupt.h"
#include "reading/options.h"
#include "reading/schema.h"
#include "reading/station_list.h"

// How the host opens 'table:name'. It returns NULL on failure.
typedef struct {
    CellTable *(*open)(void *host, const char *source, const FileOptions *options, Problem *why);
    void *host;
} SqlTables;

// What is remembered from one row of a table to the next.
typedef struct {
    Site later_site;    // of a file that was joined to the first
    int64_t later_line; // where that file starts; 0 if there is none
    int last_year;
    const Station *placed_station; // the one that the next two are for
    Place overruling_place;        // it counts before the row's own
    Place fallback_place;          // it counts where the row has none
} RowMemory;

typedef struct {
    const char *name;
    int number;
    const Input *input; // NULL for a SQL table
    CellTable *cells;   // while it is open
    Schema schema;
    bool has_schema;
    bool is_prose;       // it could not be opened, and has too few figures to be a record
    bool is_passed_over; // it is no record, but lies beside one
    int64_t row_count;   // if the scan saw them all; else -1
    RowMemory memory;
} SourceTable;

// Start from zeroes.
typedef struct {
    const char *source;
    Inputs inputs;
    SourceTable *items;
    size_t count;
} TableList;

// Free the list even if it fails.
bool table_list_find(TableList *list, const char *source, const FileOptions *options, Problem *why);
void table_list_free(TableList *list);

// Start from zeroes, but for the first two.
typedef struct {
    SqlTables sql_tables;
    Interrupt interrupt;
    ReadOptions options;
    TableList tables;
    StationList stations;
    StationList given_places;  // from the option `stations`
    StationList listed_places; // that the source lists, in a preamble or a file of their own
    bool has_new_stations;     // that the scan did not know, so no row is known to be the last
} Source;

// The first opens a table's cells as they are. The second goes back to the first row of a table
// that has a schema, opening it if need be; its columns are then those of the schema.
bool source_open_table(const Source *source, SourceTable *table, const FileOptions *options,
                       Problem *why);
bool source_reopen_table(const Source *source, SourceTable *table, Problem *why);
void source_close_table(SourceTable *table);

void source_close(Source *source);

#endif
