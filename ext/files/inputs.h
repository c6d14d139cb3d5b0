// Lists the tables that a source stands for: the files of a folder or a pattern, the members of a
// zip archive and the sheets of a workbook.
#ifndef SOLAR_FILES_INPUTS_H
#define SOLAR_FILES_INPUTS_H

#include "files/file_options.h"

enum { MOST_INPUTS = 10000 };

typedef struct {
    char *name;             // for people: data.zip/2021.xlsx[Sheet1]
    const char *path;       // of the file
    const char *sheet;      // its name; NULL if it is not a sheet
    bool is_one_of_several; // of a folder, archive or workbook, where notes may lie beside the data
} Input;

// Start from zeroes.
typedef struct {
    Input *items;
    size_t count, capacity;
} Inputs;

// At least one, in order of name; sheets in the workbook's order. `why` is a whole sentence.
// Free the list even if this fails.
bool inputs_find(const char *source, const FileOptions *options, Inputs *inputs, Message *why);
void inputs_free(Inputs *inputs);

#endif
