// What the sheets of an xlsx workbook share (ECMA-376, part 1, section 18): their list, their text,
// and the styles that make a number a date.
#ifndef SOLAR_FILES_WORKBOOK_H
#define SOLAR_FILES_WORKBOOK_H

#include "files/serial_date.h"
#include "files/xml.h"

enum { MOST_SHEETS = 1000 };

typedef struct {
    Buffer name, relation;
    uint64_t relation_hash;
    bool is_hidden;
    const ZipMember *part; // NULL for a chart
} SheetEntry;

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
    bool has_read_shared;
    Message shared_failure; // empty if the text and the styles were read
} Workbook;

bool workbook_is_in(const Zip *zip);

// The first lists the sheets. The second reads the text and the styles that their cells need, and
// does so only once however often it is called. Free the workbook even if they fail.
bool workbook_read(Workbook *book, const Zip *zip, Message *why);
bool workbook_read_shared(Workbook *book, Message *why);
void workbook_free(Workbook *book);

// A shared text, trimmed. False if there is none of that number.
bool workbook_string(const Workbook *book, int number, Span *text);

static inline Shown workbook_style(const Workbook *book, int number) {
    const bool exists = number >= 0 && (size_t)number < book->styles.length;
    return exists ? (Shown)book->styles.text[number] : SHOWN_NUMBER;
}

// Appends the text of the string element that has just opened, whether it is plain or rich.
void workbook_add_string(Xml *xml, const char *element, Buffer *out);

#endif
