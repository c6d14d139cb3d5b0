// Reads the cells of one sheet of an xlsx workbook (ECMA-376, part 1, section 18.3), row by row.
#ifndef SOLAR_FILES_XLSX_SHEET_H
#define SOLAR_FILES_XLSX_SHEET_H

#include "files/sheet_rows.h"
#include "files/workbook.h"

typedef struct {
    const Workbook *book;
    Xml xml;
    int row, column; // of the last cell that was read, from 1
    Buffer value, formula;
} XlsxSheet;

// The workbook's shared parts must have been read. A failure shows at the first row.
void xlsx_sheet_open(XlsxSheet *sheet, const Workbook *book, const ZipMember *part);

// Adds the next row that holds anything. *has_ended is set if there is none.
bool xlsx_sheet_read_row(XlsxSheet *sheet, SheetRows *rows, bool *has_ended, Message *why);
void xlsx_sheet_close(XlsxSheet *sheet);

bool xlsx_sheet_has_cells(Stream *archive, const ZipMember *part, bool *has_cells, Message *why);

#endif
