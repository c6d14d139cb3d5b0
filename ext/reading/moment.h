// Reads the cells that say when a row is, in all the forms that files have.
#ifndef SOLAR_READING_MOMENT_H
#define SOLAR_READING_MOMENT_H

#include "files/cell.h"
#include "text/stamp.h"

typedef struct {
    Period period;  // first_day is 0 for an empty cell
    double seconds; // since midnight
    double offset;  // seconds east of UTC; NAN unless the cell states it
} Moment;

enum { LAST_SHORT_YEAR = 35 }; // of those that two digits put after 2000

// What one cell cannot show, and the column as a whole or its publisher does.
typedef struct {
    DateOrder order;
    bool has_day_numbers;   // 99365 is YYDDD, and not a spreadsheet's serial
    bool has_unix_times;    // ten digits are never YYYYMMDDHH
    bool has_day_fractions; // a time of 0.5 is noon
    bool has_hhmm;          // a time of 10 is 00:10
} DateStyle;

// On failure `why` completes a sentence that starts with the value.
bool moment_of_date(const Cell *cell, const DateStyle *style, Moment *moment, Message *why);

// Sets the seconds, and the offset if the cell states one: 18:10, 6:10 pm, 0400 UTC, or an hour.
bool moment_set_time(const Cell *cell, const DateStyle *style, Moment *moment, Message *why);

// Jun-20, as spreadsheets write a month.
bool is_short_month(Span text);

// NAN for what is not a number.
double cell_number(const Cell *cell);

// What follows the number in "2.8 h", where the text is such; else empty.
Span cell_unit(Span text, double *number);

// A year of two digits is from 1936 to 2035.
int full_year(int year);

static inline double moment_clock(const Moment *moment) {
    return (double)period_serial(moment->period) * SECONDS_PER_DAY + moment->seconds;
}

#endif
