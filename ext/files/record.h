// A record is one row of a file or a sheet, as fields whose text is not copied. Lines and
// fields are split here, for tables and for preambles alike.
#ifndef SOLAR_FILES_RECORD_H
#define SOLAR_FILES_RECORD_H

#include "text/span.h"

enum {
    MOST_COLUMNS = 2000, // SQLite's own usual limit
    // There is room for the empty field after a trailing separator, and one that stands for any
    // further fields.
    MOST_FIELDS = MOST_COLUMNS + 2,
    LONGEST_LINE = 1 << 20, // bytes, with any line breaks inside quotes
    LONGEST_LINE_END = 3    // \r\r\n
};

// Besides real characters, a separator may be one of these.
enum { SEPARATOR_SPACES = ' ', SEPARATOR_NONE = '\n' };

// A sheet states the types of its cells. In a text file, only the text can show them.
typedef enum { FIELD_TEXT, FIELD_NUMBER, FIELD_DATE } FieldType;

typedef struct {
    Span text;     // without its quotes, or the blanks around it; a sheet's date is in ISO form
    double number; // of a FIELD_NUMBER
    FieldType type;
    bool has_doubled_quotes;
} Field;

static inline Field field_of_text(Span text) {
    return (Field){.text = text, .type = FIELD_TEXT};
}

typedef struct {
    Span line;     // the whole row without its line end, for comparing and for messages
    size_t length; // of the line with its end
    int line_ends; // more than 1 if a quoted field holds some
    int count;     // of fields
    int filled;    // the fields up to the last that is not empty
    bool has_open_quote;
    Field fields[MOST_FIELDS];
} Record;

// Splits the first row of the text, which must not be empty.
void record_split(Span text, char separator, Record *record);

// Whether it is empty, or only a ruled line.
bool record_is_blank(const Record *record);

// Whether it starts with # or !, and is not a row whose first cell is #N/A or ####.
bool record_is_comment(const Record *record);

// Takes a line off the text, and gives it without its end.
Span line_take(Span *text);

// Takes a field off a line that people wrote freely, and trims it. Such a field may also be in
// single quotes, and its quotes need not close.
Span line_take_field(Span *line, char separator);

#endif
