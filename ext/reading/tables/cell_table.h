// Rows of typed cells under headings, whether they come from a file, a sheet or a SQL table.
#ifndef SOLAR_READING_TABLES_CELL_TABLE_H
#define SOLAR_READING_TABLES_CELL_TABLE_H

#include "files/station_file.h"
#include "reading/publishers/publisher.h"

#define SQL_TABLE_PREFIX "table:"

enum { NO_COLUMN = -1 };

// A text file's 6.50 is a number when it is typed, and stays text as it is written.
typedef enum { CELL_TYPED, CELL_AS_WRITTEN } CellForm;

typedef struct CellTable CellTable;

// Every problem is a whole sentence that names the table.
struct CellTable {
    const char *name;
    bool is_sql;
    int width;
    const Heading *headings;
    Span head;                  // all the text above the data
    Preamble preamble;          // the rows above the names
    Preamble later_preamble;    // where files were joined, if this row is the first of one
    const Publisher *publisher; // where it had to be known to find the layout; else NULL
    int64_t line;

    FileStep (*next)(CellTable *cells, Problem *why);
    bool (*rewind)(CellTable *cells, Problem *why);
    // Text is good until the next call.
    bool (*cell)(CellTable *cells, int column, CellForm form, Cell *cell, Problem *why);
    void (*close)(CellTable *cells); // and frees it
};

static inline FileStep cells_next(CellTable *cells, Problem *why) {
    return cells->next(cells, why);
}

static inline bool cells_rewind(CellTable *cells, Problem *why) {
    return cells->rewind(cells, why);
}

static inline bool cells_typed(CellTable *cells, int column, Cell *cell, Problem *why) {
    return cells->cell(cells, column, CELL_TYPED, cell, why);
}

static inline bool cells_as_written(CellTable *cells, int column, Cell *cell, Problem *why) {
    return cells->cell(cells, column, CELL_AS_WRITTEN, cell, why);
}

// Whether the column has this name, in any letter case.
bool cells_is_named(const CellTable *cells, int column, const char *name);

// The name of the table or the sheet, or that of the file without its folder and its ending.
Span cells_short_name(const CellTable *cells);

// These put the table, the line and the column in front of the rest of a sentence, and return
// false. The second also quotes the cell: "... has 'x', which ".
bool cells_blame(const CellTable *cells, int column, Problem *why);
bool cells_blame_value(const CellTable *cells, int column, const Cell *cell, Problem *why);

#endif
