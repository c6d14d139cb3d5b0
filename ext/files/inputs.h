// Lists the tables that a source stands for: the files of a folder or a pattern, the members of a
// zip archive and the sheets of a workbook.
#ifndef SOLAR_FILES_INPUTS_H
#define SOLAR_FILES_INPUTS_H

#include "files/file_options.h"
#include "files/zip.h"

enum { MOST_INPUTS = 10000 };

typedef struct {
    char *name;        // for people: data.zip/2021.xlsx[Sheet1]
    const char *path;  // of the file
    const char *sheet; // its name; NULL if it is not a sheet
    bool is_member;
    ZipMember member, sheet_part;
    size_t file_name_length; // of the name, without the sheet
    size_t order;            // in which it was found
} Input;

// Start from zeroes.
typedef struct {
    Input *items;
    size_t count, capacity;
} Inputs;

// At least one, in order of name; sheets in the workbook's order. `why` is a whole sentence.
// The second takes only a file. Free the list even if they fail.
bool inputs_find(const char *source, const FileOptions *options, Inputs *inputs, Message *why);
bool inputs_of_file(const char *path, const FileOptions *options, Inputs *inputs, Message *why);
void inputs_free(Inputs *inputs);

// Its bytes, unpacked, for stream_close_all(); NULL if it fails. `why` follows the name.
Stream *input_open(const Input *input, Message *why);

#endif
