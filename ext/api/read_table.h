// A user's table or view as a table of cells, for solar_read('table:name').
#ifndef SOLAR_API_READ_TABLE_H
#define SOLAR_API_READ_TABLE_H

#include "api/table.h"
#include "reading/tables/cell_table.h"

// Start from zeroes, but for the query.
typedef struct {
    TableQuery *query;
    int result; // SQLite's code, if it was SQLite that failed
} TableHost;

// For SqlTables.open; `host` is a TableHost.
CellTable *read_table_open(void *host, const char *source, const FileOptions *options,
                           Problem *why);

#endif
