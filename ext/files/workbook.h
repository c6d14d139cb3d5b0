// What the sheets of an xlsx workbook share (ECMA-376, part 1, section 18): their list, their text,
// and the styles that make a number a date.
#ifndef SOLAR_FILES_WORKBOOK_H
#define SOLAR_FILES_WORKBOOK_H

#include "files/xml.h"

enum { MOST_SHEETS = 1000 };

typedef struct {
    Buffer name, relation;
    bool is_hidden;
    const ZipMember *part; // NULL for a chart
} SheetEntry;

typedef enum { SHOWN_NUMBER, SHOWN_DATE, SHOWN_DATE_TIME, SHOWN_TIME, SHOWN_DURATION } Shown;

// The day that is numbered 0.
typedef enum {
    EPOCH_EXCEL,    // 1899-12-30, but with a 29 February 1900, so that days before it are one off
    EPOCH_CALENDAR, // the same without that day, as LibreOffice counts
    EPOCH_1904
} Epoch;

// Start from zeroes.
typedef struct {
    const Zip *zip;
    SheetEntry *sheets;
    size_t sheet_count, sheet_capacity;
    Epoch epoch;
    const ZipMember *strings_part, *styles_part;
    Buffer strings; // each ends in NUL
    uint32_t *string_starts;
    size_t string_count, string_capacity;
    Buffer styles; // a Shown in each byte
} Workbook;

bool workbook_is_in(const Zip *zip);

// The first lists the sheets, and the second reads what their cells need. Free it even if they
// fail.
bool workbook_read(Workbook *book, const Zip *zip, Message *why);
bool workbook_read_shared(Workbook *book, Message *why);
void workbook_free(Workbook *book);

// Appends the text of the string element that has just opened, whether it is plain or rich.
void workbook_add_string(Xml *xml, const char *element, Buffer *out);

#endif
