// A file or a sheet as a table of cells.
#ifndef SOLAR_READING_TABLES_FILE_TABLE_H
#define SOLAR_READING_TABLES_FILE_TABLE_H

#include "base/interrupt.h"
#include "reading/tables/cell_table.h"

// NULL on failure. *is_prose then says whether the file has too few figures to be a record.
CellTable *file_table_open(const Input *input, const FileOptions *options, Interrupt interrupt,
                           bool *is_prose, Problem *why);

#endif
