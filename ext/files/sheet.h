// A workbook's sheet as text: a line for each row, with tabs between its cells.
#ifndef SOLAR_FILES_SHEET_H
#define SOLAR_FILES_SHEET_H

#include "files/workbook.h"

// NULL if it fails. It can be read only forwards.
Stream *sheet_open(Stream *archive, const ZipMember *part, Message *why);

bool sheet_has_cells(Stream *archive, const ZipMember *part, bool *has_cells, Message *why);

#endif
