// The intervals of totals, by hand. Every row has 18 MJ/m² with an error of 2, of which 1 lasts.
#include "base/memory.h"
#include "check.h"
#include "study/totals.h"

enum { MOST_ROWS = 1100 };

static Day days[MOST_ROWS];
static Estimate rows[MOST_ROWS];

// The totals of so many days, or months, from 1 January 2018. Free them.
static Totals totals_of(int count, bool are_months, TotalsPeriod by) {
    const int64_t start = calendar_serial((Date){.year = 2018, .month = 1, .day = 1});
    for (int i = 0; i < count; i++) {
        days[i].period = are_months ? period_of_month(2018 + i / 12, i % 12 + 1)
                                    : period_of_date(calendar_date(start + i));
        rows[i] =
            (Estimate){.radiation = 18, .error = 2, .lasting_error = 1, .source = SOURCE_WORLD};
    }
    const Study study = {.record = {.days = days, .count = (size_t)count}};
    const Series series = {.study = &study, .rows = rows};
    Totals totals = {0};
    assert_true(totals_make(&totals, &series, &(TotalsRequest){.by = ONLY(by)}));
    return totals;
}

// 365 days of 18 are 6,570, and 1.645·√(365² + 3·365·(4 − 1)) is 607.78.
static void a_year_of_days(void **state) {
    (void)state;
    Totals totals = totals_of(1095, false, BY_YEAR);
    assert_int_equal(totals.count, 3);
    assert_near(total_radiation(&totals.rows[1]), 6570, 1e-9);
    assert_near(total_interval(&totals.rows[1]).low, 6570 - 607.78, 0.01);
    assert_near(total_interval(&totals.rows[1]).high, 6570 + 607.78, 0.01);
    // 365 days are not a whole leap year.
    assert_int_equal(totals.rows[2].count.days, 365);
    assert_true(isnan(total_radiation(&totals.rows[2])));
    assert_true(isnan(total_interval(&totals.rows[2]).low));
    totals_free(&totals);
}

// One January: 1.645·√(1 + 3·3/31) is 1.8686. The mean of three: 1.645·√(1 + 3·3/93) is 1.7228.
static void a_month_and_the_mean_of_three(void **state) {
    (void)state;
    Totals months = totals_of(1095, false, BY_MONTH), means = totals_of(1095, false, BY_MEAN_MONTH);
    assert_near(total_daily_margin(&months.rows[12]), 1.8686, 1e-4);
    assert_near(total_daily_margin(&means.rows[0]), 1.7228, 1e-4);
    totals_free(&months);
    totals_free(&means);
}

// 1.645·√(365² + 3·365·3/2) is 604.11.
static void two_years_halve_only_the_variance(void **state) {
    (void)state;
    Totals totals = totals_of(730, false, BY_MEAN_YEAR);
    assert_near(total_interval(&totals.rows[0]).high, 6570 + 604.11, 0.01);
    totals_free(&totals);
}

// A month's error holds for each of its days. The squares of the months' lengths add up to 11,111,
// and 1.645·√(365² + 11111·3) is 671.35.
static void a_year_of_months(void **state) {
    (void)state;
    Totals totals = totals_of(12, true, BY_YEAR);
    assert_near(total_interval(&totals.rows[0]).high, 6570 + 671.35, 0.01);
    totals_free(&totals);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_year_of_days),
        cmocka_unit_test(a_month_and_the_mean_of_three),
        cmocka_unit_test(two_years_halve_only_the_variance),
        cmocka_unit_test(a_year_of_months),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
