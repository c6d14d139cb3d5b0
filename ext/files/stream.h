// Bytes from a file, or unpacked from other bytes. `why` completes a sentence that starts with the
// name of the file.
#ifndef SOLAR_FILES_STREAM_H
#define SOLAR_FILES_STREAM_H

#include <stdint.h>

#include "text/format.h"

typedef struct Stream Stream;

struct Stream {
    // *got is less than `size` only at the end. Going back in what is packed starts it again.
    bool (*read)(Stream *stream, uint64_t offset, char *into, size_t size, size_t *got,
                 Message *why);
    void (*release)(Stream *stream);
    Stream *parent;     // what it is unpacked from
    uint64_t size;      // of a file or a zip archive's member; otherwise 0
    uint64_t allowance; // the most bytes that may be unpacked from it
};

// It takes NULL, and leaves the parent open.
void stream_close(Stream *stream);

// A copy of all the bytes of a stream whose size is known, in which going back costs nothing. It
// has no parent. NULL if it fails.
Stream *stream_copy_to_memory(Stream *original, Message *why);

// How much a file of this size may unpack to, and the error for more.
uint64_t stream_allowance(uint64_t size);
bool stream_refuse_size(Message *why);

#endif
