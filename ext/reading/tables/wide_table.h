// Unfolds a table into one with a row for each station and period, and a column for each variable:
//
//     variable  year  Jan  Feb          variable  year  month  rain  sun
//     rain      2020  61   48     ->    rain      2020  Jan    61
//     sun       2020  52   77           rain      2020  Feb    48
//                                       sun       2020  Jan          52
//
// The rows of one period are joined later, like those of several files.
#ifndef SOLAR_READING_TABLES_WIDE_TABLE_H
#define SOLAR_READING_TABLES_WIDE_TABLE_H

#include "reading/tables/cell_table.h"

// If *cells needs unfolding, a new table replaces it, and will close it in its turn.
bool wide_table_unfold(CellTable **cells, const Publisher *publisher, Problem *why);

// The table that was unfolded, and the column that one of its columns went into. Any other table
// is its own original.
const CellTable *wide_table_original(const CellTable *cells);
int wide_table_column_from(const CellTable *cells, int original_column);

// Whether it was unfolded by a selector, which is a column that names the variable of each row.
bool wide_table_has_selector(const CellTable *cells);

#endif
