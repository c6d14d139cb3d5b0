#include "text/utf8.h"

#include <stdbool.h>
#include <string.h>

static bool is_surrogate(uint32_t code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

static size_t announced_length(char lead) {
    const unsigned char byte = (unsigned char)lead;
    return byte < 0x80   ? 1
           : byte < 0xC0 ? 0
           : byte < 0xE0 ? 2
           : byte < 0xF0 ? 3
           : byte < 0xF8 ? 4
                         : 0;
}

size_t utf8_decode(const char *text, size_t length, uint32_t *code) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const size_t size = announced_length(text[0]);
    *code = UTF8_REPLACEMENT;
    if (size == 0 || size > length)
        return 0;
    uint32_t value = (unsigned char)text[0] & (size == 1 ? 0x7FU : 0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (!utf8_continues(text[i]))
            return 0;
        value = value << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    if (value < smallest[size] || value > 0x10FFFF || is_surrogate(value))
        return 0;
    *code = value;
    return size;
}

size_t utf8_valid_length(const char *text, size_t length) {
    size_t at = 0;
    for (size_t size = 1; at < length && size > 0; at += size) {
        uint64_t eight = UINT64_MAX;
        uint32_t code;
        if (length - at >= sizeof eight)
            memcpy(&eight, text + at, sizeof eight);
        const bool all_ascii = (eight & UINT64_C(0x8080808080808080)) == 0;
        size = all_ascii ? sizeof eight : utf8_decode(text + at, length - at, &code);
    }
    return at;
}

size_t utf8_narrow(const char *text, size_t length, char *out, size_t size) {
    enum { WIDE_SPACE = 0x3000, WIDE_ASCII = 0xFEE0 }; // the second is added to each character
    size_t written = 0;
    for (size_t at = 0; at < length && length <= size; written++) {
        uint32_t code = 0;
        const size_t taken =
            (unsigned char)text[at] < 0xE3 ? 1 : utf8_decode(text + at, length - at, &code);
        const bool is_wide =
            code == WIDE_SPACE || (code > WIDE_ASCII + ' ' && code <= WIDE_ASCII + '~');
        out[written] = (char)(!is_wide             ? text[at]
                              : code == WIDE_SPACE ? ' '
                                                   : (int)(code - WIDE_ASCII));
        at += is_wide ? taken : 1;
    }
    return written < length ? written : 0;
}

size_t utf8_encode(uint32_t code, char *out) {
    static const uint32_t leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (is_surrogate(code))
        code = UTF8_REPLACEMENT;
    const size_t size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3F));
    out[0] = (char)(leads[size] | code);
    return size;
}

size_t utf8_whole_length(const char *text, size_t length) {
    for (size_t back = 1; back < UTF8_LONGEST && back <= length; back++)
        if (!utf8_continues(text[length - back]))
            return announced_length(text[length - back]) > back ? length - back : length;
    return length;
}
