// The entry point, in hosts that it must refuse.
#define SQLITE_CORE // the table of routines, without the macros that call through it
#include <dlfcn.h>
#include <sqlite3ext.h>
#include <stdlib.h>
#include <string.h>

#include "host/host.h"

typedef int EntryPoint(sqlite3 *, char **, const sqlite3_api_routines *);

static int old_number(void) {
    return 3030001;
}

static const char *old_name(void) {
    return "3.30.1";
}

// The host has no routines but these three, so any other call would crash.
static void assert_refused(int (*version_number)(void), const char *reason) {
    const sqlite3_api_routines host = {
        .libversion_number = version_number, .libversion = old_name, .mprintf = sqlite3_mprintf};
    EntryPoint *entry;
    const void *symbol = dlsym(dlopen(getenv("LIBRARY"), RTLD_NOW), "sqlite3_solar_init");
    assert_non_null(symbol);
    memcpy(&entry, &symbol, sizeof entry);
    char *error = NULL;
    assert_int_equal(entry(NULL, &error, &host), SQLITE_ERROR);
    assert_int_equal(sqlite3_strglob(reason, error), 0);
    sqlite3_free(error);
}

static void an_old_sqlite_is_told_so(void **state) {
    (void)state;
    assert_refused(old_number, "*needs SQLite 3.31 or later*3.30.1");
}

static void a_second_sqlite_in_the_process_is_refused(void **state) {
    (void)state;
    sqlite3 *db = host_open();
    assert_refused(sqlite3_libversion_number, "*another copy of SQLite*");
    assert_near(host_number(db, "SELECT daylength(0, 1)"), 12, 1e-12);
    sqlite3_close(db);
}

static void it_loads_from_sql_and_twice(void **state) {
    (void)state;
    sqlite3 *db = NULL;
    assert_int_equal(sqlite3_open(":memory:", &db), SQLITE_OK);
    sqlite3_enable_load_extension(db, 1);
    char *sql = sqlite3_mprintf("SELECT load_extension(%Q)", getenv("LIBRARY"));
    host_run(db, sql);
    host_run(db, sql);
    sqlite3_free(sql);
    assert_int_equal(sqlite3_load_extension(db, getenv("LIBRARY"), NULL, NULL), SQLITE_OK);
    assert_near(host_number(db, "SELECT daylength(0, 1)"), 12, 1e-12);
    sqlite3_close(db);
    assert_int_equal(sqlite3_memory_used(), 0);
}

static void foreign_rmse(sqlite3_context *context, int argc, sqlite3_value **argv) {
    (void)argc, (void)argv;
    sqlite3_result_int(context, 7);
}

static void a_name_that_cannot_be_replaced_is_an_error_each_time(void **state) {
    (void)state;
    sqlite3 *db = NULL;
    assert_int_equal(sqlite3_open(":memory:", &db), SQLITE_OK);
    sqlite3_enable_load_extension(db, 1);
    sqlite3_create_function(db, "rmse", 2, SQLITE_UTF8, NULL, foreign_rmse, NULL, NULL);
    char *sql = sqlite3_mprintf("SELECT load_extension(%Q)", getenv("LIBRARY"));
    for (int attempt = 0; attempt < 2; attempt++) {
        assert_int_equal(sqlite3_exec(db, sql, NULL, NULL, NULL), SQLITE_ERROR);
        assert_int_equal(sqlite3_strglob("*cannot be replaced*", sqlite3_errmsg(db)), 0);
    }
    sqlite3_free(sql);
    sqlite3_close(db);
}

static void stored_jsonb_opens_or_names_the_version_it_needs(void **state) {
    (void)state;
    // The bytes are jsonb('{"model":"angstrom","coefficients":[1,0]}'), so K is 1.
    static const char sql[] =
        "SELECT solar_estimate(x'cc22576d6f64656c87616e677374726f6d"
        "c70c636f656666696369656e74734b13311330', 40, 100, 8) / extraterrestrial(40, 100)";
    sqlite3 *db = host_open();
    if (sqlite3_libversion_number() >= 3045000) {
        assert_near(host_number(db, sql), 1, 1e-12);
    } else {
        assert_int_equal(sqlite3_exec(db, sql, NULL, NULL, NULL), SQLITE_ERROR);
        assert_int_equal(sqlite3_strglob("*JSONB needs SQLite 3.45*", sqlite3_errmsg(db)), 0);
    }
    sqlite3_close(db);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_old_sqlite_is_told_so),
        cmocka_unit_test(a_second_sqlite_in_the_process_is_refused),
        cmocka_unit_test(a_name_that_cannot_be_replaced_is_an_error_each_time),
        cmocka_unit_test(it_loads_from_sql_and_twice),
        cmocka_unit_test(stored_jsonb_opens_or_names_the_version_it_needs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
