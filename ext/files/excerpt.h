// The first lines of an input, and the shape of the table that they hold.
#ifndef SOLAR_FILES_EXCERPT_H
#define SOLAR_FILES_EXCERPT_H

#include "files/contents.h"
#include "files/shape.h"

enum { EXCERPT_LINES = 2000 };

typedef struct {
    size_t offset; // in the excerpt's text
    int number;    // in the file, from 1
    int fields;
    // How much it looks like a row of data: the number of its values, times their share of the
    // fields that hold anything.
    float weight;
    bool has_values;
    bool is_blank, is_comment;
    bool is_data; // it fits, and has values but no words where values belong
} ExcerptLine;

// This is the weight of a line with one value and nothing else. That could be a year in a title,
// whereas a greater weight is hardly anything but a row.
enum { WEIGHT_OF_LONE_VALUE = 1 };

static inline bool excerpt_line_is_weighty(const ExcerptLine *line) {
    return line->weight > WEIGHT_OF_LONE_VALUE;
}

typedef struct {
    const Contents *contents;
    Span text;
    bool is_whole_file;
    ExcerptLine lines[EXCERPT_LINES];
    int line_count;
    TableShape shape;
    Record record;
} Excerpt;

// Splits the lines from `first_line` on, and finds the width. Returns how much this looks like a
// table, or 0 if not at all. A sheet's cells do not depend on the separator.
double excerpt_split(Excerpt *excerpt, char separator, int first_line);

// Once the columns are known, studies them and marks the rows of data.
void excerpt_study(Excerpt *excerpt, int first_line);

// Puts one of the lines into excerpt->record.
Record *excerpt_record(Excerpt *excerpt, int line);

// Where files were joined, the first line that is the same as this one.
int excerpt_first_like(Excerpt *excerpt, int line);

#endif
