// Gives each column of a table its role.
#ifndef SOLAR_READING_COLUMNS_IDENTIFY_H
#define SOLAR_READING_COLUMNS_IDENTIFY_H

#include "reading/options.h"
#include "reading/schema.h"

// *cells may be replaced by an unfolded table. The stations that its preamble lists go into
// `listed`. A doubt is no failure, but is left in the schema.
bool identify_columns(Schema *schema, CellTable **cells, const ReadOptions *options,
                      StationList *listed, Problem *why);

#endif
