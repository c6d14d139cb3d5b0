// Decodes the characters of a legacy code page, with the system's tables.
#include "files/code_page.h"

#include "text/format.h"
#include "text/utf8.h"

#ifdef _WIN32
#include <windows.h>

static bool open_converter(CodePage *page) {
    return IsValidCodePage((UINT)page->encoding);
}

void code_page_close(CodePage *page) {
    *page = (CodePage){0};
}

static uint32_t convert(const CodePage *page, Span bytes) {
    wchar_t wide;
    const int count = MultiByteToWideChar((UINT)page->encoding, MB_ERR_INVALID_CHARS, bytes.text,
                                          (int)bytes.length, &wide, 1);
    return count == 1 ? wide : UNDECODED;
}
#else
#include <iconv.h>

static bool open_converter(CodePage *page) {
    char name[16];
    format_text(name, sizeof name, "CP%d", (int)page->encoding);
    iconv_t converter = iconv_open("UTF-8", name);
    page->converter = (intptr_t)converter == -1 ? NULL : converter;
    return page->converter != NULL;
}

void code_page_close(CodePage *page) {
    if (page->converter)
        (void)iconv_close(page->converter);
    *page = (CodePage){0};
}

static uint32_t convert(const CodePage *page, Span bytes) {
    char in[2], out[UTF8_LONGEST];
    char *from = in, *to = out;
    memcpy(in, bytes.text, bytes.length);
    size_t room = sizeof out;
    uint32_t code;
    const bool converted =
        iconv(page->converter, &from, &bytes.length, &to, &room) == 0 && to > out;
    return converted && utf8_decode(out, (size_t)(to - out), &code) ? code : UNDECODED;
}
#endif

bool code_page_open(CodePage *page, Encoding encoding) {
    *page = (CodePage){.encoding = encoding};
    return encoding == ENCODING_1252 || open_converter(page);
}

uint32_t code_page_decode_1252(unsigned char byte) {
    // Only the bytes from 0x80 to 0x9F differ from Unicode. Five of them are not used.
    static const uint16_t special[32] = {
        0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};
    if (byte < 0x80 || byte >= 0xA0)
        return byte;
    return special[byte - 0x80] ? special[byte - 0x80] : UNDECODED;
}

uint32_t code_page_decode(const CodePage *page, Span bytes, size_t *size) {
    const unsigned char first = (unsigned char)bytes.text[0];
    *size = 1;
    if (page->encoding == ENCODING_1252) {
        const uint32_t code = code_page_decode_1252(first);
        return code == UNDECODED ? UTF8_REPLACEMENT : code;
    }
    const bool is_half_width_kana =
        page->encoding == ENCODING_JAPANESE && first >= 0xA1 && first <= 0xDF;
    const bool is_single = page->encoding == ENCODING_CYRILLIC || is_half_width_kana;
    // A second byte is never a digit, a separator or a line end, so a fault cannot swallow one.
    const bool is_pair =
        !is_single && bytes.length > 1 && (unsigned char)bytes.text[1] >= LOWEST_SECOND_BYTE;
    const uint32_t code = convert(page, (Span){bytes.text, is_pair ? 2 : 1});
    *size += is_pair && code != UNDECODED;
    return code;
}
