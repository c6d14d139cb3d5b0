// Works out how a file is laid out, from its first lines and the user's options.
#ifndef SOLAR_FILES_LAYOUT_H
#define SOLAR_FILES_LAYOUT_H

#include "files/file_options.h"
#include "files/sample.h"
#include "files/source.h"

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
    bool shows_mark; // some value has shown what marks the decimals
} Layout;

// `why` completes a sentence that starts with the path.
bool layout_find(const Source *source, const FileOptions *options, Layout *layout, Message *why);
void layout_free(Layout *layout);

#endif
