// A program that embeds SQLite and loads the library named by $LIBRARY.
#ifndef SOLAR_TESTS_HOST_H
#define SOLAR_TESTS_HOST_H

#include <sqlite3.h>

#include "check.h"

// An empty database in memory, with the extension loaded; NULL if that fails.
sqlite3 *host_try_open(void);

// These fail the test on any error.
sqlite3 *host_open(void);
void host_run(sqlite3 *db, const char *sql);
void host_run_file(sqlite3 *db, const char *path);
double host_number(sqlite3 *db, const char *sql);

#endif
