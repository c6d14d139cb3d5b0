// Reads a station's text file row by row, in constant memory. Every error starts with its name.
#ifndef SOLAR_FILES_STATION_FILE_H
#define SOLAR_FILES_STATION_FILE_H

#include "files/inputs.h"
#include "files/layout.h"

// Start from zeroes.
typedef struct {
    const Input *input;
    const FileOptions *options;
    Source source;
    Layout layout;
    int key_column; // the first that holds values; the width if none does
    Record record;
    int64_t line, next_line;
    Message stray;      // about the first line that is a footer only if no data follows
    int stray_fields;   // of the last such line, which may be another table's header
    bool after_header;  // the header has just come again
    Buffer first_field; // of the last row, where that is a word
    Buffer passed;      // the lines since that row
    bool starts_anew;   // they hold the header again, and so a joined file's preamble
    Buffer scratch;
} StationFile;

typedef enum { FILE_ROW, FILE_ENDED, FILE_FAILED } FileStep;

// Close it even if opening fails. The input and the options must outlive it.
bool station_file_open(StationFile *file, const Input *input, const FileOptions *options,
                       Message *why);

// Opening in two steps, between which source.rest shows how the text starts. The second finds the
// layout, with options that may depend on that.
bool station_file_peek(StationFile *file, const Input *input, const FileOptions *options,
                       Message *why);
bool station_file_start(StationFile *file, const FileOptions *options, Message *why);

// Goes back to before the first row, and keeps the layout.
bool station_file_rewind(StationFile *file, Message *why);
FileStep station_file_next(StationFile *file, Message *why);

// Text is good until the next call.
bool station_file_text(StationFile *file, int column, Span *text, Message *why);
bool station_file_cell(StationFile *file, int column, Cell *cell, Message *why);
void station_file_close(StationFile *file);

#endif
