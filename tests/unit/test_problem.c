// A problem's advice is spelled for whoever asked, and its other words are left alone.
#include "check.h"
#include "files/problem.h"

static void expect_words(const Problem *problem, Spelling spelling, const char *wanted) {
    Message got;
    problem_word(problem, spelling, &got);
    assert_string_equal(got.text, wanted);
}

static void advice_is_spelled_in_three_ways(void **state) {
    (void)state;
    Problem why;
    problem_set(&why, "has x=1");
    problem_advise(&why, "; give ", advice_text("decimal", span_of(",")));
    problem_advise(&why, " or ", advice_number("header", 0));
    problem_advise(&why, ", or check ", advice_name("skip"));
    problem_append(&why, " too");
    problem_prefix(&why, "'a skip=2' ");
    expect_words(&why, SPELL_AS_ARGUMENT,
                 "'a skip=2' has x=1; give decimal=',' or header=0, or check skip= too");
    expect_words(&why, SPELL_AS_JSON,
                 "'a skip=2' has x=1; give {\"decimal\":\",\"} or {\"header\":0}, or check "
                 "\"skip\" too");
    expect_words(&why, SPELL_AS_COMMAND,
                 "'a skip=2' has x=1; give OPTIONS='{\"decimal\":\",\"}' or "
                 "OPTIONS='{\"header\":0}', or check \"skip\" too");
}

static void columns_and_units_are_objects(void **state) {
    (void)state;
    Problem why = {0};
    problem_advise(&why, "", advice_column("station", NULL));
    problem_advise(&why, " ", advice_unit("tmax", "°F"));
    expect_words(&why, SPELL_AS_JSON,
                 "{\"columns\":{\"station\":null}} {\"units\":{\"tmax\":\"°F\"}}");
}

static void a_value_cannot_leave_its_quotes(void **state) {
    (void)state;
    Problem why = {0};
    problem_advise(&why, "", advice_text("sheet", span_of("l'an \"1\"\\\n$x")));
    expect_words(&why, SPELL_AS_ARGUMENT, "sheet='l''an \"1\"\\ $x'");
    expect_words(&why, SPELL_AS_JSON, "{\"sheet\":\"l'an \\\"1\\\"\\\\ $x\"}");
    expect_words(&why, SPELL_AS_COMMAND, "OPTIONS='{\"sheet\":\"l'\\''an \\\"1\\\"\\\\ $x\"}'");
}

static void a_new_problem_forgets_the_old_advice(void **state) {
    (void)state;
    Problem why = {0};
    problem_advise(&why, "give ", advice_name("sheet"));
    message_set(problem_plain(&why), "is damaged");
    expect_words(&why, SPELL_AS_JSON, "is damaged");
    problem_advise(&why, "; give ", advice_name("sheet"));
    problem_no_memory(&why);
    Message got;
    problem_word(&why, SPELL_AS_JSON, &got);
    assert_string_equal(got.text, "out of memory");
    assert_true(got.out_of_memory);
}

static void advice_that_does_not_fit_is_left_out_whole(void **state) {
    (void)state;
    char name[MESSAGE_SIZE - 20] = "";
    memset(name, 'x', sizeof name - 1);
    Problem why = {0};
    problem_advise(&why, " give ", advice_text("sheet", span_of("it's")));
    problem_prefix(&why, "%s", name);
    Message got;
    problem_word(&why, SPELL_AS_COMMAND, &got);
    assert_string_equal(got.text + strlen(name), " give ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(advice_is_spelled_in_three_ways),
        cmocka_unit_test(columns_and_units_are_objects),
        cmocka_unit_test(a_value_cannot_leave_its_quotes),
        cmocka_unit_test(a_new_problem_forgets_the_old_advice),
        cmocka_unit_test(advice_that_does_not_fit_is_left_out_whole)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
