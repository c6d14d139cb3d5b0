#include "api/jsonb.h"

#include <stddef.h>

sqlite3_value *jsonb_dup_as_text(sqlite3 *db, sqlite3_value *value) {
    if (sqlite3_value_type(value) != SQLITE_BLOB || sqlite3_libversion_number() < JSONB_SINCE)
        return sqlite3_value_dup(value);
    // json_valid()'s 8 checks the whole blob; json() alone would make what it could of a damaged
    // one.
    static const char sql[] = "SELECT CASE WHEN NOT json_valid(?1, 8) THEN ?1 "
                              "WHEN json_type(?1) = 'object' THEN json(?1) ELSE ?1 END";
    sqlite3_stmt *statement = NULL;
    int result = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
    if (result == SQLITE_OK)
        result = sqlite3_bind_value(statement, 1, value);
    if (result == SQLITE_OK)
        result = sqlite3_step(statement);
    sqlite3_value *copy = NULL;
    if (result != SQLITE_NOMEM)
        copy = sqlite3_value_dup(result == SQLITE_ROW ? sqlite3_column_value(statement, 0) : value);
    sqlite3_finalize(statement);
    return copy;
}
