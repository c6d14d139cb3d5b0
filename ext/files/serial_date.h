// A spreadsheet keeps a date or a time as a number of days, and a style that says how to show it.
#ifndef SOLAR_FILES_SERIAL_DATE_H
#define SOLAR_FILES_SERIAL_DATE_H

#include <stdbool.h>

typedef enum { SHOWN_NUMBER, SHOWN_DATE, SHOWN_DATE_TIME, SHOWN_TIME, SHOWN_DURATION } Shown;

// The day that is numbered 0.
typedef enum {
    EPOCH_EXCEL,    // 1899-12-30, but with a 29 February 1900, so that days before it are one off
    EPOCH_CALENDAR, // the same without that day, as LibreOffice counts
    EPOCH_1904
} Epoch;

enum { SERIAL_DATE_SIZE = 32 };

// Writes 2021-03-01, 10:30:00 or both. False for a number that is no date.
bool serial_date_write(double days, Shown shown, Epoch epoch, char text[SERIAL_DATE_SIZE]);

#endif
