// Fails each allocation in turn, through SQLite's allocator, for every function and table.
// The outcome must be an out-of-memory error or the right answer, and nothing may leak.
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "host/host.h"

static sqlite3_mem_methods system_memory;
static int countdown; // to the allocation that fails; 0 for none
static bool keep_failing, has_failed;

static bool should_fail(void) {
    const bool fail = (countdown > 0 && --countdown == 0) || (keep_failing && has_failed);
    has_failed |= fail;
    return fail;
}

static void *failing_malloc(int size) {
    return should_fail() ? NULL : system_memory.xMalloc(size);
}

static void *failing_realloc(void *block, int size) {
    return should_fail() ? NULL : system_memory.xRealloc(block, size);
}

static int install_allocator(void **state) {
    (void)state;
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &system_memory);
    sqlite3_mem_methods failing = system_memory;
    failing.xMalloc = failing_malloc;
    failing.xRealloc = failing_realloc;
    return sqlite3_config(SQLITE_CONFIG_MALLOC, &failing) |
           sqlite3_config(SQLITE_CONFIG_LOOKASIDE, 0, 0);
}

static int hash_row(void *state, int count, char **values, char **names) {
    (void)names;
    uint64_t *hash = state;
    for (int i = 0; i < count; i++)
        for (const char *c = values[i] ? values[i] : "\1"; *c; c++)
            *hash = *hash * 131 + (unsigned char)*c;
    return 0;
}

// Three months with a gap, an impossible value and a repeated day: enough to reach every model.
static sqlite3 *open_station(void) {
    sqlite3 *db = host_open();
    host_run(db, "CREATE TABLE observations AS WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i "
                 "+ 1 FROM n WHERE i < 104) "
                 "SELECT 'made up' AS station, date('2020-03-01', min(i, 103) || ' days') AS day, "
                 "45 AS latitude, "
                 "CASE i WHEN 7 THEN NULL WHEN 9 THEN -1 ELSE 6 + i * 37 % 100 / 10.0 + i % 3 END "
                 "AS radiation, "
                 "i * 37 % 100 / 10.0 AS sunshine, "
                 "15 + i * 37 % 100 / 9.0 + i % 5 AS tmax, 10 AS tmin FROM n");
    // Two neighbours that lack a day, and whose radiation ends early.
    host_run(db, "CREATE TEMP VIEW network AS SELECT column1 AS station, day, latitude, column2 AS "
                 "longitude, sunshine, tmax, tmin, "
                 "CASE WHEN day < '2020-04-10' THEN radiation END AS radiation FROM observations, "
                 "(VALUES ('a', 1), ('b', 2)) "
                 "WHERE day <> '2020-03-20' AND (day < '2020-04-15' OR day > '2020-06-10')");
    return db;
}

// A report makes about 100,000 allocations, too many to fail each. The first ones, which set it up,
// all fail in turn; after those, every so many.
static int next_to_fail(const char *sql, int nth) {
    enum { SETTING_UP = 400, STRIDE = 499 };
    return nth + (strstr(sql, "solar_report") && nth > SETTING_UP ? STRIDE : 1);
}

// If `persistent`, every allocation after the first failure fails too.
static void fail_each_allocation(const char *sql, bool persistent) {
    static const char tidy_up[] = "DROP TABLE IF EXISTS temp.raw";
    uint64_t wanted = 0;
    sqlite3 *db = open_station();
    const int usual = sqlite3_exec(db, sql, hash_row, &wanted, NULL);
    for (int nth = 1, failures = 0;; nth = next_to_fail(sql, nth)) {
        host_run(db, tidy_up);
        uint64_t got = 0;
        countdown = nth;
        keep_failing = persistent;
        has_failed = false;
        // When sqlite3_exec() itself runs out, only the connection has the code.
        const int result = sqlite3_exec(db, sql, hash_row, &got, NULL) == SQLITE_OK
                               ? SQLITE_OK
                               : sqlite3_errcode(db);
        countdown = 0;
        keep_failing = false;
        if (result != SQLITE_NOMEM && (result != usual || got != wanted))
            fail_msg("allocation %d gave %d (%s) in: %s", nth, result, sqlite3_errmsg(db), sql);
        failures += result == SQLITE_NOMEM;
        if (!has_failed) {
            assert_true(failures > 0);
            break;
        }
    }
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
}

static void every_example_survives(void **state) {
    (void)state;
    sqlite3 *db = host_open();
    sqlite3_stmt *examples;
    assert_int_equal(
        sqlite3_prepare_v2(db, "SELECT example FROM solar_functions", -1, &examples, NULL),
        SQLITE_OK);
    while (sqlite3_step(examples) == SQLITE_ROW)
        fail_each_allocation((const char *)sqlite3_column_text(examples, 0), false);
    sqlite3_finalize(examples);
    sqlite3_close(db);
    assert_int_equal(sqlite3_memory_used(), 0);
}

