// The first lines of a file as one separator would split them, and the table that they then hold.
#ifndef SOLAR_FILES_SAMPLE_H
#define SOLAR_FILES_SAMPLE_H

#include "files/cell.h"

enum { SAMPLE_LINES = 2000 };

// A line without values counts for a little, so that a table of words is still found.
#define WORDY_EVIDENCE 0.01F

// How the rows of a table are written.
typedef struct {
    const MissingCodes *missing;
    char separator;
    int width;
    int margin; // an empty column with notes beyond it, where a row may stop; 0 if there is none
    Alignment alignment;
    bool ragged;         // aligned, and often without its last columns
    bool has_short_rows; // see FileOptions
    ColumnSigns signs[MOST_COLUMNS + 1];
} TableShape;

// Whether the column holds numbers, dates or times.
static inline bool shape_has_values(const TableShape *shape, int column) {
    return column < shape->width && shape->signs[column].values > 0 &&
           shape->signs[column].values >= shape->signs[column].words;
}

// Whether the record has the table's columns, and perhaps empty fields after them. It is aligned or
// padded if need be.
bool shape_fits(const TableShape *shape, Record *record);

// Whether two first cells name the same station, or each a month: both rows are then of the table.
bool first_cells_are_alike(Span left, Span right);

// What a record has in the columns that hold values.
typedef struct {
    int values, words;
} Content;

Content shape_content(const TableShape *shape, const Record *record);

typedef struct {
    size_t offset;
    int number;
    int fields;
    float evidence; // that it is a row of data
    bool is_blank, is_comment;
    bool is_data; // it fits, and has values but no words where values belong
} SampleLine;

typedef struct {
    Span text;
    bool is_whole_file;
    SampleLine lines[SAMPLE_LINES];
    int line_count;
    TableShape shape;
    Record record;
} Sample;

// Splits the lines and finds the width. Returns how much this looks like a table; 0 if not at all.
// Lines before `first_line` are not weighed.
double sample_split(Sample *sample, char separator, int first_line);

// Once the columns are known, studies them and marks the rows of data.
void sample_study(Sample *sample, int first_line);

// Splits one of the lines again, into sample->record.
Record *sample_record(Sample *sample, int line);

// Where files were joined, the first line that is the same as this one.
int sample_first_like(Sample *sample, int line);

#endif
