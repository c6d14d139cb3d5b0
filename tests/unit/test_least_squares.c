#include "base/memory.h"
#include "check.h"
#include "stats/exponential.h"
#include "stats/linear.h"
#include "stats/polynomial.h"
#include "stats/robust.h"

static double number_of(Scaled value) {
    return ldexp(value.fraction.high, value.exponent);
}

static void any_double_is_summed_exactly(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int i = 0; i < 2000; i++) {
        const double value =
            ldexp(random_between(&seed, -1, 1), (int)random_between(&seed, -1074, 1024));
        const ExactFactor factor = exact_factor(value), huge = exact_factor(DBL_MAX);
        const ExactFactor negated = exact_negate(huge);
        ExactSum sum = {{0}};
        exact_add_product(&sum, &huge, &huge);
        exact_add(&sum, &factor);
        exact_add_product(&sum, &negated, &huge);
        assert_true(number_of(exact_value(&sum)) == value);
    }
}

static void long_sums_carry_without_overflow(void **state) {
    (void)state;
    LinearSums *sums = linear_new(0);
    const double all_ones = 0x1.fffffffffffffp25; // fills its digits
    for (int i = 0; i < 1 << 20; i++)
        linear_add(sums, &all_ones, 1);
    assert_true(number_of(linear_cross(sums, 0, 0, false)) == all_ones * all_ones * (1 << 20));
    assert_true(number_of(linear_cross(sums, 0, 0, true)) == 0);
    memory_free(sums);
}

enum { ROWS = 60, PREDICTORS = 4 };

static Regression fitted(double rows[ROWS][PREDICTORS + 1], int stride) {
    LinearSums *sums = linear_new(PREDICTORS);
    for (int i = 0; i < ROWS; i++)
        linear_add(sums, rows[i * stride % ROWS], 1);
    Regression fit;
    linear_fit(sums, true, &fit);
    memory_free(sums);
    return fit;
}

static void planted_coefficients_come_back_in_any_row_order(void **state) {
    (void)state;
    uint64_t seed = 4;
    for (int trial = 0; trial < 200; trial++) {
        double planted[PREDICTORS + 1], rows[ROWS][PREDICTORS + 1];
        for (int j = 0; j <= PREDICTORS; j++)
            planted[j] = random_between(&seed, -5, 5);
        for (int i = 0; i < ROWS; i++) {
            rows[i][PREDICTORS] = planted[0];
            for (int j = 0; j < PREDICTORS; j++) {
                rows[i][j] = random_between(&seed, 0, 10);
                rows[i][PREDICTORS] += planted[j + 1] * rows[i][j];
            }
        }
        const Regression fit = fitted(rows, 1), shuffled = fitted(rows, 7);
        for (int j = 0; j <= PREDICTORS; j++) {
            assert_near(fit.coefficients[j], planted[j], 1e-12);
            assert_true(fit.coefficients[j] == shuffled.coefficients[j]);
        }
    }
}

static void a_tenth_degree_polynomial_comes_back(void **state) {
    (void)state;
    PolynomialSums sums = {.degree = MAX_DEGREE};
    static const double planted[] = {3, -1, 4, -1, 5, -9, 2, -6, 5, -3, 5};
    for (int x = 3; x <= 25; x++) // every y is a whole number that a double holds
        polynomial_add(&sums, x, polynomial(planted, MAX_DEGREE + 1, x));
    Regression fit;
    polynomial_fit(&sums, &fit);
    for (int k = 0; k <= MAX_DEGREE; k++)
        assert_near(fit.coefficients[k], planted[k], 1e-5);
}

static void the_exponential_matches_the_c_library(void **state) {
    (void)state;
    uint64_t seed = 6;
    for (int i = 0; i < 200000; i++) {
        const double x = random_between(&seed, -1, 1) * (i % 2 ? 700 : 2);
        assert_near(exponential(x) / exp(x), 1, 2 * DBL_EPSILON);
    }
    assert_true(exponential(0) == 1 && isnan(exponential(NO_NUMBER)) &&
                isfinite(exponential(1e300)));
}

// 37·i mod 99 takes each of 0 to 98 once, so the quantile at a share p is 100·p − 1, within those
// ends. Dividing by 10 and rounding down makes ten of each value but the last.
static void a_quantile_is_found_in_any_order(void **state) {
    (void)state;
    enum { COUNT = 99 };
    static const struct {
        int divisor;
        double share, quantile;
    } cases[] = {{1, 0, 0},    {1, 0.125, 11.5}, {1, 0.5, 49}, {1, 1, 98},
                 {10, 0.5, 4}, {10, 0.505, 4.5}, {100, 0.9, 0}};
    for (size_t c = 0; c < COUNT_OF(cases); c++) {
        for (int start = 0; start < COUNT; start++) {
            Keyed items[COUNT];
            for (int i = 0; i < COUNT; i++) {
                const int value = (start + 37 * i) % COUNT / cases[c].divisor;
                items[i] = (Keyed){value, (size_t)i};
            }
            assert_true(fabs(quantile_of(items, COUNT, cases[c].share) - cases[c].quantile) <
                        1e-12);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_double_is_summed_exactly),
        cmocka_unit_test(long_sums_carry_without_overflow),
        cmocka_unit_test(planted_coefficients_come_back_in_any_row_order),
        cmocka_unit_test(a_tenth_degree_polynomial_comes_back),
        cmocka_unit_test(the_exponential_matches_the_c_library),
        cmocka_unit_test(a_quantile_is_found_in_any_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
