#include "api/value.h"

#include "base/numeric.h"
#include "text/number.h"

static bool read_text(sqlite3_value *value, Span *text, Message *why) {
    text->text = (const char *)sqlite3_value_text(value);
    text->length = (size_t)sqlite3_value_bytes(value);
    return text->text || message_no_memory(why);
}

bool value_blame(sqlite3_value *value, const char *name, Message *why) {
    Span text;
    switch (sqlite3_value_type(value)) {
    case SQLITE_INTEGER:
        return message_prefix(why, "%s %lld ", name, sqlite3_value_int64(value));
    case SQLITE_FLOAT:
        return message_prefix(why, "%s %g ", name, sqlite3_value_double(value));
    case SQLITE_TEXT:
        return read_text(value, &text, why) &&
               message_prefix(why, "%s '%.*s' ", name, SPAN_SHOWN(text));
    default:
        return message_prefix(why, "%s ", name);
    }
}

static bool refuse_blob(const char *name, const char *wanted, Message *why) {
    return message_set(why, "%s is a blob, not %s", name, wanted);
}

static bool refuse_number(sqlite3_value *value, const char *name, NumberStatus status,
                          Message *why) {
    if (status == NUMBER_AMBIGUOUS)
        message_set(why, "is ambiguous: the comma may mark decimals or thousands; replace() it "
                         "with '.' or with nothing");
    else if (status == NUMBER_INFINITE)
        message_set(why, "is infinite; it must be a finite number");
    else
        message_set(why, "is not a number, nor a missing value (NULL, '', NA, N/A, NaN, -, ***)");
    return value_blame(value, name, why);
}

bool value_number(sqlite3_value *value, const char *name, double *number, Message *why) {
    const int type = sqlite3_value_type(value);
    if (type == SQLITE_FLOAT || type == SQLITE_INTEGER) {
        *number = sqlite3_value_double(value);
        return isfinite(*number) || refuse_number(value, name, NUMBER_INFINITE, why);
    }
    *number = NO_NUMBER;
    if (type != SQLITE_TEXT)
        return type == SQLITE_NULL || refuse_blob(name, "a number", why);
    Span text;
    if (!read_text(value, &text, why))
        return false;
    const NumberStatus status = number_parse(text, MARK_EITHER, number);
    return status == NUMBER_OK || status == NUMBER_MISSING ||
           refuse_number(value, name, status, why);
}

bool value_bounded(sqlite3_value *value, const char *name, double low, double high, double *number,
                   Message *why) {
    if (!value_number(value, name, number, why))
        return false;
    if (*number < low || *number > high)
        return message_set(why, "%s %g is outside %g..%g", name, *number, low, high);
    return true;
}

bool value_period(sqlite3_value *value, const char *name, Period *period, Message *why) {
    const int type = sqlite3_value_type(value);
    *period = (Period){0};
    Span text;
    if (type == SQLITE_TEXT)
        return read_text(value, &text, why) &&
               (when_day_from_text(text, period, why) || value_blame(value, name, why));
    if (type == SQLITE_FLOAT || type == SQLITE_INTEGER)
        return when_day_from_number(sqlite3_value_double(value), period, why) ||
               value_blame(value, name, why);
    return type == SQLITE_NULL || refuse_blob(name, "a date", why);
}

bool value_stamp(sqlite3_value *value, const char *name, DateOrder order, Stamp *stamp,
                 Message *why) {
    const int type = sqlite3_value_type(value);
    *stamp = (Stamp){0};
    if (type == SQLITE_FLOAT || type == SQLITE_INTEGER)
        return when_stamp_from_number(sqlite3_value_double(value), order, stamp, why) ||
               value_blame(value, name, why);
    if (type != SQLITE_TEXT)
        return type == SQLITE_NULL || refuse_blob(name, "a date", why);
    Span text;
    if (!read_text(value, &text, why))
        return false;
    if (number_is_missing_word(span_trim(text)))
        return true;
    if (!when_stamp_from_text(text, order, stamp, why))
        return value_blame(value, name, why);
    if (stamp->date.day != 0)
        return true;
    message_set(why, "is a month, not a date");
    return value_blame(value, name, why);
}

bool value_time(sqlite3_value *value, const char *name, double *seconds, Message *why) {
    Stamp stamp;
    if (value_stamp(value, name, ORDER_UNSTATED, &stamp, why)) {
        *seconds = stamp.date.year ? when_unix_seconds(stamp, 0) : NO_NUMBER;
        return true;
    }
    Message ignored;
    return value_number(value, name, seconds, &ignored) && when_is_short_unix_time(*seconds);
}

bool value_text(sqlite3_value *value, const char *name, Span *text, Message *why) {
    const int type = sqlite3_value_type(value);
    *text = (Span){NULL, 0};
    if (type == SQLITE_BLOB) {
        refuse_blob(name, "text", why);
        // The low four bits of JSONB's first byte are 12 for an object (sqlite.org/jsonb.html).
        const unsigned char *bytes = sqlite3_value_blob(value);
        if (bytes && bytes[0] % 16 == 12 && sqlite3_libversion_number() < JSONB_SINCE)
            message_append(why, "; JSONB needs SQLite 3.45, and this is %s", sqlite3_libversion());
        return false;
    }
    return type == SQLITE_NULL || read_text(value, text, why);
}
