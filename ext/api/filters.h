// Hands the comparisons that a query makes with a table's first column over to that table.
#ifndef SOLAR_API_FILTERS_H
#define SOLAR_API_FILTERS_H

#include <stddef.h>

#include "api/sqlite.h"

enum { MOST_FILTERS = 3 };

typedef struct {
    const char *sql;        // the operator
    sqlite3_value **values; // one, but for IN
    size_t count, capacity;
} Filter;

// Start from zeroes.
typedef struct {
    Filter items[MOST_FILTERS];
    int count;
} Filters;

// Claims them in a plan, as the values after the `passed` ones, and returns a code of 12 bits.
int filters_plan(sqlite3_index_info *plan, int passed);

// Copies the values that such a code stands for. Returns a SQLite result code.
int filters_take(Filters *filters, int code, sqlite3_value **values);
void filters_free(Filters *filters);

#endif
