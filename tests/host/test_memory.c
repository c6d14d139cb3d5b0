// Memory does not grow with the rows.
#include <stdio.h>

#include "host/host.h"

static sqlite3_int64 peak_of(sqlite3 *db, const char *aggregates, int rows) {
    char sql[1024];
    (void)snprintf(sql, sizeof sql,
                   "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d) "
                   "SELECT %s FROM (SELECT i %% 97 / 10.0 AS x, 1 + i %% 89 / 7.0 AS y FROM n)",
                   rows, aggregates);
    sqlite3_memory_highwater(1);
    host_run(db, sql);
    return sqlite3_memory_highwater(0);
}

static void running_aggregates_stay_flat(void **state) {
    (void)state;
    static const char aggregates[] =
        "rmse(x, y), mbe(x, y), mabe(x, y), mpe(x, y), mape(x, y), r2(x, y), pearson_r(x, y), "
        "linfit(y, x), linfit_origin(y, x), polyfit(y, x, 5)";
    sqlite3 *db = host_open();
    const sqlite3_int64 few = peak_of(db, aggregates, 1000);
    assert_in_range(peak_of(db, aggregates, 200000), 1, few + 1024);
    // The measure does see growth where there is some.
    assert_true(peak_of(db, "error_stats(x, y)", 200000) > few + 200000 * 16);
    sqlite3_close(db);
}

static void a_linear_solar_fit_is_bounded(void **state) {
    (void)state;
    static const char fit[] = "solar_fit('angstrom', 0, 100, y + x, x)";
    sqlite3 *db = host_open();
    assert_in_range(peak_of(db, fit, 900000), 1, peak_of(db, fit, 300000) + 1024);
    sqlite3_close(db);
}

static sqlite3_int64 peak_of_studies(int stations) {
    sqlite3 *db = host_open();
    host_run_file(db, "fixtures/simulated.sql");
    host_run(db, "CREATE TABLE t AS SELECT 0 AS station, day, latitude, radiation, sunshine FROM "
                 "simulated WHERE 0; CREATE INDEX i ON t(station)");
    for (int i = 0; i < stations; i++)
        host_run(db, "INSERT INTO t SELECT (SELECT count(*) FROM t), day, latitude, radiation, "
                     "sunshine FROM simulated");
    const sqlite3_int64 before = sqlite3_memory_used();
    sqlite3_memory_highwater(1);
    host_run(db, "SELECT * FROM solar_compare('t'); SELECT * FROM solar_fill('t'); SELECT * FROM "
                 "solar_qc('t')");
    const sqlite3_int64 peak = sqlite3_memory_highwater(0) - before;
    sqlite3_close(db);
    return peak;
}

static void studies_hold_one_station_at_a_time(void **state) {
    (void)state;
    assert_in_range(peak_of_studies(12), 1, peak_of_studies(2) * 11 / 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(running_aggregates_stay_flat),
        cmocka_unit_test(a_linear_solar_fit_is_bounded),
        cmocka_unit_test(studies_hold_one_station_at_a_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
