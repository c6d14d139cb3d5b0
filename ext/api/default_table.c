#include "api/default_table.h"

// pragma_table_info() also finds a table in an attached database.
static const char query[] =
    "WITH tables AS ("
    "  SELECT name FROM (SELECT type, name FROM sqlite_master"
    "                    UNION ALL SELECT type, name FROM sqlite_temp_master)"
    "  WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\'"
    "    AND 'table:' || name IS NOT ?1) "
    "SELECT 'table:' || coalesce((SELECT 'observations' FROM pragma_table_info('observations')),"
    "                            (SELECT 'archive' FROM pragma_table_info('archive')),"
    "                            (SELECT name FROM tables WHERE (SELECT count(*) FROM tables) = "
    "1))";

static int take_source(sqlite3_stmt *statement, Buffer *source) {
    if (sqlite3_column_type(statement, 0) == SQLITE_NULL)
        return SQLITE_OK;
    const char *text = (const char *)sqlite3_column_text(statement, 0);
    if (text)
        buffer_add(source, span_of(text));
    return text && !source->failed ? SQLITE_OK : SQLITE_NOMEM;
}

int default_table_find(sqlite3 *db, const char *stations, Buffer *source, Message *why) {
    sqlite3_stmt *statement = NULL;
    int result = sqlite3_prepare_v2(db, query, -1, &statement, NULL);
    if (result == SQLITE_OK)
        result = sqlite3_bind_text(statement, 1, stations, -1, SQLITE_STATIC);
    if (result == SQLITE_OK)
        result = sqlite3_step(statement);
    if (result == SQLITE_ROW)
        result = take_source(statement, source);
    else
        message_set(why, "%s", sqlite3_errmsg(db));
    sqlite3_finalize(statement);
    return result;
}
