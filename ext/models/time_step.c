#include "models/time_step.h"

#include <stdlib.h>

#include "text/when.h"

// No third of a day has as much sun, and no hour as wide a range of temperature.
static bool looks_like_whole_day(const Day *day) {
    if (day->given & (ONLY(SUNSHINE) | ONLY(RADIATION)))
        return day->sunshine_ratio > 0.6 || (day->clearness > 0.5 && day->values[RADIATION] > 15);
    return !has_all(day->valid, TEMPERATURE_RANGE) || day_temperature_range(day) > 5;
}

static void add_repeat(Timing *timing, const Day *day) {
    timing->repeats++;
    timing->whole_repeats += looks_like_whole_day(day);
    if (day->period.minute == timing->last.minute)
        return;
    timing->other_times++;
    timing->split_days += !timing->last_is_split;
    timing->last_is_split = true;
}

// Months' ends, and their middles, wander by up to three days.
static void add_new_day(Timing *timing, Period period) {
    const Period last = timing->last;
    const int months = abs((period.year - last.year) * 12 + period.month - last.month);
    const bool alike = months > 0 && period.year != 0 && period.days == 1 && last.days == 1 &&
                       abs(period_date(period).day - period_date(last).day) <= 3;
    timing->in_other_month += alike;
    timing->in_next_month += alike && months == 1;
    timing->month_run = alike && months == 1 ? timing->month_run + 1 : 0;
    if (timing->month_run > timing->longest_month_run)
        timing->longest_month_run = timing->month_run;
    timing->last_is_split = false;
}

static void add_row(Timing *timing, const Day *day) {
    const Period period = day->period, last = timing->last;
    if (period.year != 0 && period.year == last.year && period.first_day == last.first_day &&
        period.days == 1 && last.days == 1 && day->latitude == timing->latitude)
        add_repeat(timing, day);
    else
        add_new_day(timing, period);
    timing->months += period_is_month(period);
    timing->hour_digits += period.minute == WHEN_HOUR_DIGITS;
    if (period.year == 0 && period.days == 1 && period.first_day <= 12) {
        timing->month_numbers++;
        timing->numbers_seen |= 1U << period.first_day;
    }
    if (timing->rows == 0 || day->latitude < timing->south)
        timing->south = day->latitude;
    if (timing->rows == 0 || day->latitude > timing->north)
        timing->north = day->latitude;
    timing->rows++;
    timing->last = period;
    timing->latitude = day->latitude;
}

// How many of the rows after this one are simply the next day of its month, as nearly all are.
static size_t plain_days_after(const Day *day, const Day *end) {
    Period expected = day->period;
    if (expected.year == 0 || expected.minute == WHEN_HOUR_DIGITS)
        return 0;
    const Day *next = day + 1;
    for (; next < end && next->latitude == day->latitude; next++) {
        expected.first_day++;
        if (memcmp(&next->period, &expected, sizeof expected) != 0)
            break;
    }
    return (size_t)(next - day - 1);
}

void timing_add(Timing *timing, const Day *days, size_t count) {
    for (const Day *day = days, *end = days + count; day < end; day++) {
        if (!day_is_placed(day))
            continue;
        add_row(timing, day);
        const size_t plain = plain_days_after(day, end);
        if (plain == 0)
            continue;
        day += plain;
        timing->rows += (int64_t)plain;
        timing->last = day->period;
        timing->last_is_split = false;
        timing->month_run = 0;
    }
}

static int64_t distinct_days(const Timing *timing) {
    return timing->rows - timing->repeats;
}

static bool has_hour_digits(const Timing *timing) {
    return timing->hour_digits >= 2 && timing->hour_digits * 10 >= timing->rows * 9;
}

// Without a time of day, only the values tell pieces of days from a table that was loaded thrice.
bool timing_is_sub_daily(const Timing *timing) {
    const int64_t days = distinct_days(timing);
    return has_hour_digits(timing) || timing->split_days * 2 > days ||
           (days >= 2 && timing->repeats >= 12 && timing->repeats * 2 > days * 3 &&
            timing->whole_repeats * 20 < timing->repeats);
}

bool timing_has_split_days(const Timing *timing) {
    return timing->split_days > 0 &&
           (timing->other_times >= 2 * timing->split_days ||
            (timing->split_days >= 10 && timing->split_days * 100 > distinct_days(timing)));
}

bool timing_has_stamped_months(const Timing *timing) {
    return timing->in_next_month >= 2 &&
           timing->in_other_month * 10 >= (distinct_days(timing) - 1) * 8 &&
           (timing->in_next_month * 3 >= timing->in_other_month || timing->in_other_month >= 24);
}

bool timing_has_month_numbers(const Timing *timing) {
    return timing->month_numbers == timing->rows && __builtin_popcount(timing->numbers_seen) >= 6;
}

bool timing_is_monthly(const Timing *timing) {
    return timing->months * 2 > timing->rows || timing_has_stamped_months(timing);
}

static Finding in_days(double value) {
    return (Finding){FINDING_TIME_STEP, WHOLE_STATION, "day", value, true};
}

static void find_months(const Timing *timing, Findings *findings) {
    if (timing_has_stamped_months(timing) || timing->longest_month_run >= 6) {
        const bool all = timing_has_stamped_months(timing);
        const Period example = all ? timing->last : period_of_month(2010, 3);
        findings_add(findings, in_days((double)timing->in_other_month + 1),
                     "%s rows are a month apart, but each is dated as one day, and gets that "
                     "day's sun; if they are monthly means, write the month alone, as in "
                     "%04d-%02d, with substr(day, 1, 7)",
                     all ? "the" : "some", example.year, example.month);
    } else if (timing->months > 0 && timing->months < timing->rows) {
        findings_add(findings, in_days((double)timing->months),
                     "months are mixed with days: %lld of %lld rows are months, whose means "
                     "scatter far less; study the two apart, by days_in(day)",
                     (long long)timing->months, (long long)timing->rows);
    }
}

bool time_step_find(const Timing *timing, Findings *findings) {
    static const char roll_up[] =
        "roll them up to days first: solar_read('table:name') does, and so does GROUP BY with "
        "daily_radiation()";
    if (timing_has_month_numbers(timing)) {
        findings_add(findings, in_days(NO_NUMBER),
                     "day is always 1 to 12, which means 1 to 12 January; if these are months, "
                     "give their names, or 'YYYY-MM', or mean_day(month)");
        return false;
    }
    if (has_hour_digits(timing)) {
        findings_add(findings, in_days(NO_NUMBER),
                     "day looks like YYYYMMDDHH, but ten digits are taken as Unix seconds, here "
                     "of %d; give day / 100 for the date, and if the rows are hours, %s",
                     timing->last.year, roll_up);
        return false;
    }
    if (timing_is_sub_daily(timing)) {
        const double per_day = round((double)timing->rows / (double)distinct_days(timing));
        findings_add(findings, in_days(per_day),
                     "the rows are hours or other parts of days, about %.0f to a day, and the "
                     "models need whole days; %s",
                     per_day, roll_up);
        return false;
    }
    if (timing_has_split_days(timing))
        findings_add(
            findings, in_days(round(1 + (double)timing->other_times / (double)timing->split_days)),
            "the rows of %lld of the days are hours or other parts of days, and the models need "
            "whole days; %s",
            (long long)timing->split_days, roll_up);
    find_months(timing, findings);
    return true;
}
