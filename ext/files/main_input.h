// Chooses the one table of a workbook or an archive whose other sheets or members are notes.
#ifndef SOLAR_FILES_MAIN_INPUT_H
#define SOLAR_FILES_MAIN_INPUT_H

#include "files/inputs.h"

// NULL if there are several tables. `why` is a whole sentence, which names `path`.
const Input *main_input_choose(const Inputs *inputs, const char *path, const FileOptions *options,
                               Problem *why);

#endif
