// What an input holds, as records. They are either the lines of a text, which a separator must
// split, or the rows of a sheet, whose cells and types are known. Nothing above this file needs to
// know the format. `why` completes a sentence that starts with the input's name.
#ifndef SOLAR_FILES_CONTENTS_H
#define SOLAR_FILES_CONTENTS_H

#include "files/decoder.h"
#include "files/inputs.h"
#include "files/sheet.h"

// Start from zeroes.
typedef struct {
    const Input *input;
    Encoding encoding; // from the options
    Stream *stream;
    Decoder decoder;
    Sheet *sheet;
    bool has_cells;   // the records come from the sheet, and not from the decoder
    bool keeps_cells; // a sheet of one column is known to be no pasted text
    Span *rest;       // the text of the records that are in memory and still to be read
} Contents;

// Close it even if opening fails. It must not be moved while it is open.
bool contents_open(Contents *contents, const Input *input, Encoding encoding, Problem *why);

// Makes `rest` hold the next record, unless there is none.
static inline bool contents_fill(Contents *contents, Problem *why) {
    return contents->has_cells ? sheet_fill(contents->sheet, problem_plain(why))
                               : decoder_fill(&contents->decoder, problem_plain(why));
}

// The record at the start of `text`, which must be a part of `rest` that is not empty.
static inline void contents_record(const Contents *contents, Span text, char separator,
                                   Record *record) {
    if (contents->has_cells)
        sheet_rows_record(&contents->sheet->rows, text.text, record);
    else
        record_split(text, separator, record);
}

// Whether `rest` reaches the end of the input.
static inline bool contents_are_whole(const Contents *contents) {
    return contents->has_cells ? contents->sheet->ended : contents->decoder.ended;
}

// Whether the text is that of a sheet of one column, into which a file may have been pasted.
static inline bool contents_are_pasted(const Contents *contents) {
    return contents->sheet && !contents->has_cells;
}

// Starts such a sheet again, and gives its typed cells from now on.
bool contents_reopen_as_cells(Contents *contents, Problem *why);

// What stands between the cells in a row's text, where the records come from a sheet.
static inline char contents_cell_separator(const Contents *contents) {
    return contents->sheet->rows.width > 1 ? '\t' : SEPARATOR_NONE;
}

bool contents_rewind(Contents *contents, Problem *why);
void contents_close(Contents *contents);

#endif
