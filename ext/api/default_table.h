// Chooses the table that a report reads when the user names none: `observations`, or else WeeWX's
// `archive`, or else the only table that there is.
#ifndef SOLAR_API_DEFAULT_TABLE_H
#define SOLAR_API_DEFAULT_TABLE_H

#include "api/sqlite.h"
#include "text/buffer.h"

// Appends 'table:name' to `source`, or nothing if there is no such table. `stations` is
// solar_read's option, or NULL; a table that it names does not count. Returns a SQLite result code.
int default_table_find(sqlite3 *db, const char *stations, Buffer *source, Message *why);

#endif
