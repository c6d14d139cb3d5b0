// Finds the header among a sample's lines: the rows of labels nearest above the data.
#ifndef SOLAR_FILES_HEADER_H
#define SOLAR_FILES_HEADER_H

#include "files/sample.h"

enum { NO_LINE = -1, MOST_SUB_HEADINGS = 3, CONVINCING_RUN = 3 };

// Each is a place in sample->lines.
typedef struct {
    int upper;      // the first row of a two-row header, or NO_LINE
    int names;      // NO_LINE if the table has no header
    int last_names; // the rows after the names, up to this one, are sub-headings
    int units;      // or NO_LINE
    int data;       // the first line after the header and any rows of units
} Header;

static inline Header header_at(int names, int data) {
    return (Header){NO_LINE, names, names, NO_LINE, data};
}

// False if there is text above the data but none of it fits as a header; `data` is then still set.
bool header_find(Sample *sample, Header *header);

// The header that the user pointed at, which is the sample's first line. False if it does not fit.
bool header_take_first(Sample *sample, Header *header);

// Splits a line as a header: without its '#', and with its words over their columns. NULL if it
// does not fit the table.
const Record *header_record(Sample *sample, int line);

#endif
