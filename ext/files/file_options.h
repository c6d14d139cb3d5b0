// The arguments of station_file: the path, and the options that overrule a guess.
#ifndef SOLAR_FILES_FILE_OPTIONS_H
#define SOLAR_FILES_FILE_OPTIONS_H

#include "files/cell.h"

enum { PATH_SIZE = 4096, HEADER_GUESS = -1, HEADER_NONE = 0 };

typedef struct {
    char path[PATH_SIZE];
    char separator; // 0 to guess
    DecimalMark mark;
    int header; // a line number, or one of the two above
    int skip;   // lines at the top that are not of the table
    Encoding encoding;
    MissingCodes missing;
} FileOptions;

// Each argument is as it stands in the SQL, quotes and all.
bool file_options_read(const char *const *arguments, int count, FileOptions *options, Message *why);

#endif
