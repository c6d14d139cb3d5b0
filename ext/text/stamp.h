// Reads a date as people write it, with or without a time of day and an offset from UTC.
#ifndef SOLAR_TEXT_STAMP_H
#define SOLAR_TEXT_STAMP_H

#include "text/calendar.h"
#include "text/format.h"

typedef enum { ORDER_UNSTATED, ORDER_DMY, ORDER_MDY, ORDER_YMD, ORDER_EXCEL } DateOrder;

typedef struct {
    Date date;      // day is 0 for a whole month, and year is 0 for a bare month name
    double seconds; // since midnight
    double offset;  // seconds east of UTC; NAN when the text states none
} Stamp;

typedef enum {
    STAMP_READ,
    STAMP_MISWRITTEN, // it has no form that we know; the message shows one
    STAMP_AMBIGUOUS,  // it needs an order
    STAMP_IMPOSSIBLE  // there is no such date, at least in the order given
} StampResult;

// On failure `why` completes a sentence that starts with the value: "is not a date: ...".
StampResult stamp_read(Span text, DateOrder order, Stamp *stamp, Message *why);

static inline bool stamp_parse(Span text, DateOrder order, Stamp *stamp, Message *why) {
    return stamp_read(text, order, stamp, why) == STAMP_READ;
}

// Reads a time of day alone, and its offset if it has one.
bool stamp_parse_clock(Span text, Stamp *stamp);

// Checks that the date exists.
bool stamp_check_date(Date date, Message *why);

// Reads 'Z', 'UTC', '+04:00', '-0330' or 'UTC+4' as seconds east of UTC.
bool stamp_parse_offset(Span text, double *offset);

#endif
