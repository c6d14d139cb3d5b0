// Lists the tables that a source stands for: the files of a folder or a pattern, the members of a
// zip archive and the sheets of a workbook. Each of them is an input.
#ifndef SOLAR_FILES_INPUTS_H
#define SOLAR_FILES_INPUTS_H

#include "files/archive.h"
#include "files/file_options.h"

enum { MOST_INPUTS = 10000 };

typedef struct {
    char *name;        // for people: data.zip/2021.xlsx[Sheet1]
    const char *path;  // of the file
    const char *sheet; // its name; NULL if it is not a sheet
    bool is_member;
    ZipMember member, sheet_part;
    size_t file_name_length; // of the name, without the sheet
    size_t order;            // in which it was found
    Archive *archive; // which all the inputs of a list share, so only one may be open at once
} Input;

// Start from zeroes.
typedef struct {
    Input *items;
    size_t count, capacity;
    Archive *archive;
} Inputs;

// These find at least one, in order of name; sheets are in the workbook's order. The second takes
// only a file. `why` is a whole sentence. Free the list even if they fail.
bool inputs_find(const char *source, const FileOptions *options, Inputs *inputs, Problem *why);
bool inputs_of_file(const char *path, const FileOptions *options, Inputs *inputs, Problem *why);
void inputs_free(Inputs *inputs);

#endif