static void the_less_usual_paths_survive(void **state) {
    (void)state;
    static const char *const queries[] = {
        "SELECT * FROM solar_compare('main.\"observations\"', "
        "'{\"models\":[\"cubic\",\"power\",\"combined\",\"fao56\"]}')",
        "SELECT * FROM solar_compare('observations', '{\"columns\":{\"day\":\"none\"}}')",
        "SELECT solar_estimate(solar_fit('combined', latitude, day, radiation, sunshine, tmax, "
        "tmin, NULL, NULL, NULL), 45, 1, 2, 3, 1, 2, 3, 4), "
        "solar_fit('bristow_campbell', latitude, day, radiation, tmax, tmin) FROM observations",
        "SELECT linfit(tmax, sunshine) OVER w, r2(tmax, sunshine) OVER w FROM observations WHERE "
        "day < '2020-03-05' WINDOW w AS (ROWS 2 PRECEDING)",
        "SELECT plot_svg(a.tmin, a.tmax, b.sunshine, '{\"kind\":\"scatter\"}') FROM observations "
        "AS a, observations AS b WHERE b.rowid < 6",
        "SELECT plot_svg('é', day, radiation, '{\"title\":\"t\"}') FROM observations",
        "CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/logger.dat'); SELECT * "
        "FROM raw",
        "CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/plain.csv'); SELECT * "
        "FROM raw",
        "CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/libreoffice.xlsx'); "
        "SELECT * FROM raw",
        "CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/archive.zip', "
        "member='*.gz'); SELECT * FROM raw",
        "CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/archive.zip', "
        "member='*.xlsx', sheet=2); SELECT * FROM raw",
        "SELECT * FROM solar_columns('fix*/files/*.wth')",
        "SELECT * FROM solar_read('fixtures/downloads/pcse.xlsx')",
        "SELECT * FROM solar_qc('observations', jsonb_object('latitude', 45))",
        "SELECT * FROM solar_read('fixtures/downloads/bom-*', "
        "'{\"stations\":\"table:observations\"}')",
        "SELECT * FROM solar_columns('fixtures/downloads/*-monthly*')",
        "SELECT * FROM solar_read('fixtures/downloads/power-monthly.csv')",
        "SELECT * FROM solar_read('fixtures/downloads/inmet-hourly.CSV')",
        "SELECT * FROM solar_read('fixtures/downloads/dssat-blank.WTH')",
        "SELECT * FROM solar_read('table:observations', '{\"columns\":{\"station\":null}}')",
        "CREATE TEMP VIEW IF NOT EXISTS plots AS SELECT 'a' AS plot, day AS date, sunshine FROM "
        "observations "
        "UNION ALL SELECT 'b', day, tmin FROM observations; SELECT * FROM "
        "solar_columns('table:plots')",
        "CREATE TEMP VIEW IF NOT EXISTS hours AS SELECT rowid * 3600 + 1e9 AS time, 45 AS lat, "
        "radiation AS "
        "\"GHI (W/m2)\" FROM observations; SELECT * FROM solar_read('table:hours')",
        "SELECT predict(jsonb(nlfit(jsonb_object('formula', 'a*x'), 6, 3)), 5)",
        "SELECT * FROM solar_series('network') WHERE station > 'a'",
        "SELECT * FROM solar_series('network', json_object('fit', '{\"model\":\"fao56\"}'))",
        "SELECT * FROM solar_fill('network', '{\"models\":[\"angstrom\",\"thornton_running\"]}')",
        "SELECT * FROM solar_compare('observations', '{\"models\":[\"adaptive\",\"world\"]}')",
        "SELECT *, sources, diffuse FROM solar_totals('network', "
        "'{\"by\":[\"month\",\"mean_year\"]}')",
        "SELECT * FROM solar_report(NULL, "
        "'{\"formats\":\"csv\",\"full\":\"*\",\"stations\":\"table:network\"}')",
        "SELECT daylength('abc', 1)",
    };
    for (size_t i = 0; i < sizeof queries / sizeof *queries; i++) {
        fail_each_allocation(queries[i], false);
        fail_each_allocation(queries[i], true);
    }
    assert_int_equal(sqlite3_memory_used(), 0);
}

static void loading_survives(void **state) {
    (void)state;
    has_failed = true;
    for (int nth = 1; has_failed; nth++) {
        sqlite3 *db;
        assert_int_equal(sqlite3_open(":memory:", &db), SQLITE_OK);
        sqlite3_enable_load_extension(db, 1);
        countdown = nth;
        has_failed = false;
        const int result =
            sqlite3_load_extension(db, getenv("LIBRARY"), "sqlite3_solar_init", NULL);
        countdown = 0;
        assert_true(result == SQLITE_OK || has_failed);
        assert_int_equal(sqlite3_close(db), SQLITE_OK);
        assert_int_equal(sqlite3_memory_used(), 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_example_survives),
        cmocka_unit_test(the_less_usual_paths_survive),
        cmocka_unit_test(loading_survives),
    };
    return cmocka_run_group_tests(tests, install_allocator, NULL);
}
