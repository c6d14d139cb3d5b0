#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "check.h"
#include "text/json_read.h"
#include "text/json_write.h"
#include "text/number.h"

static double parsed(const char *text) {
    double value;
    assert_int_equal(number_parse(span_of(text), MARK_POINT, &value), NUMBER_OK);
    return value;
}

static void numbers_round_as_the_c_library_rounds_them(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 50000; i++) {
        char text[80];
        const int reach = i % 2 ? 5 : 300;
        (void)snprintf(text, sizeof text, "%.*fe%d", i % 25, random_between(&seed, -1000, 1000),
                       (int)random_between(&seed, -reach, reach));
        assert_true(parsed(text) == strtod(text, NULL));
    }
}

static void a_digit_far_out_breaks_a_tie(void **state) {
    (void)state;
    char text[1024] = "9007199254740993."; // halfway between two doubles
    assert_true(parsed(text) == 9007199254740992.0);
    memset(text + 17, '0', 900);
    text[917] = '1';
    assert_true(parsed(text) == 9007199254740994.0);
}

static void every_double_survives_being_written(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 20000; i++) {
        const double value =
            ldexp(random_between(&seed, -1, 1), (int)random_between(&seed, -1070, 1023));
        char text[NUMBER_TEXT_SIZE];
        number_write(value, text);
        assert_true(strtod(text, NULL) == value);
    }
}

static void formats_follow_printf_and_cut_between_characters(void **state) {
    (void)state;
    char text[64];
    format_text(text, sizeof text, "%s %.*s %03d %lld %zu %.2f %.3g %g%c%%", "a", 2, "bcd", 7, -5LL,
                (size_t)9, 1.256, 1234.5, 0.1, '!');
    assert_string_equal(text, "a bc 007 -5 9 1.26 1.23e+03 0.1!%");
    assert_int_equal(format_text(text, 3, "%s", "a\xC3\xA9z"), 4);
    assert_string_equal(text, "a");
}

static void json_strings_survive_a_round_trip(void **state) {
    (void)state;
    static const char original[] = "q\"b\\n\n\x01\xC3\xA9";
    Buffer out = {0};
    json_open(&out, NULL, '{');
    json_put_string(&out, "text", original);
    json_put_number(&out, "whole", 2);
    json_close(&out, '}');
    assert_string_equal(out.text, "{\"text\":\"q\\\"b\\\\n\\u000a\\u0001\xC3\xA9\",\"whole\":2.0}");
    Json root;
    Message why;
    char text[32];
    assert_true(json_parse_object(buffer_span(&out), &root, &why));
    assert_true(json_string(json_member(root, "text"), text, sizeof text));
    assert_string_equal(text, original);
    buffer_free(&out);

    assert_true(json_parse_object(span_of("{ \"a\" : \"\\ud83d\\ude00\" }"), &root, &why));
    assert_true(json_string(json_member(root, "a"), text, sizeof text));
    assert_string_equal(text, "\xF0\x9F\x98\x80");
}

static void malformed_json_is_refused(void **state) {
    (void)state;
    static const char *const texts[] = {
        "",
        "[]",
        "{",
        "{\"a\"}",
        "{\"a\":}",
        "{\"a\":1,}",
        "{a:1}",
        "{\"a\":1} x",
        "{\"a\":\"\\x\"}",
        "{\"a\":[1 2]}",
        "{\"a\":[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]}"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Json root;
        Message why;
        assert_false(json_parse_object(span_of(texts[i]), &root, &why));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_round_as_the_c_library_rounds_them),
        cmocka_unit_test(a_digit_far_out_breaks_a_tie),
        cmocka_unit_test(every_double_survives_being_written),
        cmocka_unit_test(formats_follow_printf_and_cut_between_characters),
        cmocka_unit_test(json_strings_survive_a_round_trip),
        cmocka_unit_test(malformed_json_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
