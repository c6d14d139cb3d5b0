// The plumbing that every table-valued function shares. A table supplies its rows, one by one.
#ifndef SOLAR_API_TABLE_H
#define SOLAR_API_TABLE_H

#include "api/call.h"
#include "api/filters.h"

enum { MOST_ARGUMENTS = 5 };

typedef struct {
    sqlite3 *db;
    sqlite3 *user_db; // has the tables that a 'table:' source names, and gets the user's interrupt
    Connection *connection;
    sqlite3_value *arguments[MOST_ARGUMENTS]; // NULL for one that is not given
    Filters filters;
    const char *used; // if it takes filters: '1' for each of its columns that the query reads
    void *cursor;     // the table's own, zeroed at the start of each scan
    Message why;      // what goes with a result code other than SQLITE_ROW and SQLITE_DONE
} TableQuery;

typedef struct Table {
    // Lists with commas. The extra columns are HIDDEN, and are numbered on from the visible ones.
    const char *columns;
    const char *arguments;     // may be NULL
    const char *extra_columns; // may be NULL
    size_t cursor_size;
    int (*next)(TableQuery *query);
    void (*column)(Call *call, const void *cursor, int column);
    void (*close)(void *cursor); // may be NULL
    bool reads_data;             // a table or a file: it is dear to start, and no schema may use it
    bool takes_filters;          // it applies them itself
    // Starts again with the same arguments and other filters, as in a join. It returns a result
    // code. Where it is NULL, the cursor is closed and zeroed instead.
    int (*rewind)(TableQuery *query);
} Table;

extern const sqlite3_module table_module;

static inline bool table_uses(const TableQuery *query, int column) {
    return query->used[column] == '1';
}

// Reports an error from any virtual table, and returns its result code. `name` may be NULL.
int table_fail(sqlite3_vtab *vtab, const char *name, int code, const Message *why);

#endif
