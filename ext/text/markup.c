#include "text/markup.h"

#include "text/utf8.h"

void markup_escape(Buffer *out, Span text) {
    static const char special[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    buffer_add(out, span_of(""));
    while (text.length > 0) {
        uint32_t code;
        const size_t size = utf8_decode(text.text, text.length, &code);
        const char *found = code > 0 && code < 0x80 ? strchr(special, (int)code) : NULL;
        const bool forbidden = (code < ' ' && code != '\t' && code != '\n' && code != '\r') ||
                               code == 0xFFFE || code == 0xFFFF;
        char character[UTF8_LONGEST];
        buffer_add(out, found ? span_of(entities[found - special])
                              : (Span){character, utf8_encode(forbidden ? UTF8_REPLACEMENT : code,
                                                              character)});
        text = span_after(text, size ? size : 1);
    }
}
