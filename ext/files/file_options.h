// The options that overrule a guess about a file.
#ifndef SOLAR_FILES_FILE_OPTIONS_H
#define SOLAR_FILES_FILE_OPTIONS_H

#include "files/cell.h"
#include "files/code_page.h"

enum { HEADER_GUESS = -1, HEADER_NONE = 0 };

typedef struct {
    char separator; // 0 to guess
    DecimalMark mark;
    int header;          // a line number, or one of the two above
    int skip;            // lines at the top that are not of the table
    bool has_short_rows; // a line may leave out its last cells; only a known format says so
    Encoding encoding;
    MissingCodes missing;
    bool has_own_missing;     // the user gave those codes, and they are not the usual ones
    char sheet[OPTION_SIZE];  // a name, or a number from 1; empty for all that are visible
    char member[OPTION_SIZE]; // of a zip archive, perhaps with *; empty for all
} FileOptions;

void file_options_start(FileOptions *options);
bool file_options_set(FileOptions *options, Span name, Span value, Problem *why);

#endif
