// Reads one input row by row as typed cells, in constant memory. Every problem starts with its
// name.
#ifndef SOLAR_FILES_STATION_FILE_H
#define SOLAR_FILES_STATION_FILE_H

#include "files/layout.h"
#include "files/preamble.h"

// Start from zeroes.
typedef struct {
    const Input *input;
    const FileOptions *options;
    Contents contents;
    Layout layout;
    Record record;
    int64_t line, next_line;
    Problem stray;       // about the first line that is a footer only if no data follows
    int stray_fields;    // of the last such line, which may be another table's header
    bool follows_header; // the header has just come again
    Buffer first_cell;   // of the last row, where the first column holds names
    Buffer passed;       // the lines since that row
    bool starts_anew;    // they end in the header, and so are a joined file's preamble
    Buffer scratch;
} StationFile;

typedef enum { FILE_ROW, FILE_ENDED, FILE_FAILED } FileStep;

// Close it even if opening fails. The input and the options must outlive it.
bool station_file_open(StationFile *file, const Input *input, const FileOptions *options,
                       Problem *why);

// Opening in two steps, between which station_file_opening() shows the first rows. The second step
// finds the layout, with options that may depend on those rows. Their text is good only until then.
bool station_file_peek(StationFile *file, const Input *input, const FileOptions *options,
                       Problem *why);
Preamble station_file_opening(const StationFile *file);
bool station_file_start(StationFile *file, const FileOptions *options, Problem *why);

// The rows above the names.
Preamble station_file_preamble(const StationFile *file);

// Where files were joined and this row is the first of one, that file's preamble; else no rows.
static inline Preamble station_file_later_preamble(const StationFile *file) {
    return (Preamble){.text = file->starts_anew ? buffer_span(&file->passed) : span_of(""),
                      .is_of_sheet = file->contents.has_cells};
}

// Goes back to before the first row, and keeps the layout.
bool station_file_rewind(StationFile *file, Problem *why);
FileStep station_file_next(StationFile *file, Problem *why);

// A cell as it is written, and with its type. Text is good until the next call.
bool station_file_text(StationFile *file, int column, Span *text, Problem *why);
bool station_file_cell(StationFile *file, int column, Cell *cell, Problem *why);
void station_file_close(StationFile *file);

#endif
