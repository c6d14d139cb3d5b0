// The first lines of an input, and the shape of the table that they hold.
#ifndef SOLAR_FILES_SAMPLE_H
#define SOLAR_FILES_SAMPLE_H

#include "files/contents.h"
#include "files/shape.h"

enum { SAMPLE_LINES = 2000 };

typedef struct {
    size_t offset; // in the sample's text
    int number;    // in the file, from 1
    int fields;
    // How much it looks like a row of data: the number of its values, times their share of the
    // fields that hold anything.
    float weight;
    bool has_values;
    bool is_blank, is_comment;
    bool is_data; // it fits, and has values but no words where values belong
} SampleLine;

// This is the weight of a line with one value and nothing else. That could be a year in a title,
// whereas a greater weight is hardly anything but a row.
enum { WEIGHT_OF_LONE_VALUE = 1 };

static inline bool sample_line_is_weighty(const SampleLine *line) {
    return line->weight > WEIGHT_OF_LONE_VALUE;
}

typedef struct {
    const Contents *contents;
    Span text;
    bool is_whole_file;
    SampleLine lines[SAMPLE_LINES];
    int line_count;
    TableShape shape;
    Record record;
} Sample;

// Splits the lines from `first_line` on, and finds the width. Returns how much this looks like a
// table, or 0 if not at all. A sheet's cells do not depend on the separator.
double sample_split(Sample *sample, char separator, int first_line);

// Once the columns are known, studies them and marks the rows of data.
void sample_study(Sample *sample, int first_line);

// Puts one of the lines into sample->record.
Record *sample_record(Sample *sample, int line);

// Where files were joined, the first line that is the same as this one.
int sample_first_like(Sample *sample, int line);

#endif
