// solar_read holds one station at a time, and stops when it is asked to.
#include <stdio.h>
#include <stdlib.h>

#include "host/host.h"

enum { SQL_SIZE = 1024 };

// Simulated hourly readings, station after station. Returns the query that counts their days.
static const char *write_hours(int stations, char sql[SQL_SIZE]) {
    char path[SQL_SIZE / 2];
    (void)snprintf(path, sizeof path, "%s/hours.csv", getenv("SCRATCH"));
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    (void)fprintf(file, "station,time,longitude,temp (C)\n");
    for (int station = 0; station < stations; station++)
        for (int hour = 1; hour <= 24 * 500; hour++)
            (void)fprintf(file, "s%d,%d,0,%d\n", station, 1577836800 + 3600 * hour, hour % 24);
    assert_int_equal(fclose(file), 0);
    (void)snprintf(sql, SQL_SIZE, "SELECT count(tmax) FROM solar_read('%s')", path);
    return sql;
}

static sqlite3_int64 peak_of(int stations) {
    char sql[SQL_SIZE];
    sqlite3 *db = host_open();
    sqlite3_memory_highwater(1);
    assert_near(host_number(db, write_hours(stations, sql)), 500 * stations, 0);
    sqlite3_close(db);
    return sqlite3_memory_highwater(0);
}

static void memory_is_that_of_one_station(void **state) {
    (void)state;
    const sqlite3_int64 few = peak_of(4);
    assert_in_range(peak_of(20), 1, few * 11 / 10);
}

static void interrupt(sqlite3_context *context, int argc, sqlite3_value **argv) {
    (void)argc, (void)argv;
    sqlite3_interrupt(sqlite3_context_db_handle(context));
}

// The interrupt comes as the options are worked out. SQLite's own message would name no function.
static void a_file_is_left_at_an_interrupt(void **state) {
    (void)state;
    char sql[SQL_SIZE], stopped[2 * SQL_SIZE];
    sqlite3 *db = host_open();
    sqlite3_create_function(db, "interrupt", 0, SQLITE_UTF8, NULL, interrupt, NULL, NULL);
    (void)snprintf(stopped, sizeof stopped, "%s WHERE options = interrupt()", write_hours(1, sql));
    assert_int_equal(sqlite3_exec(db, stopped, NULL, NULL, NULL), SQLITE_INTERRUPT);
    assert_string_equal(sqlite3_errmsg(db), "solar_read(): interrupted");
    assert_near(host_number(db, sql), 500, 0);
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
    assert_int_equal(sqlite3_memory_used(), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(memory_is_that_of_one_station),
                                       cmocka_unit_test(a_file_is_left_at_an_interrupt)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
