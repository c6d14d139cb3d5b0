// A window that slides over a text file. UTF-16 becomes UTF-8 on the way in; other bytes stay as
// they are, and cells.h decides about them.
#ifndef SOLAR_FILES_SOURCE_H
#define SOLAR_FILES_SOURCE_H

#include "text/format.h"
#include "text/span.h"

enum { LONGEST_LINE = 1 << 20 }; // bytes, with any line breaks inside quotes

typedef enum {
    ENCODING_GUESS,
    ENCODING_UTF8,
    ENCODING_1252,
    ENCODING_UTF16,
    ENCODING_UTF16LE,
    ENCODING_UTF16BE
} Encoding;

// Start from zeroes.
typedef struct {
    bool is_open, is_sheet;
    int descriptor;
    Encoding encoding;
    bool ended; // the window holds the end of the file
    char *window;
    Span rest;          // of the window
    unsigned char *raw; // bytes not yet decoded
    size_t raw_length;
} Source;

// Refuses, by name, what is not a text file. `why` completes a sentence that starts with the path.
bool source_open(Source *source, const char *path, Encoding encoding, Message *why);

// Makes `rest` longer than LONGEST_LINE, unless the file ends first.
bool source_fill(Source *source, Message *why);
void source_close(Source *source);

#endif
