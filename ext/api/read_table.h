// A user's table or view as a grid, for solar_read('table:name').
#ifndef SOLAR_API_READ_TABLE_H
#define SOLAR_API_READ_TABLE_H

#include "api/table.h"
#include "reading/grid.h"

// Start from zeroes, but for the query.
typedef struct {
    TableQuery *query;
    int result; // SQLite's code, if it was SQLite that failed
} TableHost;

// For Tables.open; `host` is a TableHost.
Grid *grid_of_table(void *host, const char *source, const FileOptions *options, Message *why);

#endif
