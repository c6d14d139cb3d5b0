// Finds a user's table by its name. Names only ever reach SQL as quoted identifiers.
#ifndef SOLAR_API_USER_TABLE_H
#define SOLAR_API_USER_TABLE_H

#include "api/sqlite.h"
#include "text/buffer.h"

void sql_add_identifier(Buffer *sql, Span name);

// Prepares SELECT * for a name such as observations, main.v or "my table", and leaves the quoted
// name in `from`. The whole text is tried as one name first, so that a table may be called a.b.
// Both of these return a SQLite result code.
int table_select_all(sqlite3 *db, Span table, Buffer *from, sqlite3_stmt **all_columns,
                     Message *why);

// Prepares SELECT <start> FROM <from><end>.
int table_select(sqlite3 *db, const char *start, const Buffer *from, const char *end,
                 sqlite3_stmt **statement, Message *why);

#endif
