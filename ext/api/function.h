// How a SQL function is described. Registration and solar_functions both read these rows.
#ifndef SOLAR_API_FUNCTION_H
#define SOLAR_API_FUNCTION_H

#include <stdbool.h>
#include <stddef.h>

#include "api/sqlite.h"

typedef void RowCallback(sqlite3_context *context, int argc, sqlite3_value **argv);
typedef void ResultCallback(sqlite3_context *context);

enum { ANY_NUMBER = -1 }; // of arguments: the function checks, and can say more than SQLite

typedef struct {
    const char *name;
    const char *arguments;
    const char *summary;
    const char *example;
    int fewest, most; // arguments
    int variant;      // tells apart the functions that share callbacks
    bool gives_json;

    RowCallback *scalar;
    RowCallback *step;
    ResultCallback *final;
    RowCallback *inverse; // these two make an aggregate a window function
    ResultCallback *value;
    const sqlite3_module *module;
    const struct Table *table; // for table_module
} Function;

typedef struct {
    const Function *functions;
    size_t count;
} FunctionGroup;

#endif
