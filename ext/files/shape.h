// How the rows of a table are written, and whether a record is one of them.
#ifndef SOLAR_FILES_SHAPE_H
#define SOLAR_FILES_SHAPE_H

#include "files/alignment.h"
#include "files/cell.h"

typedef struct {
    const MissingCodes *missing;
    char separator;
    int width;
    int margin; // an empty column with notes beyond it, where a row may stop; 0 if there is none
    Alignment alignment;
    bool is_ragged;      // it is aligned, and rows often lack their last columns
    bool has_short_rows; // see FileOptions
    ColumnSigns signs[MOST_COLUMNS + 1];
} TableShape;

// Whether the column holds numbers, dates or times.
static inline bool shape_has_values(const TableShape *shape, int column) {
    return column < shape->width && shape->signs[column].values > 0 &&
           shape->signs[column].values >= shape->signs[column].words;
}

// Whether no row of the excerpt has anything in the column.
static inline bool shape_is_unused(const TableShape *shape, int column) {
    return shape->signs[column].values + shape->signs[column].words == 0;
}

// Whether the record has the table's columns, and perhaps empty fields after them. It is aligned or
// filled up with empty fields if need be.
bool shape_fits(const TableShape *shape, Record *record);

// What a record has in the columns that hold values.
typedef struct {
    int values, words;
} Content;

Content shape_content(const TableShape *shape, const Record *record);

// Whether two first cells name the same station, or each a month: both rows are then of the table.
bool first_cells_are_alike(Span left, Span right);

#endif
