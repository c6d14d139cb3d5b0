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
    int references;          // one for each registration
    int study_depth;         // how many studies are reading their tables, one inside another
    size_t stations_studied; // which tells a report's progress
    bool is_making_report;   // for its user, in another connection
    bool has_table_failed;   // ever; a report stops at its first error
    // A report is made in a connection of its own, on behalf of this one. Otherwise it is NULL.
    sqlite3 *caller;
    bool serves_command; // advice in errors is spelled as the arguments of solar-report
    // The table function that has just failed while another was reading from it; else NULL.
    const Function *inner_failure;
    Almanac almanac;
    FitCache fits;
    FitCache jsonb;                     // the text of each JSONB argument
    const FunctionGroup *const *groups; // what was registered
    size_t binding_count;
    Binding bindings[];
};

// Registers every function and table of a NULL-ended list of groups, and returns a SQLite result
// code. `made` may be NULL. What it is set to lasts until the database is closed.
int connection_register(sqlite3 *db, const FunctionGroup *const *groups, Connection **made);

#endif
