// printf() and round() for the report's own connection, so that its bytes are the same in any host.
//
// Stations give few decimals, so a figure often lies exactly halfway, as 14.35 does. A double holds
// it as a hair more or less, and versions of SQLite differ in how they sum such figures and round
// them. These two do what SQLite's do, except that a figure within a hair of halfway always rounds
// away from zero.
#ifndef SOLAR_API_STEADY_ROUNDING_H
#define SOLAR_API_STEADY_ROUNDING_H

#include "api/sqlite.h"

// Returns a SQLite result code.
int steady_rounding_register(sqlite3 *db);

#endif
