// The Gregorian calendar, and the period (a date, a day of the year or a month) that a row covers.
#ifndef SOLAR_TEXT_CALENDAR_H
#define SOLAR_TEXT_CALENDAR_H

#include <stdbool.h>
#include <stdint.h>

#include "base/numeric.h"
#include "text/span.h"

enum { SECONDS_PER_HOUR = 3600, HOURS_PER_DAY = 24, MINUTES_PER_DAY = 1440 };
enum { SECONDS_PER_DAY = 86400, LONGEST_MONTH = 31, LONGEST_YEAR = 366, DATE_TEXT_SIZE = 16 };

typedef struct {
    int year; // 0 stands for a common year of 365 days
    int month;
    int day;
} Date;

// Eight bytes, so that it travels in a register.
typedef struct {
    int16_t year;      // 0 when the value names no year
    int16_t first_day; // day of the year, from 1; 0 for a missing value
    uint8_t month;
    uint8_t days;   // 1, or the length of the month
    int16_t minute; // of the day, if the value had a time; it serves only to check the time step
} Period;

// Whether a number could be the year of a weather record, or of a projection.
static inline bool calendar_is_record_year(double year) {
    return year >= 1700 && year <= 2200;
}

static inline bool calendar_is_leap(int year) {
    return year % 4 == 0 && year != 0 && (year % 100 != 0 || year % 400 == 0);
}

// The days of the year before a month, from 1 to 13.
static inline int calendar_days_before(int year, int month) {
    static const int16_t common[] = {0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    return common[month] + (calendar_is_leap(year) && month > 2);
}

static inline int calendar_year_length(int year) {
    return calendar_days_before(year, 13);
}

static inline int calendar_month_length(int year, int month) {
    static const int8_t common[] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return common[month] + (month == 2 && calendar_is_leap(year));
}

// 1 to 12 for a month's name in English, Spanish, Portuguese, French or German, or for its first
// three or more letters; otherwise 0.
int calendar_month_named(Span name);
const char *calendar_month_name(int month);

// Days since 1970-01-01, and back.
int64_t calendar_serial(Date date);
Date calendar_date(int64_t serial);

// The date of a day of the year, from 1.
static inline Date calendar_date_of_day(int year, int day) {
    return calendar_date(calendar_serial((Date){.year = year, .month = 1, .day = 1}) + day - 1);
}

// The UTC date of a Unix time.
Date calendar_date_at(double unix_seconds);

void calendar_write(Date date, char text[DATE_TEXT_SIZE]);

static ALWAYS_INLINE Period period_of_date(Date date) {
    return (Period){(int16_t)date.year,
                    (int16_t)(calendar_days_before(date.year, date.month) + date.day),
                    (uint8_t)date.month, 1, 0};
}
Period period_of_month(int year, int month);
Period period_of_day_number(int day_of_year);

// The period's first day.
Date period_date(Period period);

static inline bool period_is_month(Period period) {
    return period.days > 1;
}

// A number that orders periods in time, and steps by 1 from one day to the next.
int64_t period_serial(Period period);

#endif
