// Tells the rows of a table from what else stands among them.
#ifndef SOLAR_FILES_LINE_KIND_H
#define SOLAR_FILES_LINE_KIND_H

#include "files/layout.h"

typedef enum {
    LINE_DATA,
    LINE_PASSED, // blank, a comment, or the units under a repeated header
    LINE_HEADER, // the header again, where files were joined
    LINE_STRAY,  // prose or a total, which is fine in a footer
    LINE_BROKEN  // data that does not fit
} LineKind;

// What came before a line.
typedef struct {
    Span first_cell;     // of the last row, where the first column holds names
    bool is_first;       // it is the line at which the data start
    bool follows_stray;  // there has been a stray line since the last row or header
    bool follows_header; // the header has come again since the last row
} LineContext;

// The record is aligned or filled up if need be.
LineKind line_kind(const Layout *layout, const LineContext *context, Record *record);

#endif
