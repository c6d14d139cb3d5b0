#include "files/stream.h"

#include "base/memory.h"

// Real records pack 3 to 30 times, and deflate can reach 1000.
enum { MOST_UNPACKED = 1 << 30, ALWAYS_UNPACKED = 64 << 20, MOST_EXPANSION = 100 };

void stream_close(Stream *stream) {
    if (stream)
        stream->release(stream);
    memory_free(stream);
}

void stream_close_all(Stream *stream) {
    while (stream) {
        Stream *parent = stream->parent;
        stream_close(stream);
        stream = parent;
    }
}

uint64_t stream_allowance(uint64_t size) {
    if (size > MOST_UNPACKED / MOST_EXPANSION)
        return MOST_UNPACKED;
    return size * MOST_EXPANSION > ALWAYS_UNPACKED ? size * MOST_EXPANSION : ALWAYS_UNPACKED;
}

bool stream_refuse_size(Message *why) {
    return message_set(
        why,
        "is too large to unpack: the limit is %d GiB, and past %d MiB it is %d times "
        "the packed size; if you trust it, unpack it or save it as CSV first",
        MOST_UNPACKED >> 30, ALWAYS_UNPACKED >> 20, MOST_EXPANSION);
}
