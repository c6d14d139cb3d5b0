// Counts how a record's rows follow one another, and tells from that what they are: days, months,
// hours, or months that are stamped on a day. Each row is compared only with the one before it.
#ifndef SOLAR_CHECKS_TIMING_H
#define SOLAR_CHECKS_TIMING_H

#include "models/day.h"

// Of the rows that have a day and a latitude. Start from zeroes.
typedef struct {
    int64_t rows;
    int64_t months;        // rows that are months
    int64_t month_numbers; // rows whose day is a bare 1 to 12
    unsigned numbers_seen; // which of those numbers, a bit each
    int64_t hour_digits;   // Unix times that also read as YYYYMMDDHH

    int64_t repeats;       // rows with the same date as the row before
    int64_t whole_repeats; // those of them whose values look like a whole day's
    int64_t other_times;   // those of them at another time of day
    int64_t split_days;    // the days that have rows at several times

    int64_t in_other_month;           // rows on much the same day of the month as the row before
    int64_t in_next_month;            // those of them that are just one month from it
    int month_run, longest_month_run; // of such rows in succession

    Period last;
    bool last_is_split;
    double latitude;     // of the last row
    double south, north; // the extremes of latitude
} Timing;

void timing_add(Timing *timing, const Day *days, size_t count);

static inline int64_t timing_distinct_days(const Timing *timing) {
    return timing->rows - timing->repeats;
}

// Whether most days come in pieces, so that no row can be taken for a day.
bool timing_is_sub_daily(const Timing *timing);

// Whether some days do, and not by the accident of a change of clocks.
bool timing_has_split_days(const Timing *timing);

// Whether the days are YYYYMMDDHH, which was taken for Unix seconds.
bool timing_has_hour_digits(const Timing *timing);

// Whether the days are the numbers of months, which were taken for 1 to 12 January.
bool timing_has_month_numbers(const Timing *timing);

// Whether most rows are days that stand for months, such as the first of each.
bool timing_has_stamped_months(const Timing *timing);

// Whether most rows are months, or days that stand for months.
bool timing_is_monthly(const Timing *timing);

#endif
