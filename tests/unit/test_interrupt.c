#include "check.h"
#include "stats/formula_parse.h"
#include "stats/nonlinear.h"

enum { ROWS = 20000 };

typedef struct {
    int polls, stop_at;
} Host;

static bool count_poll(void *state) {
    Host *host = state;
    return ++host->polls >= host->stop_at;
}

// How often a fit asks, if it is told to stop at the given poll.
static int polls_of_fit(int stop_at, Regression *fit) {
    static double values[ROWS][2];
    for (int i = 0; i < ROWS; i++) {
        values[i][0] = i / 1e4;
        values[i][1] = 3 * exp(-0.7 * values[i][0]) + 1;
    }
    Formula formula;
    Message why;
    assert_true(formula_parse(span_of("a*exp(b*x) + c"), &formula, &why));
    Host host = {0, stop_at};
    const FormulaData data = {&formula, values[0], ROWS, 2, {NAN, NAN, NAN}, {count_poll, &host}};
    bool restarted;
    assert_true(nonlinear_fit(&data, fit, &restarted));
    return host.polls;
}

static void a_fit_sums_no_row_after_an_interrupt(void **state) {
    (void)state;
    Regression fit;
    const int polls = polls_of_fit(INT32_MAX, &fit);
    assert_near(fit.coefficients[1], -0.7, 1e-9);
    assert_true(polls > ROWS / 4096);
    for (int stop_at = 1; stop_at <= polls; stop_at++)
        assert_int_equal(polls_of_fit(stop_at, &fit), stop_at);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_fit_sums_no_row_after_an_interrupt)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
