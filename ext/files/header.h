// Finds the header among an excerpt's lines: the rows of labels nearest above the data.
#ifndef SOLAR_FILES_HEADER_H
#define SOLAR_FILES_HEADER_H

#include "files/labels.h"

// False if there is text above the data but none of it fits as a header; `data` is then still set.
bool header_find(Excerpt *excerpt, Header *header);

// The header that the user pointed at, which is the excerpt's first line. False if it does not fit.
bool header_take_first(Excerpt *excerpt, Header *header);

#endif
