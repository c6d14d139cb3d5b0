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

// Shortens the text and keeps its memory.
static inline void buffer_cut(Buffer *buffer, size_t length) {
    buffer->length = length;
    if (buffer->text)
        buffer->text[length] = '\0';
}

static inline void buffer_clear(Buffer *buffer) {
    buffer_cut(buffer, 0);
}

// A buffer can also hold a list of texts, each of which ends in NUL.
static inline void buffer_add_item(Buffer *list, Span text) {
    buffer_add(list, text);
    buffer_add(list, (Span){"", 1});
}

// These two give NULL at the end of the list.
static inline const char *buffer_first_item(const Buffer *list) {
    return list->length > 0 ? list->text : NULL;
}

static inline const char *buffer_next_item(const Buffer *list, const char *item) {
    const char *next = item + strlen(item) + 1;
    return next < list->text + list->length ? next : NULL;
}

#endif
