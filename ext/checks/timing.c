// Tells days from hours and months. The limits were set by judgement: each asks for enough rows
// that a few stray ones decide nothing.
#include "checks/timing.h"

#include <stdlib.h>

#include "checks/share.h"
#include "text/when.h"

static bool looks_like_whole_day(const Day *day) {
    // No third of a day has as much sun as this, and no hour has as wide a range of temperature.
    const double much_sunshine = 0.6, high_clearness = 0.5, much_radiation = 15; // MJ/m²
    const double wide_range = 5;                                                 // °C
    if (day->given & (ONLY(SUNSHINE) | ONLY(RADIATION)))
        return day->sunshine_ratio > much_sunshine ||
               (day->clearness > high_clearness && day->values[RADIATION] > much_radiation);
    return !has_all(day->valid, TEMPERATURE_RANGE) || day_temperature_range(day) > wide_range;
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

static bool are_dated_days(Period period, Period last) {
    return period.year != 0 && period.days == 1 && last.days == 1;
}

static void add_new_day(Timing *timing, Period period) {
    enum { MOST_WANDER = 3 }; // days, as between the last of February and the last of March
    const Period last = timing->last;
    const int months_apart = abs((period.year - last.year) * 12 + period.month - last.month);
    const bool in_other_month = months_apart > 0 && are_dated_days(period, last) &&
                                abs(period_date(period).day - period_date(last).day) <= MOST_WANDER;
    const bool in_next_month = in_other_month && months_apart == 1;
    timing->in_other_month += in_other_month;
    timing->in_next_month += in_next_month;
    timing->month_run = in_next_month ? timing->month_run + 1 : 0;
    if (timing->month_run > timing->longest_month_run)
        timing->longest_month_run = timing->month_run;
    timing->last_is_split = false;
}

static void add_row(Timing *timing, const Day *day) {
    const Period period = day->period, last = timing->last;
    const bool same_date = are_dated_days(period, last) && period.year == last.year &&
                           period.first_day == last.first_day;
    if (same_date && day->latitude == timing->latitude)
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

// How many of the rows after this one are simply the next day of its month. Nearly all are, and
// they need no closer look.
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

// One true Unix time may read as YYYYMMDDHH by chance, but nearly all of a record's do not.
bool timing_has_hour_digits(const Timing *timing) {
    const double nearly_all = 0.9;
    return timing->hour_digits >= 2 && share_of(timing->hour_digits, timing->rows) >= nearly_all;
}

// Without a time of day, only the values tell pieces of days from a table that was loaded several
// times over.
static bool repeats_are_pieces(const Timing *timing) {
    enum { FEWEST_DAYS = 2, FEWEST_REPEATS = 12 };
    const double repeats_per_day = 1.5; // more than a table that was loaded twice has
    const double hardly_any = 0.05;
    const int64_t days = timing_distinct_days(timing);
    return days >= FEWEST_DAYS && timing->repeats >= FEWEST_REPEATS &&
           share_of(timing->repeats, days) > repeats_per_day &&
           share_of(timing->whole_repeats, timing->repeats) < hardly_any;
}

bool timing_is_sub_daily(const Timing *timing) {
    const bool most_are_split = 2 * timing->split_days > timing_distinct_days(timing);
    return timing_has_hour_digits(timing) || most_are_split || repeats_are_pieces(timing);
}

// A change of clocks puts two rows on one date, about once a year. Real pieces come three or more
// to a day, or on many more days than that.
bool timing_has_split_days(const Timing *timing) {
    enum { MANY_DAYS = 10 };
    const double more_than_clock_changes = 0.01;
    if (timing->split_days == 0)
        return false;
    const bool three_to_a_day = timing->other_times >= 2 * timing->split_days;
    return three_to_a_day ||
           (timing->split_days >= MANY_DAYS &&
            share_of(timing->split_days, timing_distinct_days(timing)) > more_than_clock_changes);
}

// Months may be missing, so not every row need be just one month from the last.
bool timing_has_stamped_months(const Timing *timing) {
    enum { FEWEST_IN_NEXT_MONTH = 2, TOO_MANY_FOR_CHANCE = 24 };
    const double most_rows = 0.8, enough_in_next_month = 1.0 / 3;
    if (timing->in_next_month < FEWEST_IN_NEXT_MONTH ||
        share_of(timing->in_other_month, timing_distinct_days(timing) - 1) < most_rows)
        return false;
    return share_of(timing->in_next_month, timing->in_other_month) >= enough_in_next_month ||
           timing->in_other_month >= TOO_MANY_FOR_CHANCE;
}

bool timing_has_month_numbers(const Timing *timing) {
    enum { FEWEST_MONTHS = 6 }; // fewer may well be the first days of January
    return timing->month_numbers == timing->rows &&
           __builtin_popcount(timing->numbers_seen) >= FEWEST_MONTHS;
}

bool timing_is_monthly(const Timing *timing) {
    return 2 * timing->months > timing->rows || timing_has_stamped_months(timing);
}
