// Works out how an input is laid out, from its first lines and the user's options.
#ifndef SOLAR_FILES_LAYOUT_H
#define SOLAR_FILES_LAYOUT_H

#include "files/contents.h"
#include "files/shape.h"

// Start from zeroes.
typedef struct {
    TableShape shape;
    ColumnStyle styles[MOST_COLUMNS];
    Buffer names;       // each ends in NUL
    Buffer units;       // likewise; each is empty unless there is a row of units
    Buffer head;        // all the text above the data
    Buffer header_line; // as it is written, to know it if it comes again
    int names_line;     // 0 if there is no header
    int data_line;
    int key_column;  // the first that holds values; the width if none does
    bool shows_mark; // some value has shown what marks the decimals
} Layout;

// `why` completes a sentence that starts with the name of the input.
bool layout_find(const Contents *contents, const FileOptions *options, Layout *layout,
                 Problem *why);
void layout_free(Layout *layout);

#endif
