// What the extension keeps for one database connection. SQLite lets one thread at a time use a
// connection, so none of it needs a lock.
#ifndef SOLAR_API_CONNECTION_H
#define SOLAR_API_CONNECTION_H

#include "api/fit_cache.h"
#include "api/function.h"
#include "sun/geometry.h"

typedef struct Connection Connection;

// The user data of a registered function or table.
typedef struct {
    const Function *function;
    Connection *connection;
} Binding;

struct Connection {
    int references;  // one for each registration
    int study_depth; // how many studies are reading their tables, one inside another
    // A report is made in a connection of its own, on behalf of this one. Otherwise it is NULL.
    sqlite3 *caller;
    bool serves_command; // advice in errors is spelled as the arguments of solar-report
    Almanac almanac;
    FitCache fits;
    FitCache jsonb; // the text of each JSONB argument
    Binding bindings[];
};

// Registers every function and table, and returns a SQLite result code.
int connection_register(sqlite3 *db);

#endif
