// A small printf that ignores the host's locale, and the fixed-size messages built with it.
//
// It knows %s, %.*s, %c, %d, %0Nd, %lld, %zu, %.Nf, %.*f, %.Ng, %.*g and %%.
// A bare %g gives enough digits to read back as the same double.
#ifndef SOLAR_TEXT_FORMAT_H
#define SOLAR_TEXT_FORMAT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(format_at) __attribute__((format(gnu_printf, format_at, (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#endif

// Like vsnprintf, returns the length that the whole text needs. A cut falls between characters.
size_t format_list(char *out, size_t size, const char *format, va_list arguments);
PRINTF_LIKE(3) size_t format_text(char *out, size_t size, const char *format, ...);

enum { MESSAGE_SIZE = 640 };

typedef struct {
    char text[MESSAGE_SIZE];
    bool out_of_memory;
} Message;

// These two return false, so that a failing function can `return message_set(...)`.
PRINTF_LIKE(2) bool message_set(Message *message, const char *format, ...);
bool message_no_memory(Message *message);
PRINTF_LIKE(2) void message_append(Message *message, const char *format, ...);

// Puts text in front of the message, and returns false.
PRINTF_LIKE(2) bool message_prefix(Message *message, const char *format, ...);

// Appends an item to a list, with a comma unless it is the first.
void message_list_item(Message *message, bool first, const char *item);

#endif
