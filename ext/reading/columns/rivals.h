// Chooses among the columns that could have one role, or says that it cannot.
#ifndef SOLAR_READING_COLUMNS_RIVALS_H
#define SOLAR_READING_COLUMNS_RIVALS_H

#include "reading/schema.h"

void rivals_choose(Schema *schema, const CellTable *cells, Role role);

#endif
