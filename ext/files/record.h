// Splits the next line of a file into its fields, without copying them.
#ifndef SOLAR_FILES_RECORD_H
#define SOLAR_FILES_RECORD_H

#include "text/span.h"

enum { MOST_COLUMNS = 2000 }; // SQLite's own usual limit

// Besides real characters, a separator may be one of these.
enum { SEPARATOR_SPACES = ' ', SEPARATOR_NONE = '\n' };

typedef struct {
    Span text; // without its quotes, or the blanks around it
    bool has_doubled_quotes;
} Field;

typedef struct {
    Span line;     // without its line end
    size_t length; // with it
    int line_ends; // more than 1 if a quoted field holds some
    int count;     // of fields; MOST_COLUMNS + 2 stands for any more
    int filled;    // up to the last that is not empty
    bool has_open_quote;
    Field fields[MOST_COLUMNS + 2];
} Record;

// The text must not be empty.
void record_split(Span text, char separator, Record *record);

// In characters from the start of the line.
typedef struct {
    int start, end;
} Stretch;

// Where the columns of an aligned file stand.
typedef struct {
    int count;      // 0 if the file is not aligned
    bool is_fixed;  // the stretches are those of the names (fixed.h)
    bool has_flags; // DSSAT's, whose names follow an @ and whose values may end in a letter
    Stretch columns[MOST_COLUMNS];
} Alignment;

// The place of a byte of the line, in characters.
int record_position(const Record *record, const char *at);

// Regroups space-separated words by the column that each stands in, leaving an empty field where
// there is none. `loosely` is for headers, whose words go to the nearest column. False, and the
// record is unchanged, if a word cannot be placed.
bool record_align(Record *record, const Alignment *alignment, bool loosely);

// Empty, or only a ruled line.
bool record_is_blank(const Record *record);

// It starts with # or !, and is not a row whose first cell is #N/A or ####.
bool record_is_comment(const Record *record);

#endif
