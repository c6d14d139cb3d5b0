// A window that slides over the rows of a sheet, so that a sheet of any length takes little memory.
#ifndef SOLAR_FILES_SHEET_H
#define SOLAR_FILES_SHEET_H

#include "files/xlsx_sheet.h"

typedef struct {
    XlsxSheet file;
    SheetRows rows;
    Span rest;       // of the rows' text: it stands for the rows that are still to be read
    uint64_t passed; // bytes of text that came before the window
    bool ended;      // the window holds the last row
} Sheet;

// NULL if it fails. The window then holds the whole sheet, or more than LONGEST_LINE bytes of it.
Sheet *sheet_open(const Workbook *book, const ZipMember *part, Message *why);

// Moves the window on if its rows have all been read.
bool sheet_fill(Sheet *sheet, Message *why);

// Goes back to the first row. False if the window has moved, and the sheet must be opened again.
bool sheet_rewind(Sheet *sheet);

// It takes NULL.
void sheet_close(Sheet *sheet);

// A sheet of one column may be a text file that was pasted in. This gives it back as that file.
// The stream can be read only forwards, and the sheet must outlive it. NULL without memory.
Stream *sheet_open_as_text(Sheet *sheet, Message *why);

#endif
