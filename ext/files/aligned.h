// Finds where the columns stand in a file that is aligned with spaces.
#ifndef SOLAR_FILES_ALIGNED_H
#define SOLAR_FILES_ALIGNED_H

#include "files/sample.h"

// After sample_split(), sets the shape's alignment, and its width if it is aligned.
void aligned_find(Sample *sample);

// A column that is blank in every row shows only in the names. Adds each such column, and says
// whether there was one.
bool aligned_add_blank_columns(Sample *sample, int names_line);

#endif
