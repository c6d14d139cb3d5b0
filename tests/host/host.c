#include "host/host.h"

#include <stdio.h>
#include <stdlib.h>

sqlite3 *host_try_open(void) {
    sqlite3 *db = NULL;
    if (sqlite3_open(":memory:", &db) == SQLITE_OK &&
        sqlite3_enable_load_extension(db, 1) == SQLITE_OK &&
        sqlite3_load_extension(db, getenv("LIBRARY"), NULL, NULL) == SQLITE_OK)
        return db;
    sqlite3_close(db);
    return NULL;
}

sqlite3 *host_open(void) {
    sqlite3 *db = host_try_open();
    assert_non_null(db);
    return db;
}

void host_run(sqlite3 *db, const char *sql) {
    if (sqlite3_exec(db, sql, NULL, NULL, NULL) != SQLITE_OK)
        fail_msg("%s in: %s", sqlite3_errmsg(db), sql);
}

void host_run_file(sqlite3 *db, const char *path) {
    char sql[16384] = "";
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    assert_in_range(fread(sql, 1, sizeof sql - 1, file), 1, sizeof sql - 2);
    (void)fclose(file);
    host_run(db, sql);
}

double host_number(sqlite3 *db, const char *sql) {
    sqlite3_stmt *statement = NULL;
    if (sqlite3_prepare_v2(db, sql, -1, &statement, NULL) != SQLITE_OK ||
        sqlite3_step(statement) != SQLITE_ROW)
        fail_msg("%s in: %s", sqlite3_errmsg(db), sql);
    const double number = sqlite3_column_double(statement, 0);
    sqlite3_finalize(statement);
    return number;
}
