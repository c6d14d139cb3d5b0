// What one field holds: at first sight, and as a typed cell.
#ifndef SOLAR_FILES_CELL_H
#define SOLAR_FILES_CELL_H

#include <stdint.h>

#include "files/problem.h"
#include "files/record.h"
#include "text/buffer.h"
#include "text/number.h"

enum { MOST_MISSING_CODES = 16 };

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

static inline Look field_look(const Field *field, const MissingCodes *missing) {
    return field->type == FIELD_TEXT ? cell_look(field->text, missing) : LOOKS_VALUE;
}

// What a column's first rows show about the way it is written.
typedef struct {
    int values, words;
    bool has_point, has_comma; // as what can only be a decimal mark
    int padded_digits;         // the most digits of a whole number with a leading zero
} ColumnSigns;

void cell_note_signs(const Field *field, const MissingCodes *missing, ColumnSigns *signs);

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
    double real; // of either kind of number
    Span text;
} Cell;

static inline Cell cell_of_text(Span text) {
    return (Cell){.type = CELL_TEXT, .text = text};
}

// The field's text, in `scratch` if it had to be changed. `why` starts with "has".
bool cell_decode(const Field *field, Buffer *scratch, Span *text, Problem *why);

// Finds the type and value of decoded text. `why` starts with "has".
bool cell_read(Span text, const ColumnStyle *style, const MissingCodes *missing, Cell *cell,
               Problem *why);

// The cell of a FIELD_NUMBER, whose value does not depend on any decimal mark.
void cell_of_number(const Field *field, const ColumnStyle *style, const MissingCodes *missing,
                    Cell *cell);

#endif
