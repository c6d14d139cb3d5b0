// Folders and patterns.
#include <stdlib.h>
#include <unistd.h>

#include "check.h"
#include "files/folder.h"
#include "files/inputs.h"
#include "files/system.h"

// The names of the inputs with | between them, or the error.
static void expect_inputs(const char *source, const char *wanted) {
    FileOptions options;
    file_options_start(&options);
    Inputs inputs = {0};
    Message got = {""};
    Problem why;
    if (!inputs_find(source, &options, &inputs, &why))
        problem_word(&why, SPELL_AS_JSON, &got);
    else
        for (size_t i = 0; i < inputs.count; i++)
            message_append(&got, "%s%s", i ? "|" : "", inputs.items[i].name);
    inputs_free(&inputs);
    if (!name_matches(span_of(got.text), span_of(wanted), false))
        fail_msg("%s gave %s", source, got.text);
}

static void sources_expand_in_order(void **state) {
    (void)state;
    expect_inputs("fixtures/files/knmi.txt", "fixtures/files/knmi.txt");
    expect_inputs("fix*/f*s/*i*.txt", "fixtures/files/aligned.txt|fixtures/files/knmi.txt");
    expect_inputs("fix*/files/dwd.txt", "fixtures/files/dwd.txt");
    expect_inputs(
        "fixtures/files/*.zip",
        "fixtures/files/archive.zip/data/book.xlsx[Notes]|fixtures/files/archive.zip/data/"
        "book.xlsx[Daily]|"
        "fixtures/files/archive.zip/data/sapporo.csv.gz|fixtures/files/archive.zip/readme.txt");
    expect_inputs("fixtures/files", "fixtures/files/aligned.txt|fixtures/files/archive.zip/*");
    expect_inputs("fixtures/files/", "fixtures/files/aligned.txt|*");
    expect_inputs("fixtures/*.none", "'fixtures/*.none' matches no file*");
    expect_inputs("fixtures/none", "'fixtures/none' does not exist*");
    expect_inputs("sql/recipes", "'sql/recipes' is a folder with no files of data*");
}

static void too_many_files_are_refused(void **state) {
    (void)state;
    Buffer paths = {0};
    Message why;
    assert_false(folder_expand("fixtures/files", 3, &paths, &why));
    assert_string_equal(why.text, "stands for more files than the limit of 3");
    buffer_free(&paths);
}

static void a_file_is_known_however_it_is_spelled(void **state) {
    (void)state;
    assert_true(system_is_same_file("fixtures/files", "./tests/../fixtures/files/"));
    assert_true(system_is_same_file("fixtures/files/dwd.txt", "fixtures//files/./dwd.txt"));
    assert_false(system_is_same_file("fixtures/files/dwd.txt", "fixtures/files/knmi.txt"));
    assert_false(system_is_same_file("fixtures/none", "fixtures/none"));
}

static void a_source_would_take_a_file_that_is_not_there_yet(void **state) {
    (void)state;
    assert_true(folder_would_take("fixtures/files", "tests/../fixtures/files/new.csv"));
    assert_true(folder_would_take("./fix*/f*s/*.csv", "fixtures/files/new.csv"));
    assert_true(folder_would_take("fix*/files/new.csv", "fixtures/files/new.csv"));
    assert_true(folder_would_take("new.csv", "./new.csv"));
    assert_true(folder_would_take("*.csv", "new.csv"));
    assert_true(folder_would_take(".", "new.csv"));
    assert_true(folder_would_take("fixtures/files/*.html", "fixtures/files/new.html"));
    assert_true(folder_would_take("fixtures/files/dwd.txt", "./fixtures/files/dwd.txt"));
    assert_false(folder_would_take("fixtures/files", "fixtures/files/new.html"));
    assert_false(folder_would_take("fixtures/files/*", "fixtures/files/new.html"));
    assert_false(folder_would_take("fixtures/files/*.csv", "fixtures/files/.new.csv"));
    assert_false(folder_would_take("fixtures", "fixtures/files/new.csv"));
    assert_false(folder_would_take("fixtures/*/*.txt", "fixtures/files/plain.csv"));
    assert_false(folder_would_take("fixtures/files/dwd.txt", "fixtures/files/new.csv"));
}

static void a_source_would_take_a_file_through_a_link(void **state) {
    (void)state;
    char here[4096], target[4200], link[4096], path[4200];
    assert_non_null(getcwd(here, sizeof here));
    format_text(target, sizeof target, "%s/fixtures/files", here);
    format_text(link, sizeof link, "%s/link", getenv("SCRATCH"));
    assert_int_equal(symlink(target, link), 0);
    format_text(path, sizeof path, "%s/new.csv", link);
    assert_true(folder_would_take("fixtures/files/*.csv", path));
    assert_true(folder_would_take(link, "fixtures/files/new.csv"));
    assert_true(folder_would_take(link, "fixtures/files/plain.csv"));
    assert_int_equal(unlink(link), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sources_expand_in_order), cmocka_unit_test(too_many_files_are_refused),
        cmocka_unit_test(a_file_is_known_however_it_is_spelled),
        cmocka_unit_test(a_source_would_take_a_file_that_is_not_there_yet),
        cmocka_unit_test(a_source_would_take_a_file_through_a_link)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
