// Fields of fixed width, which may touch or be blank, and so are found by where their names end:
//     @DATE  SRAD  TMAX  TMIN
//     99360  3.85-11.50-18.70
#ifndef SOLAR_FILES_FIXED_H
#define SOLAR_FILES_FIXED_H

#include "files/labels.h"

// After excerpt_split(), sets the shape and the header if the names are those of dssat.h, or if
// they alone part numbers that touch. With `at_first_line`, only that line may be the names.
bool fixed_find(Excerpt *excerpt, bool at_first_line, Header *header);

#endif
