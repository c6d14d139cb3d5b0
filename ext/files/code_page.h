// The legacy encodings, a character at a time, through iconv or Windows' own tables.
#ifndef SOLAR_FILES_CODE_PAGE_H
#define SOLAR_FILES_CODE_PAGE_H

#include <stdint.h>

#include "text/span.h"

// A code page has its Windows number.
typedef enum {
    ENCODING_GUESS,
    ENCODING_UTF8,
    ENCODING_WESTERN, // UTF-8, with here and there an accent in Windows-1252
    ENCODING_UTF16,
    ENCODING_UTF16LE,
    ENCODING_UTF16BE,
    ENCODING_JAPANESE = 932,
    ENCODING_CHINESE = 936,
    ENCODING_KOREAN = 949,
    ENCODING_CYRILLIC = 1251,
    ENCODING_1252 = 1252
} Encoding;

static inline bool encoding_is_code_page(Encoding encoding) {
    return encoding >= ENCODING_JAPANESE;
}

// Stands for bytes that are not of the encoding. Unicode keeps it from ever being a character.
enum { UNDECODED = 0xFFFF };

// A byte below this is never part of a character of two bytes: it is a digit, a sign or a blank.
enum { LOWEST_SECOND_BYTE = 0x40 };

// Start from zeroes.
typedef struct {
    Encoding encoding;
    void *converter;
} CodePage;

// False if the system lacks its table.
bool code_page_open(CodePage *page, Encoding encoding);
void code_page_close(CodePage *page);

// The character that starts the bytes, which must not start with ASCII. *size is 1 or 2.
uint32_t code_page_decode(const CodePage *page, Span bytes, size_t *size);
uint32_t code_page_decode_1252(unsigned char byte);

#endif
