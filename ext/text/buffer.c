#include "text/buffer.h"

#include "base/memory.h"

static bool make_room(Buffer *buffer, size_t extra) {
    if (buffer->failed)
        return false;
    char *grown = memory_grow(buffer->text, &buffer->capacity, buffer->length + extra + 1, 1);
    if (grown)
        buffer->text = grown;
    buffer->failed = !grown;
    return grown != NULL;
}

void buffer_add(Buffer *buffer, Span text) {
    if (!make_room(buffer, text.length))
        return;
    memcpy(buffer->text + buffer->length, text.text, text.length);
    buffer->length += text.length;
    buffer->text[buffer->length] = '\0';
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    for (size_t needed = 64; make_room(buffer, needed);) {
        const size_t room = buffer->capacity - buffer->length;
        needed = format_list(buffer->text + buffer->length, room, format, arguments);
        if (needed < room) {
            buffer->length += needed;
            break;
        }
    }
    va_end(arguments);
}

void buffer_free(Buffer *buffer) {
    memory_free(buffer->text);
    *buffer = (Buffer){0};
}
