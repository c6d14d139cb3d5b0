// What a `day` or a `time` argument means, whether it comes as text or as a number.
// On failure `why` completes a sentence that starts with the value.
#ifndef SOLAR_TEXT_WHEN_H
#define SOLAR_TEXT_WHEN_H

#include "text/stamp.h"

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
