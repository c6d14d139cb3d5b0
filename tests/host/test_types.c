// Calls every function with every SQLite type in every position, the other arguments being right.
// The outcome must be a finite result, or an error that names the function.
#include <stdio.h>
#include <string.h>

#include "host/host.h"

static const char *const values[] = {"NULL",
                                     "0",
                                     "-1",
                                     "9223372036854775807",
                                     "-9223372036854775808",
                                     "0.5",
                                     "1e308",
                                     "-1e308",
                                     "4e-324",
                                     "9e999",
                                     "''",
                                     "'abc'",
                                     "'{'",
                                     "'{}'",
                                     "'1,234'",
                                     "char(0)",
                                     "x''",
                                     "x'ff00'",
                                     "CAST(x'ff' AS TEXT)",
                                     "printf('%.5000c', '9')"};

// The end of the argument that starts here: the next comma or bracket outside quotes and brackets.
static const char *argument_end(const char *at) {
    for (int depth = 0, quoted = 0; quoted || depth > 0 || (*at != ',' && *at != ')'); at++) {
        quoted ^= *at == '\'';
        depth += !quoted && *at == '(';
        depth -= !quoted && *at == ')';
    }
    return at;
}

static void check_call(sqlite3 *db, const char *name, const char *sql) {
    sqlite3_stmt *statement = NULL;
    int result = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
    while (statement && (result = sqlite3_step(statement)) == SQLITE_ROW)
        for (int i = 0; i < sqlite3_column_count(statement); i++)
            if (sqlite3_column_type(statement, i) == SQLITE_FLOAT &&
                !isfinite(sqlite3_column_double(statement, i)) &&
                strcmp(sqlite3_column_name(statement, i), "station") !=
                    0) // which is the user's own value
                fail_msg("not finite: %s", sql);
    if (result != SQLITE_DONE && strncmp(sqlite3_errmsg(db), name, strlen(name)) != 0)
        fail_msg("\"%s\" from: %s", sqlite3_errmsg(db), sql);
    sqlite3_finalize(statement);
}

// Returns the number of calls made.
static int vary_arguments(sqlite3 *db, const char *name, const char *example) {
    char opening[64];
    (void)snprintf(opening, sizeof opening, " %s(", name);
    const char *start = strstr(example, opening);
    int calls = 0;
    for (start = start ? start + strlen(opening) : ")"; *start != ')';
         start = argument_end(start), start += *start == ',') {
        for (size_t i = 0; i < sizeof values / sizeof *values; i++, calls++) {
            char *sql = sqlite3_mprintf("%.*s%s%s", (int)(start - example), example, values[i],
                                        argument_end(start));
            check_call(db, name, sql);
            sqlite3_free(sql);
        }
    }
    return calls;
}

static void check_encoding(const char *encoding) {
    // The examples, and calls that use the arguments which they leave out.
    static const char calls[] =
        "SELECT name, example FROM solar_functions WHERE example LIKE 'SELECT%' UNION ALL VALUES "
        "('declination', 'SELECT declination(1, ''spencer'')'), ('sunset_angle', 'SELECT "
        "sunset_angle(1, 1, ''fao56'')'), "
        "('daylength', 'SELECT daylength(1, 1, ''fao56'')'), ('extraterrestrial', 'SELECT "
        "extraterrestrial(1, 1, ''fao56'')'), "
        "('angstrom', 'SELECT angstrom(1, 1, 1, 1, 1)'), ('tilted', 'SELECT tilted(1, 1, 9, 1, 1, "
        "1)'), "
        "('diffuse_fraction', 'SELECT diffuse_fraction(''erbs_daily'', 1, 1)'), ('plot_svg', "
        "'SELECT plot_svg(1, 1, 1, ''{}'')'), "
        "('linfit', 'SELECT linfit(tmax, tmin, sunshine) OVER (ROWS 3 PRECEDING) FROM "
        "observations'), "
        "('solar_fit', 'SELECT solar_fit(''combined'', 40, day, radiation, sunshine, tmax, tmin, "
        "tmean, humidity, cloud) FROM observations'), "
        "('solar_fit', 'SELECT solar_fit(''bristow_campbell'', 40, day, radiation, tmax, tmin) "
        "FROM observations'), "
        "('solar_compare', 'SELECT * FROM solar_compare(''observations'', ''{}'')'), "
        "('solar_fill', 'SELECT * FROM solar_fill(''observations'', ''{}'')'), ('solar_qc', "
        "'SELECT * FROM solar_qc(''observations'', ''{}'')')";
    static const char *const columns[] = {"station",   "day",      "latitude", "elevation",
                                          "radiation", "sunshine", "tmax",     "tmin",
                                          "tmean",     "humidity", "cloud"};
    sqlite3 *db = host_open();
    host_run(db, encoding);
    host_run_file(db, "fixtures/simulated.sql");
    host_run(db, "CREATE TABLE observations AS SELECT * FROM simulated WHERE day < '2011-05'");
    sqlite3_stmt *examples;
    assert_int_equal(sqlite3_prepare_v2(db, calls, -1, &examples, NULL), SQLITE_OK);
    int count = 0;
    while (sqlite3_step(examples) == SQLITE_ROW)
        count += vary_arguments(db, (const char *)sqlite3_column_text(examples, 0),
                                (const char *)sqlite3_column_text(examples, 1));
    sqlite3_finalize(examples);
    assert_true(count > 2500);

    // And in every column of a study's table.
    for (size_t column = 0; column < sizeof columns / sizeof *columns; column++) {
        for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
            char *sql =
                sqlite3_mprintf("BEGIN; UPDATE observations SET %s = %s WHERE rowid %% 9 = 0",
                                columns[column], values[i]);
            host_run(db, sql);
            sqlite3_free(sql);
            check_call(db, "solar_compare", "SELECT * FROM solar_compare('observations')");
            check_call(db, "solar_fill", "SELECT * FROM solar_fill('observations')");
            check_call(db, "solar_qc", "SELECT * FROM solar_qc('observations')");
            host_run(db, "ROLLBACK");
        }
    }
    assert_near(
        host_number(
            db, "SELECT count(DISTINCT station) FROM solar_compare('observations') WHERE rank = 1"),
        1, 0);
    assert_near(
        host_number(db, "SELECT count(*) FROM solar_compare('observations') WHERE rank = 1"), 1, 0);
    sqlite3_close(db);
}

static void in_a_utf8_database(void **state) {
    (void)state;
    check_encoding("PRAGMA encoding = 'UTF-8'");
}

static void in_a_utf16_database(void **state) {
    (void)state;
    check_encoding("PRAGMA encoding = 'UTF-16'");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(in_a_utf8_database),
                                       cmocka_unit_test(in_a_utf16_database)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
