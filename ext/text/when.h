// What a `day` or a `time` argument means, whether it comes as text or as a number.
// On failure `why` completes a sentence that starts with the value.
#ifndef SOLAR_TEXT_WHEN_H
#define SOLAR_TEXT_WHEN_H

#include "base/numeric.h"
#include "text/stamp.h"

// Nearly every row of a real table has a valid 'YYYY-MM-DD'. False for anything else.
static ALWAYS_INLINE bool when_plain_date(Span text, Period *period) {
    if (text.length != 10)
        return false;
    // The first eight characters at once: each byte becomes its digit, and each dash 0.
    const unsigned char *c = (const unsigned char *)text.text;
    const uint64_t head = ((uint64_t)c[0] | (uint64_t)c[1] << 8 | (uint64_t)c[2] << 16 |
                           (uint64_t)c[3] << 24 | (uint64_t)c[4] << 32 | (uint64_t)c[5] << 40 |
                           (uint64_t)c[6] << 48 | (uint64_t)c[7] << 56) ^
                          UINT64_C(0x2D30302D30303030);
    const uint64_t wrong =
        (head | (head + UINT64_C(0x0006060006060606))) & UINT64_C(0xFFF0F0FFF0F0F0F0);
    const uint64_t pairs = head * 10 + (head >> 8); // each byte is now a two-digit number
    const unsigned tens = c[8] ^ (unsigned)'0', ones = c[9] ^ (unsigned)'0';
    const Date date = {(int)((pairs & 0xFF) * 100 + (pairs >> 16 & 0xFF)),
                       (int)(pairs >> 40 & 0xFF), (int)(tens * 10 + ones)};
    if (wrong || ones > 9 || date.year < 1000 || date.month < 1 || date.month > 12 ||
        date.day < 1 || (date.day > 28 && date.day > calendar_month_length(date.year, date.month)))
        return false;
    *period = period_of_date(date);
    return true;
}

// The `minute` of Unix seconds that would also be a valid YYYYMMDDHH. One such value is chance.
enum { WHEN_HOUR_DIGITS = -1 };

// A missing word gives a period whose first_day is 0.
bool when_day_from_text(Span text, Period *period, Message *why);
bool when_day_from_number(double number, Period *period, Message *why);

// A moment, as written. A Unix time or a Julian day has an offset of 0.
bool when_stamp_from_text(Span text, DateOrder order, Stamp *stamp, Message *why);
bool when_stamp_from_number(double number, DateOrder order, Stamp *stamp, Message *why);

// Unix seconds from 1966 to 1973 have fewer than nine digits. Where a time is expected they pass,
// unless the number is more likely a day of the year, an Excel serial, a month or a wrong date.
bool when_is_short_unix_time(double number);

// `offset` applies when the stamp states none.
double when_unix_seconds(Stamp stamp, double offset);

#endif
