// A window that slides over a file's text, which becomes UTF-8 on the way in. `why` completes a
// sentence that starts with the name of the file.
#ifndef SOLAR_FILES_DECODER_H
#define SOLAR_FILES_DECODER_H

#include "files/code_page.h"
#include "files/problem.h"
#include "files/stream.h"

// Start from zeroes.
typedef struct {
    Stream *stream;    // it stays the caller's
    uint64_t offset;   // in the stream
    Encoding encoding; // a guess is made at the first bytes that are not UTF-8
    CodePage page;
    bool ended; // the window holds the end of the file
    char *window;
    Span rest; // of the window
    char *raw; // bytes not yet decoded
    size_t raw_length;
} Decoder;

// Opening has two steps, between which the first bytes can be seen. Close it even if they fail.
bool decoder_open(Decoder *decoder, Stream *stream, Message *why);
bool decoder_start(Decoder *decoder, Encoding encoding, Problem *why);

static inline Span decoder_first_bytes(const Decoder *decoder) {
    return (Span){decoder->raw, decoder->raw_length};
}

// Makes `rest` longer than LONGEST_LINE, unless the file ends first.
bool decoder_fill(Decoder *decoder, Message *why);
void decoder_close(Decoder *decoder);

#endif
