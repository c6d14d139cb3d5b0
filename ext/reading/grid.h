// Rows of cells under headings, whether they come from a file, a workbook or a SQL table.
#ifndef SOLAR_READING_GRID_H
#define SOLAR_READING_GRID_H

#include "base/interrupt.h"
#include "files/station_file.h"
#include "reading/publisher.h"

typedef struct Grid Grid;

// Every message is a whole sentence that names the grid.
struct Grid {
    const char *name;
    bool is_table;
    int width;
    const Heading *headings;
    Span head;                  // the text above the data
    Span preamble;              // that above the names
    Span later_preamble;        // where files were joined, if this row is the first of one
    const Publisher *publisher; // where it had to be known to find the layout
    int64_t line;

    FileStep (*next)(Grid *grid, Message *why);
    bool (*rewind)(Grid *grid, Message *why);
    // Text is good until the next call. `as_written` keeps a file's 007 and 06.2020 as text.
    bool (*cell)(Grid *grid, int column, bool as_written, Cell *cell, Message *why);
    void (*close)(Grid *grid); // and frees it
};

static inline FileStep grid_next(Grid *grid, Message *why) {
    return grid->next(grid, why);
}

// NULL on failure. `*is_prose` then says whether the file has too few figures to be a record.
Grid *grid_of_file(const Input *input, const FileOptions *options, Interrupt interrupt,
                   bool *is_prose, Message *why);

// Gives a row for each month, year or station that has a column of its own, and a column for each
// variable that has rows of its own. Such a grid replaces *grid, and closes it in its turn.
bool grid_unfold(Grid **grid, const Publisher *publisher, Message *why);

// Of a grid that was unfolded: the grid beneath, and the column that one of its columns went into.
// Any other grid lies beneath itself.
const Grid *grid_beneath(const Grid *grid);
int grid_column_above(const Grid *grid, int column);

// Whether it was unfolded by a column that names the variable of each row.
bool grid_has_selector(const Grid *grid);

// The name of the table or the sheet, or that of the file without its folder and its ending.
Span grid_short_name(const Grid *grid);

// Puts the grid, the line and the column in front of the rest of a sentence. Returns false.
static inline bool grid_blame(const Grid *grid, int column, Message *why) {
    return message_prefix(why, "'%s' %s %lld, column '%.*s', ", grid->name,
                          grid->is_table ? "row" : "line", (long long)grid->line,
                          SPAN_SHOWN(span_of(grid->headings[column].name)));
}

#endif
