// Estimates the width of text, wraps it and writes it.
#include "plot/lettering.h"

#include "text/markup.h"
#include "text/utf8.h"

// In ems, for the widest of the usual sans-serif faces.
static double character_width(uint32_t code) {
    if (code >= 0x1100 && (code < 0x2000 || code > 0x22FF))
        return 1.2; // East Asian scripts and emoji
    if (code >= 0x80 || code == 0)
        return 0.75;
    if (strchr(" .,:;'|!ijlI()/-ftr", (int)code))
        return 0.38;
    if (strchr("mwMW%@", (int)code))
        return 1;
    return (code >= 'a' && code <= 'z') || is_digit((char)code) ? 0.62 : 0.78;
}

// The length of the longest start of the text that fits; its width goes in *used.
static size_t fitting_length(Span text, double width, double *used) {
    size_t length = 0;
    for (*used = 0; length < text.length;) {
        uint32_t code;
        const size_t size = utf8_decode(text.text + length, text.length - length, &code);
        const double wider = *used + character_width(code) * FONT_SIZE;
        if (wider > width && length > 0)
            break;
        *used = wider;
        length += size ? size : 1;
    }
    return length;
}

double lettering_width(Span text) {
    double width;
    (void)fitting_length(text, 1e9, &width);
    return width;
}

Span lettering_take_line(Span *text, double width) {
    double used;
    const size_t fitting = fitting_length(*text, width, &used);
    size_t length = fitting;
    while (length > 0 && length < text->length && text->text[length] != ' ')
        length--;
    const Span line = {text->text, length ? length : fitting};
    *text = span_trim(span_after(*text, line.length));
    return line;
}

void lettering_write(Buffer *out, double x, double y, const char *attributes, Span text,
                     double width) {
    double used;
    const bool cut = fitting_length(text, width, &used) < text.length;
    buffer_format(out, "<text x=\"%.1f\" y=\"%.1f\"%s%s>", x, y, attributes[0] ? " " : "",
                  attributes);
    markup_escape(
        out, (Span){text.text, cut ? fitting_length(text, width - FONT_SIZE, &used) : text.length});
    buffer_format(out, "%s</text>\n", cut ? "…" : "");
}
