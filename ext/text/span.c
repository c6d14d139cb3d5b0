#include "text/span.h"

#include "base/memory.h"
#include "text/utf8.h"

bool span_matches(Span span, const char *word) {
    for (size_t i = 0; i < span.length; i++)
        if (word[i] == '\0' || to_lower(span.text[i]) != to_lower(word[i]))
            return false;
    return word[span.length] == '\0';
}

const char *span_find(Span span, const char *word) {
    for (; span.length > 0; span = span_after(span, 1))
        if (span.text[0] == word[0] && span_starts_with(span, word))
            return span.text;
    return NULL;
}

// The length of the blank character that starts the span, or ends it; 0 if there is none.
static size_t blank_length(Span span, bool at_end) {
    // No-break, narrow no-break and ideographic space, and the byte-order mark.
    static const char *const wide_blanks[] = {"\xC2\xA0", "\xE2\x80\xAF", "\xE3\x80\x80",
                                              "\xEF\xBB\xBF"};
    if (span.length == 0)
        return 0;
    const char edge = span.text[at_end ? span.length - 1 : 0];
    if ((unsigned char)edge < 0x80)
        return is_space(edge);
    for (size_t i = 0; i < COUNT_OF(wide_blanks); i++) {
        const size_t length = strlen(wide_blanks[i]);
        if (span.length >= length &&
            span_starts_with(span_after(span, at_end ? span.length - length : 0), wide_blanks[i]))
            return length;
    }
    return 0;
}

Span span_trim(Span span) {
    for (size_t length; (length = blank_length(span, false)) > 0;)
        span = span_after(span, length);
    for (size_t length; (length = blank_length(span, true)) > 0;)
        span.length -= length;
    return span;
}

int span_shown_length(Span span) {
    enum { LONGEST = 60 };
    return (int)(span.length <= LONGEST ? span.length : utf8_whole_length(span.text, LONGEST));
}

int span_distance(Span span, const char *word) {
    enum { LONGEST = 64 };
    const int columns = span.length < LONGEST ? (int)span.length : LONGEST;
    int distances[LONGEST + 1];
    for (int j = 0; j <= columns; j++)
        distances[j] = j;
    for (; *word; word++) {
        int diagonal = distances[0]++;
        for (int j = 1; j <= columns; j++) {
            const int replaced = diagonal + (to_lower(span.text[j - 1]) != to_lower(*word));
            diagonal = distances[j];
            const int gap = 1 + (diagonal < distances[j - 1] ? diagonal : distances[j - 1]);
            distances[j] = replaced < gap ? replaced : gap;
        }
    }
    return distances[columns];
}
