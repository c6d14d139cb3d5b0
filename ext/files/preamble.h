// The rows above a table, and their cells. Each row has a layout of its own: it may be a title, a
// sentence, keys beside their values, or a row of a small table.
#ifndef SOLAR_FILES_PREAMBLE_H
#define SOLAR_FILES_PREAMBLE_H

#include "files/cell.h"

typedef struct {
    Span text;        // a line for each row; tabs stand between the cells of a sheet
    bool is_of_sheet; // a quote is then no more than a character of its own cell
} Preamble;

// One row, from which the cells are taken in turn.
typedef struct {
    Span text; // what is left of it; a sentence may run on from cell to cell
    char separator;
    bool is_of_sheet;
} PreambleRow;

static inline Preamble preamble_of_text(Span text) {
    return (Preamble){.text = text};
}

// Takes the first row off the preamble.
PreambleRow preamble_take_row(Preamble *preamble);

// The row just above the table; it is empty if there is none.
PreambleRow preamble_last_row(Preamble preamble);

// The row without the blanks around it; and also without the signs that start a comment.
PreambleRow preamble_row_trimmed(PreambleRow row);
PreambleRow preamble_row_uncommented(PreambleRow row);

// Takes the next cell as it is written, without a text file's quotes. It is empty at the end of the
// row.
Span preamble_take_text(PreambleRow *row);

// The same with its type: CELL_NULL, CELL_REAL or CELL_TEXT. It always has its text too.
Cell preamble_take_cell(PreambleRow *row);

// A cell of the preamble has no column to show its decimal mark, so it may have either.
Cell preamble_cell_of(Span text);

#endif
