// What a `day` or a `time` argument means, whether it comes as text or as a number.
// On failure `why` completes a sentence that starts with the value.
#ifndef SOLAR_TEXT_WHEN_H
#define SOLAR_TEXT_WHEN_H

#include "base/numeric.h"
#include "text/stamp.h"

// Nearly every row of a real table has a valid 'YYYY-MM-DD'. False for anything else.
static ALWAYS_INLINE bool when_plain_date(Span text, Period *period) {
    if (text.length != 10 || text.text[4] != '-' || text.text[7] != '-')
        return false;
    unsigned digits[10], wrong = 0;
#pragma GCC unroll 10
    for (int i = 0; i < 10; i++) {
        digits[i] = i == 4 || i == 7 ? 0 : (unsigned char)text.text[i] ^ (unsigned)'0';
        wrong |= digits[i] + 6; // 16 or more for anything but a digit
    }
    const Date date = {(int)(digits[0] * 1000 + digits[1] * 100 + digits[2] * 10 + digits[3]),
                       (int)(digits[5] * 10 + digits[6]), (int)(digits[8] * 10 + digits[9])};
    if (wrong > 15 || date.year < 1000 || date.month < 1 || date.month > 12 || date.day < 1 ||
        (date.day > 28 && date.day > calendar_month_length(date.year, date.month)))
        return false;
    *period = period_of_date(date);
    return true;
}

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
