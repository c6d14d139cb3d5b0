// Some rows of a sheet in memory, as typed cells, whatever the format of their workbook.
#ifndef SOLAR_FILES_SHEET_ROWS_H
#define SOLAR_FILES_SHEET_ROWS_H

#include "files/record.h"
#include "text/buffer.h"

enum { MOST_SHEET_ROWS = 1 << 20 }; // as in Excel

typedef struct {
    double number;
    uint32_t start, length; // of its text, within the row's
    int column;             // from 0
    FieldType type;
} SheetCell;

// A row that has some cell.
typedef struct {
    size_t start, length; // of its text
    size_t first_cell, end_cell;
    int width; // the columns up to its last cell
} SheetRow;

// Start from zeroes.
typedef struct {
    // The cells' text has a line for each row and a tab between columns, so that a row can be
    // compared, searched or quoted as a whole. The table's cells never come from that line, but a
    // preamble's do, since its sentences run on from cell to cell.
    Buffer text;
    SheetCell *cells;
    size_t cell_count, cell_capacity;
    SheetRow *rows;
    size_t row_count, row_capacity;
    int last_number; // of the latest row, from 1
    int width;       // that shorter rows are filled up to, with empty cells
    bool failed;     // memory has run out
} SheetRows;

// Rows and columns count from 1, and must come in order. The text must not be empty.
void sheet_rows_add(SheetRows *rows, int row, int column, const Field *cell);

// Ends a row that has had a cell.
void sheet_rows_end_row(SheetRows *rows);

// Sets the width to that of the widest row so far.
void sheet_rows_even_out(SheetRows *rows);

// The row whose text starts at `line`. An empty row has one empty field. In a sheet that was
// measured as one column wide, a later and wider row is one field of text.
void sheet_rows_record(const SheetRows *rows, const char *line, Record *record);

// Drops the rows, to make room for those that follow them.
void sheet_rows_clear(SheetRows *rows);
void sheet_rows_free(SheetRows *rows);

#endif
