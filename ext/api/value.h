// The door: a SQL value becomes a number, a period or text here, for arguments and table cells
// alike. A missing value is no failure. On failure `why` names `name`, the value and the remedy.
#ifndef SOLAR_API_VALUE_H
#define SOLAR_API_VALUE_H

#include "api/sqlite.h"
#include "text/when.h"

// The usual cases, inlined where every row passes. If one of these declines, the full reader below
// decides.
static ALWAYS_INLINE bool value_is_plain_number(sqlite3_value *value, double *number) {
    if (sqlite3_value_type(value) > SQLITE_FLOAT)
        return false;
    *number = sqlite3_value_double(value);
    return isfinite(*number);
}

static ALWAYS_INLINE bool value_is_plain_date(sqlite3_value *value, Period *period) {
    const char *text =
        sqlite3_value_type(value) == SQLITE_TEXT ? (const char *)sqlite3_value_text(value) : NULL;
    return text && when_plain_date((Span){text, (size_t)sqlite3_value_bytes(value)}, period);
}

// NAN when missing.
bool value_number(sqlite3_value *value, const char *name, double *number, Message *why);

// A number that must lie within low..high.
bool value_bounded(sqlite3_value *value, const char *name, double low, double high, double *number,
                   Message *why);

// first_day is 0 when missing.
bool value_period(sqlite3_value *value, const char *name, Period *period, Message *why);

// A date with its time of day; date.year is 0 when missing.
bool value_stamp(sqlite3_value *value, const char *name, DateOrder order, Stamp *stamp,
                 Message *why);

// Unix seconds; NAN when missing.
bool value_time(sqlite3_value *value, const char *name, double *seconds, Message *why);

// text is NULL for SQL's NULL.
bool value_text(sqlite3_value *value, const char *name, Span *text, Message *why);

// Puts the name and the value in front of the rest of a sentence, and returns false.
bool value_blame(sqlite3_value *value, const char *name, Message *why);

#endif
