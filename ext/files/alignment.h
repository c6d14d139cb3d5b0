// Puts the words of a row that is separated by spaces into columns, by where they stand.
#ifndef SOLAR_FILES_ALIGNMENT_H
#define SOLAR_FILES_ALIGNMENT_H

#include "files/record.h"

// In characters from the start of the line.
typedef struct {
    int start, end;
} Stretch;

// Where the columns of a file stand.
typedef struct {
    int count;     // 0 if the file is not aligned
    bool is_fixed; // the stretches are those of the names, and values may touch (fixed.h)
    bool is_dssat; // the rules of dssat.h hold
    Stretch columns[MOST_COLUMNS];
} Alignment;

// The place of a byte of the line, in characters.
int alignment_position(const Record *record, const char *at);

// These three regroup the words into a field for each column, which is empty where there is none.
// They return false, and leave the record unchanged, if a word cannot be placed.
// A value must overlap just one column, whereas a name goes to the nearest.
bool alignment_place_values(const Alignment *alignment, Record *record);
bool alignment_place_names(const Alignment *alignment, Record *record);
// Values of fixed width are also cut apart, where their names end.
bool alignment_cut_fixed(const Alignment *names, Record *record);

// Whether the text is a number with a decimal point, as fixed fields have them.
bool alignment_is_number(Span text);

#endif
