// Finds rows that are not the days that they seem to be: hours, months that are stamped on a day,
// month numbers. It compares each row with the one before, and keeps counts.
#ifndef SOLAR_MODELS_TIME_STEP_H
#define SOLAR_MODELS_TIME_STEP_H

#include "models/day.h"
#include "models/finding.h"

// Of the rows that have a day and a latitude. Start from zeroes.
typedef struct {
    int64_t rows;
    int64_t months;        // rows that are months
    int64_t month_numbers; // rows whose day is a bare 1 to 12
    unsigned numbers_seen;
    int64_t hour_digits;             // Unix times that also read as YYYYMMDDHH
    int64_t repeats, whole_repeats;  // rows on the day before's date; with a whole day's values
    int64_t other_times, split_days; // those of them at another time; the days that have such
    int64_t in_other_month, in_next_month; // rows on much the same day of the month
    int month_run, longest_month_run;      // of the latter, in a row

    Period last;
    bool last_is_split;
    double latitude, south, north; // the last row's, and the extremes
} Timing;

void timing_add(Timing *timing, const Day *days, size_t count);

// Whether most days come in pieces, so that no row can be taken for a day.
bool timing_is_sub_daily(const Timing *timing);

// Whether some do, and not by the accident of a change of clocks.
bool timing_has_split_days(const Timing *timing);

// Whether most rows are months, or days that stand for months.
bool timing_is_monthly(const Timing *timing);
bool timing_has_stamped_months(const Timing *timing);

bool timing_has_month_numbers(const Timing *timing);

// False if the seasons are then so wrong that nothing else can be checked.
bool time_step_find(const Timing *timing, Findings *findings);

#endif
