// Reads single cells of a table's current row, by their roles.
#ifndef SOLAR_READING_ROWS_ROW_VALUE_H
#define SOLAR_READING_ROWS_ROW_VALUE_H

#include "reading/source.h"

// A cell as it is written; its type is CELL_NULL if no column has the role.
static inline bool row_cell(const SourceTable *table, Role role, Cell *cell, Problem *why) {
    cell->type = CELL_NULL;
    return !schema_has(&table->schema, role) ||
           cells_as_written(table->cells, table->schema.column_of[role], cell, why);
}

// In the file's own unit; NAN if it is missing. Some column must have the role.
bool row_column_number(const SourceTable *table, Role role, double *number, Problem *why);

// The same for any role; NAN if no column has it.
static inline bool row_number(const SourceTable *table, Role role, double *number, Problem *why) {
    if (schema_has(&table->schema, role))
        return row_column_number(table, role, number, why);
    *number = NO_NUMBER;
    return true;
}

#endif
