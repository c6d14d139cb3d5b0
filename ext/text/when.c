// Tells what a number or a text means as a day or a time.
#include "text/when.h"

#include "base/numeric.h"
#include "text/number.h"

enum { FIRST_YEAR = 1800, LAST_YEAR = 2200 }; // of dates that are written as one number

static const double julian_day_of_1970 = 2440587.5;

static bool is_julian_day(double number) {
    return number >= 2378496.5 && number < 2524958.5; // FIRST_YEAR to LAST_YEAR
}

static bool is_unix_time(double number) {
    return (number >= 1e8 && number < 1e10) || (number <= -1e8 && number > -1e10);
}

// Whether the number is a plausible year with as many digits after it as `scale` has zeros.
static bool starts_with_year(double number, double scale) {
    return number >= FIRST_YEAR * scale && number < (LAST_YEAR + 1) * scale &&
           number == floor(number);
}

static Stamp stamp_at(double seconds, double offset) {
    const double midnight = floor(seconds / SECONDS_PER_DAY) * SECONDS_PER_DAY;
    return (Stamp){calendar_date_at(seconds), seconds - midnight, offset};
}

// A count of days holds the time of day only to some microseconds.
static double days_to_seconds(double days) {
    return round(days * SECONDS_PER_DAY * 1000) / 1000;
}

static bool stamp_from_excel(double serial, Stamp *stamp, Message *why) {
    enum { SERIAL_OF_1970 = 25569, SERIAL_OF_2201 = 109940, FALSE_LEAP_DAY = 60 };
    if (serial < 1 || serial >= SERIAL_OF_2201)
        return message_set(why, "is not an Excel serial number of the years 1900 to %d", LAST_YEAR);
    if (floor(serial) == FALSE_LEAP_DAY)
        return message_set(why, "is not a date: Excel counts a 29 February 1900 that never was");
    // Spreadsheets often save a serial with five decimals, which is a second.
    const double days = serial - SERIAL_OF_1970 + (serial < FALSE_LEAP_DAY);
    *stamp = stamp_at(round(days * SECONDS_PER_DAY), NO_NUMBER);
    return true;
}

// Reads 20200615 or 202006150830, putting back a leading zero that a number cannot keep.
static bool stamp_from_digits(double number, DateOrder order, Stamp *stamp, Message *why) {
    char digits[NUMBER_TEXT_SIZE] = "0";
    const size_t length = format_text(digits + 1, sizeof digits - 1, "%lld", (long long)number);
    return stamp_parse(span_of(length % 2 ? digits : digits + 1), order, stamp, why);
}

bool when_stamp_from_number(double number, DateOrder order, Stamp *stamp, Message *why) {
    if (order == ORDER_EXCEL)
        return stamp_from_excel(number, stamp, why);
    if (order != ORDER_UNSTATED) {
        if (number < 1e4 || number >= 1e14 || number != floor(number))
            return message_set(why, "is not a date in the order given");
        return stamp_from_digits(number, order, stamp, why);
    }
    if (starts_with_year(number, 1e4) || starts_with_year(number, 1e8) ||
        starts_with_year(number, 1e10))
        return stamp_from_digits(number, order, stamp, why);
    if (is_julian_day(number))
        *stamp = stamp_at(days_to_seconds(number - julian_day_of_1970), 0);
    else if (is_unix_time(number))
        *stamp = stamp_at(number, 0);
    else
        return message_set(why, "is not a date or time: a number must be YYYYMMDD, YYYYMMDDHHMM, a "
                                "Julian day, or Unix seconds of 9 or 10 digits");
    return true;
}

bool when_stamp_from_text(Span text, DateOrder order, Stamp *stamp, Message *why) {
    double number;
    const bool is_number = number_parse(text, MARK_EITHER, &number) == NUMBER_OK;
    if (is_number && (order == ORDER_UNSTATED || order == ORDER_EXCEL))
        return when_stamp_from_number(number, order, stamp, why);
    if (is_number && span_trim(text).length % 2 == 1)
        return when_stamp_from_number(number, order, stamp, why);
    return stamp_parse(text, order == ORDER_EXCEL ? ORDER_UNSTATED : order, stamp, why);
}

bool when_is_short_unix_time(double number) {
    return fabs(number) < 1e8 && (number <= 0 || number >= 1e6) && !starts_with_year(number, 1e4);
}

double when_unix_seconds(Stamp stamp, double offset) {
    return (double)calendar_serial(stamp.date) * SECONDS_PER_DAY + stamp.seconds -
           (isnan(stamp.offset) ? offset : stamp.offset);
}

static bool day_from_date(Date date, Period *period, Message *why) {
    if (!stamp_check_date(date, why))
        return false;
    *period = period_of_date(date);
    return true;
}

static int16_t minute_of(Stamp stamp) {
    return (int16_t)(stamp.seconds > 0 ? stamp.seconds / 60 : 0);
}

static bool reads_as_date_and_hour(double number) {
    if (!starts_with_year(number, 1e6))
        return false;
    const int digits = (int)(number / 100);
    Message unused;
    return number - 100.0 * digits <= 24 &&
           stamp_check_date((Date){digits / 10000, digits / 100 % 100, digits % 100}, &unused);
}

bool when_day_from_number(double number, Period *period, Message *why) {
    if (number >= 1 && number <= 366 && number == (int)number) {
        *period = period_of_day_number((int)number);
        return true;
    }
    if (starts_with_year(number, 1e4)) {
        const int digits = (int)number;
        return day_from_date((Date){digits / 10000, digits / 100 % 100, digits % 100}, period, why);
    }
    if (starts_with_year(number, 1e2)) {
        const Date first = {(int)number / 100, (int)number % 100, 1};
        if (!stamp_check_date(first, why))
            return false;
        *period = period_of_month(first.year, first.month);
        return true;
    }
    Stamp stamp = {0};
    if (when_stamp_from_number(number, ORDER_UNSTATED, &stamp, why)) {
        if (!day_from_date(stamp.date, period, why))
            return false;
        period->minute = minute_of(stamp);
        if (reads_as_date_and_hour(number))
            period->minute = WHEN_HOUR_DIGITS;
        return true;
    }
    return message_set(why, "is not a day: a number must be a whole 1..366, YYYYMMDD, YYYYMM, a "
                            "Julian day or Unix seconds; to_day(value, 'excel') reads a "
                            "spreadsheet's serial number");
}

bool when_day_from_text(Span text, Period *period, Message *why) {
    if (when_plain_date(text, period))
        return true;
    double number;
    const NumberStatus status = number_parse(text, MARK_EITHER, &number);
    if (status == NUMBER_OK)
        return when_day_from_number(number, period, why);
    if (status == NUMBER_MISSING) {
        *period = (Period){0};
        return true;
    }
    Stamp stamp;
    if (!stamp_parse(text, ORDER_UNSTATED, &stamp, why))
        return false;
    *period = stamp.date.day ? period_of_date(stamp.date)
                             : period_of_month(stamp.date.year, stamp.date.month);
    period->minute = minute_of(stamp);
    return true;
}
