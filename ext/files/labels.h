// Tells what the rows of words above the data are: names, their top half, sub-headings or units.
#ifndef SOLAR_FILES_LABELS_H
#define SOLAR_FILES_LABELS_H

#include "files/excerpt.h"

enum {
    NO_LINE = -1,
    CONVINCING_RUN = 3 // rows of data; one or two may just give the station's position
};

// Each is a place in excerpt->lines.
typedef struct {
    int upper;      // the first row of a two-row header, or NO_LINE
    int names;      // NO_LINE if the table has no header
    int last_names; // the rows after the names, up to this one, are sub-headings
    int units;      // or NO_LINE
    int data;       // the first line after the header and any rows of units
} Header;

static inline Header header_at(int names, int data) {
    return (Header){
        .upper = NO_LINE, .names = names, .last_names = names, .units = NO_LINE, .data = data};
}

// The first line of the table, be it of the header or of the data.
static inline int header_top(const Header *header) {
    if (header->upper != NO_LINE)
        return header->upper;
    return header->names != NO_LINE ? header->names : header->data;
}

// Splits a line as a header: without its '#', and with its words over their columns. NULL if it
// does not fit the table.
const Record *labels_record(Excerpt *excerpt, int line);

// The line has words where the rows have values, and no values.
bool labels_are_at(Excerpt *excerpt, int line);
bool labels_are_units(Excerpt *excerpt, int line);

// It reaches the last column, and is then in excerpt->record.
bool labels_are_whole(Excerpt *excerpt, int line);

// Fills in the header from the block of labels that ends at `last`.
void labels_choose_names(Excerpt *excerpt, int last, Header *header);

#endif
