// The entry point: checks the host, then registers everything.
#include <stdatomic.h>

#include "api/command.h"
#include "api/connection.h"
#include "api/groups.h"
#include "base/version.h"

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

EXPORTED int sqlite3_solar_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

// SQLite tries this name first, so the library loads whatever its file is called.
EXPORTED int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

// For the hosts of the solar-report command, which get its functions too (api/command.h).
EXPORTED int sqlite3_solarcommand_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

static bool is_loaded(sqlite3 *db) {
    sqlite3_stmt *statement = NULL;
    const bool loaded =
        sqlite3_prepare_v2(db, "SELECT 1 WHERE solar_version() = '" SOLAR_VERSION "'", -1,
                           &statement, NULL) == SQLITE_OK &&
        sqlite3_step(statement) == SQLITE_ROW;
    sqlite3_finalize(statement);
    return loaded;
}

static int load(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
    // An older host has a shorter table of routines: use only the oldest until this has passed.
    if (api->libversion_number() < OLDEST_SQLITE) {
        *error = api->mprintf("solar needs SQLite 3.31 or later, but this program has %s",
                              api->libversion());
        return SQLITE_ERROR;
    }
    const sqlite3_api_routines *first = NULL;
    if (!atomic_compare_exchange_strong(&sqlite3_api, &first, api) && first != api) {
        *error = api->mprintf("solar is already in use by another copy of SQLite in this process; "
                              "load a copy of the library under another file name");
        return SQLITE_ERROR;
    }
    const int result = connection_register(db, function_groups, NULL);
    // SQLite replaces no function while a statement runs, and load_extension() is inside one.
    if (result == SQLITE_OK || (result == SQLITE_BUSY && is_loaded(db)))
        return SQLITE_OK;
    *error = sqlite3_mprintf(
        "solar: %s",
        result != SQLITE_BUSY
            ? sqlite3_errstr(result)
            : "another version of it, or another function with one of its names, is loaded, and "
              "cannot be replaced while a statement runs; load it first, in a new connection");
    return result;
}

int sqlite3_solar_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
    return load(db, error, api);
}

int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
    return load(db, error, api);
}

int sqlite3_solarcommand_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
    const int result = load(db, error, api);
    return result == SQLITE_OK ? command_register(db) : result;
}
