// Reports hours, month numbers, and months that are stamped on a day or mixed with days. timing.c
// tells them apart.
#include "checks/time_step.h"

static const char roll_up[] = "roll them up to days first: solar_read('table:name') does, and so "
                              "does GROUP BY with daily_radiation()";

static Finding in_days(double value) {
    return finding_in_column(FINDING_TIME_STEP, "day", value);
}

static void report_month_numbers(Findings *findings) {
    findings_add(findings, in_days(NO_NUMBER),
                 "day is always 1 to 12, which means 1 to 12 January; if these are months, "
                 "give their names, or 'YYYY-MM', or mean_day(month)");
}

static void report_hour_digits(const Timing *timing, Findings *findings) {
    findings_add(findings, in_days(NO_NUMBER),
                 "day looks like YYYYMMDDHH, but ten digits are taken as Unix seconds, here "
                 "of %d; give day / 100 for the date, and if the rows are hours, %s",
                 timing->last.year, roll_up);
}

static void report_sub_daily(const Timing *timing, Findings *findings) {
    const double per_day = round((double)timing->rows / (double)timing_distinct_days(timing));
    findings_add(findings, in_days(per_day),
                 "the rows are hours or other parts of days, about %.0f to a day, and the "
                 "models need whole days; %s",
                 per_day, roll_up);
}

static void find_split_days(const Timing *timing, Findings *findings) {
    if (!timing_has_split_days(timing))
        return;
    const double per_day = round(1 + (double)timing->other_times / (double)timing->split_days);
    findings_add(findings, in_days(per_day),
                 "the rows of %lld of the days are hours or other parts of days, and the models "
                 "need whole days; %s",
                 (long long)timing->split_days, roll_up);
}

static void find_months(const Timing *timing, Findings *findings) {
    // Gaps in a daily record do not leave just one day a month for half a year. Set by judgement.
    enum { TOO_LONG_FOR_GAPS = 6 };
    const bool all_stamped = timing_has_stamped_months(timing);
    if (all_stamped || timing->longest_month_run >= TOO_LONG_FOR_GAPS) {
        const Period example = all_stamped ? timing->last : period_of_month(2010, 3);
        findings_add(findings, in_days((double)timing->in_other_month + 1),
                     "%s rows are a month apart, but each is dated as one day, and gets that "
                     "day's sun; if they are monthly means, write the month alone, as in "
                     "%04d-%02d, with substr(day, 1, 7)",
                     all_stamped ? "the" : "some", example.year, example.month);
    } else if (timing->months > 0 && timing->months < timing->rows) {
        findings_add(findings, in_days((double)timing->months),
                     "months are mixed with days: %lld of %lld rows are months, whose means "
                     "scatter far less; study the two apart, by days_in(day)",
                     (long long)timing->months, (long long)timing->rows);
    }
}

void check_time_step(Checking *checking) {
    const Timing *timing = &checking->summary->timing;
    Findings *findings = checking->findings;
    if (timing_has_month_numbers(timing)) {
        report_month_numbers(findings);
    } else if (timing_has_hour_digits(timing)) {
        report_hour_digits(timing, findings);
    } else if (timing_is_sub_daily(timing)) {
        report_sub_daily(timing, findings);
    } else {
        find_split_days(timing, findings);
        find_months(timing, findings);
    }
}
