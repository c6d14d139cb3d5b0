// Several connections on several threads, and a study that is interrupted. `make threads` runs
// this under ThreadSanitizer.
#include <pthread.h>

#include "host/host.h"

enum { THREADS = 4 };

static const char work[] =
    "CREATE VIRTUAL TABLE temp.cities USING station_file('fixtures/dubai-sharjah.csv');"
    "CREATE TABLE t AS WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < "
    "1200) "
    "SELECT date('2020-01-01', i || ' days') AS day, 30 AS latitude, i * 37 % 100 / 10.0 AS "
    "sunshine, "
    "nullif(6 + i * 37 % 100 / 10.0 + i % 3, 7) AS radiation FROM n;"
    "SELECT (SELECT total(rmse) + total(solar_estimate(fit, 30, 100, 5)) FROM solar_compare('t', "
    "'{\"models\":[\"power\",\"cubic\"]}')) + "
    "(SELECT total(high) FROM solar_fill('t')) + (SELECT count(*) FROM solar_qc('cities')) + "
    "(SELECT sum(length(text)) FROM solar_report('table:cities')) + "
    "predict(nlfit('a*exp(b*x)', radiation, sunshine), 3) + predict(linfit(radiation, sunshine), "
    "3) + "
    "length(plot_svg('', day, extraterrestrial(latitude, day))) FROM t";

static int keep_answer(void *answer, int count, char **values, char **names) {
    (void)count, (void)names;
    sqlite3_snprintf(64, answer, "%s", values[0]);
    return 0;
}

// Each thread loads the library itself, so that the first loads race too.
static void *run_work(void *answer) {
    sqlite3 *db = host_try_open();
    if (db)
        sqlite3_exec(db, work, keep_answer, answer, NULL);
    sqlite3_close(db);
    return NULL;
}

static void threads_get_the_answer_of_one(void **state) {
    (void)state;
    pthread_t threads[THREADS];
    char answers[THREADS + 1][64] = {""};
    assert_int_equal(sqlite3_initialize(), SQLITE_OK);
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run_work, answers[i]), 0);
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    run_work(answers[THREADS]);
    assert_in_range(answers[THREADS][0], '1', '9');
    for (int i = 0; i < THREADS; i++)
        assert_string_equal(answers[i], answers[THREADS]);
}

static int rows_given;

// Interrupts as soon as the study has read its table to the end, and only sums are left to do.
static int interrupt_after_reading(unsigned event, void *db, void *statement, void *detail) {
    (void)event, (void)detail;
    if (sqlite3_strglob("SELECT \"*", sqlite3_sql(statement)) == 0)
        sqlite3_interrupt(db);
    return 0;
}

static int count_row(void *unused, int count, char **values, char **names) {
    (void)unused, (void)count, (void)values, (void)names;
    rows_given++;
    return 0;
}

static void a_study_stops_in_the_middle_of_a_station(void **state) {
    (void)state;
    static const char *const studies[] = {
        "SELECT * FROM solar_compare('simulated')", "SELECT * FROM solar_fill('simulated')",
        "SELECT * FROM solar_series('simulated')", "SELECT * FROM solar_qc('simulated')",
        "SELECT * FROM solar_totals('simulated')"};
    sqlite3 *db = host_open();
    host_run_file(db, "fixtures/simulated.sql");
    sqlite3_trace_v2(db, SQLITE_TRACE_PROFILE, interrupt_after_reading, db);
    for (size_t i = 0; i < sizeof studies / sizeof *studies; i++) {
        assert_int_equal(sqlite3_exec(db, studies[i], count_row, NULL, NULL), SQLITE_INTERRUPT);
        // The study itself noticed: SQLite's own message would not name it.
        assert_int_equal(sqlite3_strglob("solar_*(): interrupted", sqlite3_errmsg(db)), 0);
    }
    assert_int_equal(rows_given, 0);
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_get_the_answer_of_one),
        cmocka_unit_test(a_study_stops_in_the_middle_of_a_station),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
