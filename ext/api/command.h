// The solar-report command, as a few SQL functions. Its hosts, a shell script and a Python module,
// only hand over their arguments, so both behave alike and say the same.
//
// The command writes files and talks on standard error. So these functions are not part of the
// extension: only a host that asks for the entry point sqlite3_solarcommand_init gets them.
//
//     solar_command_usage()                  the text for --help
//     solar_command_check(word, ...)         the database to open, read-only, for the next step;
//                                            NULL if the arguments are refused
//     solar_command_run(folder, word, ...)   runs the report's SQL from that folder, and gives the
//                                            exit status
//     solar_command_exit(status)             ends the process, which the sqlite3 CLI cannot do with
//                                            a status that it has just computed
//
// The host opens the database itself, since the user's views may need the host's own functions.
#ifndef SOLAR_API_COMMAND_H
#define SOLAR_API_COMMAND_H

#include "api/sqlite.h"

// Returns a SQLite result code.
int command_register(sqlite3 *db);

#endif
