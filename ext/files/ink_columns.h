// Finds where the columns stand in a file that is aligned with spaces, from where its rows have
// ink.
#ifndef SOLAR_FILES_INK_COLUMNS_H
#define SOLAR_FILES_INK_COLUMNS_H

#include "files/excerpt.h"

// After excerpt_split(), sets the shape's alignment, and its width if it is aligned.
void ink_columns_find(Excerpt *excerpt);

// A column that is blank in every row shows only in the names. Adds each such column, and says
// whether there was one.
bool ink_columns_add_blank(Excerpt *excerpt, int names_line);

#endif
