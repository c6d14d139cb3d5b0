#include "reading/fields.h"

#include "base/numeric.h"
#include "text/fold.h"
#include "text/number.h"

Span take_line(Span *text) {
    size_t length = 0;
    while (length < text->length && text->text[length] != '\n' && text->text[length] != '\r')
        length++;
    const Span line = {text->text, length};
    *text = span_after(*text, length);
    *text = span_after(*text, span_starts_with(*text, "\r\r\n") ? 3
                              : span_starts_with(*text, "\r\n") ? 2
                                                                : text->length > 0);
    return line;
}

char separator_of(Span line) {
    for (const char *separator = "\t;,|"; *separator; separator++)
        if (memchr(line.text, *separator, line.length))
            return *separator;
    return ' ';
}

Span take_field(Span *line, char separator) {
    while (span_first(*line) == ' ' || (separator == ' ' && is_space(span_first(*line))))
        *line = span_after(*line, 1);
    const char quote = span_first(*line);
    const bool is_quoted = quote == '"' || quote == '\'';
    *line = span_after(*line, is_quoted);
    Span quoted = is_quoted ? list_take(line, quote) : *line;
    while (is_quoted && span_first(*line) == quote) { // it was doubled
        *line = span_after(*line, 1);
        const Span more = list_take(line, quote);
        quoted = span_between(quoted.text, more.text + more.length);
    }
    size_t length = 0;
    while (length < line->length && line->text[length] != separator &&
           !(separator == ' ' && is_space(line->text[length])))
        length++;
    const Span field = is_quoted ? quoted : (Span){line->text, length};
    *line = span_after(*line, length + (length < line->length));
    return span_trim(field);
}

static bool take_sign(Span *text, const char *signs) {
    for (Span list = span_of(signs); list.length > 0;) {
        const Span sign = list_take(&list, ' ');
        if (text->length >= sign.length && memcmp(text->text, sign.text, sign.length) == 0) {
            *text = span_after(*text, sign.length);
            return true;
        }
    }
    return false;
}

// 1 for north or east, -1 for south or west, and 0 for anything else. O is west in Spanish,
// Portuguese and French but east in German, so it gives NAN.
static double take_hemisphere(Span *text) {
    Folded word;
    const Span letters = span_leading_letters(span_trim(*text));
    fold(letters, &word);
    const double sign =
        list_has("n north norte nord e east este leste est ost", folded_span(&word)) ? 1
        : list_has("s south sur sul sud w west oeste ouest", folded_span(&word))     ? -1
        : span_matches(letters, "o")                                                 ? NO_NUMBER
                                                                                     : 0;
    if (sign != 0)
        *text = span_after(span_trim(*text), letters.length);
    return sign;
}

// With `by_blanks`, 33 54 S is read too, but only if it has its letter.
static double take_angle(Span *text, bool by_blanks) {
    static const char marks[] = "° º : '' ' \"\" \" ′ ″ ’";
    double side = take_hemisphere(text), degrees = 0, part = 0;
    Span rest = span_trim(*text);
    const bool negative = take_sign(&rest, "- −");
    (void)take_sign(&rest, "+");
    int parts = 0;
    for (size_t length; parts < 3 && (length = number_scan(rest, MARK_EITHER, &part)) > 0;) {
        degrees += part / (parts == 0 ? 1 : parts == 1 ? 60 : 3600);
        parts++;
        *text = rest = span_after(rest, length);
        if (!take_sign(&rest, marks) && !(by_blanks && span_first(rest) == ' '))
            break;
        *text = rest = span_trim(rest);
        if (part != floor(part))
            break;
    }
    if (side == 0)
        side = take_hemisphere(text);
    return parts == 0 || (by_blanks && side == 0) ? NO_NUMBER
           : negative                             ? -degrees
           : side == 0                            ? degrees
                                                  : side * degrees;
}

double take_degrees(Span *text) {
    Span rest = *text;
    const double degrees = take_angle(&rest, true);
    if (isnan(degrees))
        return take_angle(text, false);
    *text = rest;
    return degrees;
}

Span without_comment_mark(Span line) {
    while (line.length > 0 && line.text[0] && strchr("#@*! ", line.text[0]))
        line = span_after(line, 1);
    return line;
}
