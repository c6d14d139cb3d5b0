// Long work stops at sqlite3_interrupt(). The message shows that the work itself noticed: SQLite's
// own would not name the function.
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <time.h>

#include "host/host.h"

// Noise, which no formula fits: each of the search's descents takes all the steps that it may.
static const char endless_fit[] =
    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 200000) "
    "SELECT nlfit('a*exp(b*x) + c*exp(d*x) + e*exp(f*x) + g*atan(h*x + i)^j', i * i % 1009, "
    "last_row(i = 200000, i / 1e5)) FROM n";

static atomic_bool rows_read;

static void last_row(sqlite3_context *context, int argc, sqlite3_value **argv) {
    (void)argc;
    rows_read = sqlite3_value_int(argv[0]);
    sqlite3_result_value(context, argv[1]);
}

static void *interrupt_the_fitting(void *db) {
    do
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
    while (!rows_read);
    nanosleep(&(struct timespec){.tv_nsec = 200000000}, NULL);
    sqlite3_interrupt(db);
    return NULL;
}

static void nlfit_stops_and_the_connection_goes_on(void **state) {
    (void)state;
    sqlite3 *db = host_open();
    sqlite3_create_function(db, "last_row", 2, SQLITE_UTF8, NULL, last_row, NULL, NULL);
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, interrupt_the_fitting, db), 0);
    const int result = sqlite3_exec(db, endless_fit, NULL, NULL, NULL);
    rows_read = true;
    assert_int_equal(pthread_join(thread, NULL), 0);
    assert_int_equal(result, SQLITE_INTERRUPT);
    assert_string_equal(sqlite3_errmsg(db), "nlfit(): interrupted");
    assert_near(host_number(db, "SELECT predict(nlfit('a*x', 6, 3), 5)"), 10, 1e-9);
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
    assert_int_equal(sqlite3_memory_used(), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(nlfit_stops_and_the_connection_goes_on)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
