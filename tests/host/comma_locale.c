// An extension that gives its host a decimal comma, as desktop programs do for themselves.
#include <locale.h>
#include <sqlite3ext.h>
#include <string.h>

int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
    (void)db;
    if (setlocale(LC_ALL, "de_DE.UTF-8") && strcmp(localeconv()->decimal_point, ",") == 0)
        return SQLITE_OK;
    *error = api->mprintf("no locale with a decimal comma");
    return SQLITE_ERROR;
}
