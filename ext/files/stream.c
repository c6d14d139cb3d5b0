// Closes and copies streams, and limits how far they may swell.
#include "files/stream.h"

#include "base/memory.h"

// Real records pack 3 to 30 times, and deflate can reach 1000.
enum { MOST_UNPACKED = 1 << 30, ALWAYS_UNPACKED = 64 << 20, MOST_EXPANSION = 100 };

void stream_close(Stream *stream) {
    if (stream)
        stream->release(stream);
    memory_free(stream);
}

// The bytes follow the stream in its block of memory.
static bool memory_read(Stream *stream, uint64_t offset, char *into, size_t size, size_t *got,
                        Message *why) {
    (void)why;
    *got = 0;
    if (offset < stream->size) {
        *got = size < stream->size - offset ? size : (size_t)(stream->size - offset);
        memcpy(into, (const char *)(stream + 1) + offset, *got);
    }
    return true;
}

static void memory_release(Stream *stream) {
    (void)stream;
}

Stream *stream_copy_to_memory(Stream *original, Message *why) {
    const size_t size = (size_t)original->size;
    Stream *copy = memory_resize(NULL, sizeof *copy + size);
    if (!copy) {
        message_no_memory(why);
        return NULL;
    }
    size_t got = 0;
    if (!original->read(original, 0, (char *)(copy + 1), size, &got, why)) {
        memory_free(copy);
        return NULL;
    }
    *copy = (Stream){.read = memory_read,
                     .release = memory_release,
                     .size = got,
                     .allowance = original->allowance};
    return copy;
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
