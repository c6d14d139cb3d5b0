// Lists of stations' positions, and stations that have a position but no name.
#ifndef SOLAR_READING_POSITIONS_H
#define SOLAR_READING_POSITIONS_H

#include "reading/source.h"

// Whether the table has stations, and some part of their positions.
bool positions_are_listed(const Schema *schema);

// Reads such a table. A list may know each station by a number and by a name: both are taken.
bool positions_read_list(const SourceTable *table, StationList *places, Problem *why);

// Reads the source that the option `stations` names, if it is given.
bool positions_read_given(Source *source, Problem *why);

// Files that name no station are told apart by their positions. One that has no position either is
// of the only station that the same publisher's other files name.
void positions_name_stations(const TableList *tables);

#endif
