// Reading and writing single UTF-8 characters.
#ifndef SOLAR_TEXT_UTF8_H
#define SOLAR_TEXT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4, UTF8_REPLACEMENT = 0xFFFD };

// The length of the well-formed character that starts the text, or 0 if it is malformed.
size_t utf8_decode(const char *text, size_t length, uint32_t *code);

// The length of the start of the text that is well formed.
size_t utf8_valid_length(const char *text, size_t length);

// Writes the text with ASCII for its full-width forms, and returns the length: 0 if it has none,
// or is longer than `size`.
size_t utf8_narrow(const char *text, size_t length, char *out, size_t size);

// Writes up to UTF8_LONGEST bytes and returns how many. A lone surrogate becomes U+FFFD.
size_t utf8_encode(uint32_t code, char *out);

// `length`, less a character that the cut would leave incomplete.
size_t utf8_whole_length(const char *text, size_t length);

// The character that two UTF-16 units make, or 0 if they are not a surrogate pair.
static inline uint32_t utf16_pair(uint32_t high, uint32_t low) {
    if ((high & 0xFC00) != 0xD800 || (low & 0xFC00) != 0xDC00)
        return 0;
    return 0x10000 + ((high & 0x3FF) << 10) + (low & 0x3FF);
}

// Whether the byte continues a character, and so does not start one.
static inline bool utf8_continues(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
