// Text that grows. When memory runs out it sets `failed` and ignores later writes, so a writer
// checks once, at the end. A zeroed Buffer is empty.
#ifndef SOLAR_TEXT_BUFFER_H
#define SOLAR_TEXT_BUFFER_H

#include "text/format.h"
#include "text/span.h"

typedef struct {
    char *text; // NUL-terminated once anything is written
    size_t length;
    size_t capacity;
    bool failed;
} Buffer;

void buffer_add(Buffer *buffer, Span text);
PRINTF_LIKE(2) void buffer_format(Buffer *buffer, const char *format, ...);
void buffer_free(Buffer *buffer);

static inline Span buffer_span(const Buffer *buffer) {
    return (Span){buffer->text ? buffer->text : "", buffer->length};
}

// Empties the text and keeps its memory.
static inline void buffer_clear(Buffer *buffer) {
    buffer->length = 0;
    if (buffer->text)
        buffer->text[0] = '\0';
}

#endif
