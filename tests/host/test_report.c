// solar_report works in a connection of its own, which must heed the caller's and leave no trace.
#include "host/host.h"

static const char report[] = "SELECT * FROM solar_report('table:watched')";

static int rows_given;

static int count_row(void *unused, int count, char **values, char **names) {
    (void)unused, (void)count, (void)values, (void)names;
    rows_given++;
    return 0;
}

static sqlite3 *open_station(void) {
    sqlite3 *db = host_open();
    host_run_file(db, "fixtures/simulated.sql");
    host_run(db, "CREATE VIEW watched AS SELECT * FROM simulated WHERE day < '2013'");
    return db;
}

static int reads_left;

// Interrupts when the report has ended a given one of its reads of the caller's table.
static int interrupt_after_read(unsigned event, void *db, void *statement, void *detail) {
    (void)event, (void)detail;
    if (sqlite3_strglob("SELECT * FROM \"watched\"", sqlite3_sql(statement)) == 0 &&
        --reads_left == 0)
        sqlite3_interrupt(db);
    return 0;
}

// After the last read all the work is in the report's own connection, which got no interrupt.
static void it_stops_at_the_callers_interrupt(void **state) {
    (void)state;
    sqlite3 *db = open_station();
    sqlite3_trace_v2(db, SQLITE_TRACE_PROFILE, interrupt_after_read, db);
    reads_left = 0;
    host_run(db, report);
    const int reads = -reads_left;
    assert_true(reads > 0);
    for (int nth = 1; nth <= reads; nth++) {
        reads_left = nth;
        assert_int_equal(sqlite3_exec(db, report, count_row, NULL, NULL), SQLITE_INTERRUPT);
        // The report itself noticed: SQLite's own message would not name it.
        assert_int_equal(sqlite3_strglob("solar_report(): *interrupted", sqlite3_errmsg(db)), 0);
    }
    assert_int_equal(rows_given, 0);
    host_run(db, report);
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
    assert_int_equal(sqlite3_memory_used(), 0);
}

static int allow_only_reading(void *unused, int action, const char *a, const char *b, const char *c,
                              const char *d) {
    (void)unused, (void)a, (void)b, (void)c, (void)d;
    return action == SQLITE_SELECT || action == SQLITE_READ ? SQLITE_OK : SQLITE_DENY;
}

static void it_only_reads_the_callers_database(void **state) {
    (void)state;
    sqlite3 *db = open_station();
    host_run(db, "EXPLAIN SELECT * FROM solar_report"); // SQLite declares the table on first use
    const int changes = sqlite3_total_changes(db);
    sqlite3_set_authorizer(db, allow_only_reading, NULL);
    host_run(db, report);
    assert_int_equal(sqlite3_total_changes(db), changes);
    assert_true(sqlite3_get_autocommit(db));
    assert_null(sqlite3_next_stmt(db, NULL));
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
}

static void two_may_be_open_and_left_half_read(void **state) {
    (void)state;
    sqlite3 *db = open_station();
    sqlite3_stmt *statements[2];
    for (int i = 0; i < 2; i++) {
        sqlite3_prepare_v2(
            db, "SELECT * FROM solar_report('table:watched', '{\"formats\":[\"html\",\"csv\"]}')",
            -1, &statements[i], NULL);
        assert_int_equal(sqlite3_step(statements[i]), SQLITE_ROW);
    }
    assert_string_equal(sqlite3_column_text(statements[0], 1),
                        sqlite3_column_text(statements[1], 1));
    sqlite3_finalize(statements[0]);
    sqlite3_finalize(statements[1]);
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
    assert_int_equal(sqlite3_memory_used(), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_stops_at_the_callers_interrupt),
        cmocka_unit_test(it_only_reads_the_callers_database),
        cmocka_unit_test(two_may_be_open_and_left_half_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
