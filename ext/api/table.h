// The plumbing that every table-valued function shares. A table supplies its rows, one by one.
#ifndef SOLAR_API_TABLE_H
#define SOLAR_API_TABLE_H

#include "api/call.h"

// Each argument is NULL when it is not given.
typedef struct {
    sqlite3 *db;
    Connection *connection;
    sqlite3_value *arguments[2];
    void *cursor; // the table's own, zeroed at the start of each scan
    Message why;  // what goes with a result code other than SQLITE_ROW and SQLITE_DONE
} TableQuery;

typedef struct Table {
    const char *columns;
    int column_count;
    size_t cursor_size;
    int (*next)(TableQuery *query);
    void (*column)(Call *call, const void *cursor, int column);
    void (*close)(void *cursor); // may be NULL
    // A study takes (table [, options]). It runs a query, and so may not be used from a schema.
    bool is_study;
} Table;

extern const sqlite3_module table_module;

// Reports an error from any virtual table, and returns its result code.
int table_fail(sqlite3_vtab *vtab, const char *name, int code, const Message *why);

#endif
