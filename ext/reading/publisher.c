#include "reading/publisher.h"

#include "base/memory.h"
#include "reading/preamble.h"

static const Publisher *const lists[] = {services, products};

static bool is_listed(Span names, char separator, const char *name) {
    Folded whole, bare;
    fold(span_of(name), &whole);
    heading_fold_bare(span_of(name), &bare);
    while (names.length > 0) {
        const Span listed = list_take(&names, separator);
        const size_t stem = listed.length - 1;
        if (listed.text[stem] == '*'
                ? whole.length >= stem && memcmp(whole.text, listed.text, stem) == 0
                : span_equal(listed, folded_span(&whole)) || span_equal(listed, folded_span(&bare)))
            return true;
    }
    return false;
}

static bool has_columns(const Publisher *publisher, const Heading *headings, int width) {
    for (Span needed = span_of(publisher->columns); needed.length > 0;) {
        const Span choices = list_take(&needed, ' ');
        int column = 0;
        while (column < width && !is_listed(choices, '|', headings[column].name))
            column++;
        if (column == width)
            return false;
    }
    return true;
}

// A prefix such as GHCND: does not count.
static bool is_like(Span text, const char *pattern) {
    if (span_find(text, ":"))
        (void)list_take(&text, ':');
    bool fits = text.length == strlen(pattern);
    for (size_t i = 0; i < text.length && fits; i++)
        fits =
            text.text[i] != to_lower(text.text[i]) || (pattern[i] == '?' && is_digit(text.text[i]));
    return fits;
}

const Publisher *publisher_of_columns(const Heading *headings, int width, Span head,
                                      Span first_cell) {
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const Publisher *publisher = lists[i]; publisher->name; publisher++)
            if (publisher->columns && (!publisher->mark || span_find(head, publisher->mark)) &&
                (!publisher->station_like || is_like(first_cell, publisher->station_like)) &&
                has_columns(publisher, headings, width))
                return publisher;
    return NULL;
}

const Publisher *publisher_of_start(Span text, int *skip) {
    text = span_trim(text);
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const Publisher *publisher = lists[i]; publisher->name; publisher++)
            if (publisher->start && span_starts_with(text, publisher->start) &&
                (*skip = preamble_length(text, publisher)) > 0)
                return publisher;
    return NULL;
}

const Code *publisher_code(const Publisher *publisher, const char *name) {
    for (const Code *code = publisher->codes; code->names; code++)
        if (is_listed(span_of(code->names), ' ', name))
            return code;
    return NULL;
}
