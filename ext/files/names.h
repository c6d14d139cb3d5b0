// Makes a name and a unit for each column, from the rows of the header.
#ifndef SOLAR_FILES_NAMES_H
#define SOLAR_FILES_NAMES_H

#include "files/labels.h"

// Appends `width` of each, which end in NUL. No name is empty, and no two are the same.
bool names_make(Excerpt *excerpt, const Header *header, int width, Buffer *names, Buffer *units,
                Problem *why);

#endif
