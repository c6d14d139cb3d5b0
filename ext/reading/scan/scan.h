// Looks down a table for what only a column as a whole can settle.
#ifndef SOLAR_READING_SCAN_SCAN_H
#define SOLAR_READING_SCAN_SCAN_H

#include "reading/source.h"

// A doubt is no failure, but is left in the schema. With `is_joined`, or where the rows turn out
// to need it, each station is told which row is its last.
bool scan_table(Source *source, SourceTable *table, bool is_joined, Problem *why);

#endif
