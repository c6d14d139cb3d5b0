// A window that slides over an input's text, which becomes UTF-8 on the way in.
#ifndef SOLAR_FILES_SOURCE_H
#define SOLAR_FILES_SOURCE_H

#include "files/inputs.h"

enum { LONGEST_LINE = 1 << 20 }; // bytes, with any line breaks inside quotes

// Start from zeroes.
typedef struct {
    Stream *stream;
    uint64_t offset; // in the stream
    bool is_sheet;
    Encoding encoding; // a guess is made at the first bytes that are not UTF-8
    CodePage page;
    bool ended; // the window holds the end of the file
    char *window;
    Span rest; // of the window
    char *raw; // bytes not yet decoded
    size_t raw_length;
} Source;

// Refuses, by name, what is not a text file. `why` completes a sentence that starts with its name.
bool source_open(Source *source, const Input *input, Encoding encoding, Message *why);

// Makes `rest` longer than LONGEST_LINE, unless the file ends first.
bool source_fill(Source *source, Message *why);
void source_close(Source *source);

#endif
