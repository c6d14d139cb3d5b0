// What one field of a station file holds.
#ifndef SOLAR_FILES_CELL_H
#define SOLAR_FILES_CELL_H

#include <stdint.h>

#include "files/record.h"
#include "text/buffer.h"
#include "text/number.h"

enum { OPTION_SIZE = 256, MOST_MISSING_CODES = 16 };

// The values that stand for a missing one, besides the usual words.
typedef struct {
    char words[OPTION_SIZE]; // each ends in NUL, and the list in another
    double numbers[MOST_MISSING_CODES];
    int number_count;
} MissingCodes;

typedef enum {
    LOOKS_EMPTY,
    LOOKS_MISSING, // NA, ---
    LOOKS_VALUE,   // a number, a date or a time
    LOOKS_WORDY
} Look;

Look cell_look(Span text, const MissingCodes *missing);

// What a column's first rows show about the way it is written.
typedef struct {
    int values, words;
    bool has_point, has_comma; // as what can only be a decimal mark
    int padded_digits;         // the most digits of a whole number with a leading zero
} ColumnSigns;

void cell_note_signs(Span text, const MissingCodes *missing, ColumnSigns *signs);

typedef struct {
    DecimalMark mark;      // known for the column; MARK_EITHER if not
    DecimalMark file_mark; // that of the other columns
    bool is_identifier;    // its whole numbers are text
    bool pads_numbers;     // 07 is 7
} ColumnStyle;

typedef enum { CELL_NULL, CELL_INTEGER, CELL_REAL, CELL_TEXT } CellType;

typedef struct {
    CellType type;
    int64_t integer;
    double real;
    Span text;
} Cell;

// The field's text, in `scratch` if it had to be changed. `why` starts with "has".
bool cell_decode(Field field, Buffer *scratch, Span *text, Message *why);

// Reads decoded text. `why` starts with "has".
bool cell_read(Span text, const ColumnStyle *style, const MissingCodes *missing, Cell *cell,
               Message *why);

#endif
