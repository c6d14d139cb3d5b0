// Tells the rows of a file from what else stands among them.
#ifndef SOLAR_FILES_LINE_KIND_H
#define SOLAR_FILES_LINE_KIND_H

#include "files/station_file.h"

typedef enum {
    LINE_DATA,
    LINE_PASSED, // blank, a comment, or the header again
    LINE_STRAY,  // prose: fine in a footer
    LINE_BROKEN  // data that does not fit
} LineKind;

// Of file->record, which is aligned or padded if need be.
LineKind kind_of_line(StationFile *file);

#endif
