// Reads the cells that say when a row is, in all the forms that files have.
#ifndef SOLAR_READING_WORDS_MOMENT_H
#define SOLAR_READING_WORDS_MOMENT_H

#include "files/cell.h"
#include "text/stamp.h"

typedef struct {
    Period period;  // first_day is 0 for an empty cell
    double seconds; // since midnight
    double offset;  // seconds east of UTC; NAN unless the cell states it
} Moment;

enum {
    LAST_SHORT_YEAR = 35, // of those that two digits put after 2000
    LAST_HOUR = 24,
    LAST_HHMM = 2400,
    LEAST_DATE_NUMBER = 10000 // a smaller number is a part of a date, and not a whole one
};

// What one cell cannot show, and the column as a whole or its publisher does.
typedef struct {
    DateOrder order;
    bool has_day_numbers;   // 99365 is YYDDD, and not a spreadsheet's serial
    bool has_unix_times;    // ten digits are never YYYYMMDDHH
    bool has_day_fractions; // a time of 0.5 is noon
    bool has_hhmm;          // a time of 10 is 00:10
} DateStyle;

// On failure `why` completes a sentence that starts with the value.
StampResult moment_of_date(const Cell *cell, const DateStyle *style, Moment *moment, Message *why);

// Whether the cell is a date in this order, with nothing else known of its column.
bool moment_in_order(const Cell *cell, DateOrder order, Moment *moment);

// Sets the seconds, and the offset if the cell states one: 18:10, 6:10 pm, 0400 UTC, or an hour.
// False if the cell is no time of day.
bool moment_set_time(const Cell *cell, const DateStyle *style, Moment *moment);

// Jun-20, as spreadsheets write a month.
bool is_short_month(Span text);

// A year of two digits is from 1936 to 2035.
int full_year(int year);

// Seconds since 1970, on the clock that the moment was written by.
static inline double moment_clock(const Moment *moment) {
    return (double)period_serial(moment->period) * SECONDS_PER_DAY + moment->seconds;
}

#endif
