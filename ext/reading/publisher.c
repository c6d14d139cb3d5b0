#include "reading/publisher.h"

#include "base/memory.h"
#include "reading/preamble.h"

static const Publisher *const lists[] = {services, products};

static bool fits(Span pattern, const Folded *whole, const Folded *bare) {
    const size_t stem = pattern.length - 1;
    if (pattern.text[stem] == '*')
        return whole->length >= stem && memcmp(whole->text, pattern.text, stem) == 0;
    if (pattern.text[0] == '*')
        return bare->length >= stem &&
               memcmp(bare->text + bare->length - stem, pattern.text + 1, stem) == 0;
    return span_equal(pattern, folded_span(whole)) || span_equal(pattern, folded_span(bare));
}

typedef struct {
    Folded whole, bare; // with its brackets, and without
} Name;

static void fold_both(const char *text, Name *name) {
    fold(span_of(text), &name->whole);
    heading_fold_bare(span_of(text), &name->bare);
}

static bool is_listed(Span patterns, char separator, const Name *name) {
    while (patterns.length > 0)
        if (fits(list_take(&patterns, separator), &name->whole, &name->bare))
            return true;
    return false;
}

static bool has_columns(const Publisher *publisher, const Name *names, int width) {
    for (Span needed = span_of(publisher->columns); needed.length > 0;) {
        const Span choices = list_take(&needed, ' ');
        int column = 0;
        while (column < width && !is_listed(choices, '|', &names[column]))
            column++;
        if (column == width)
            return false;
    }
    return true;
}

static bool has_mark(const Publisher *publisher, Span head) {
    for (Span marks = span_of(publisher->mark ? publisher->mark : ""); marks.length > 0;) {
        char mark[FOLDED_SIZE];
        const Span listed = list_take(&marks, '|');
        format_text(mark, sizeof mark, "%.*s", (int)listed.length, listed.text);
        if (span_find(head, mark))
            return true;
    }
    return !publisher->mark;
}

// A prefix such as GHCND: does not count.
static bool is_like(Span text, const char *pattern) {
    if (span_find(text, ":"))
        (void)list_take(&text, ':');
    bool is_alike = text.length == strlen(pattern);
    for (size_t i = 0; i < text.length && is_alike; i++)
        is_alike =
            text.text[i] != to_lower(text.text[i]) || (pattern[i] == '?' && is_digit(text.text[i]));
    return is_alike;
}

bool publisher_of_columns(const Heading *headings, int width, Span head, Span first_station,
                          const Publisher **found) {
    Name *names = memory_array((size_t)width, sizeof *names);
    if (!names)
        return false;
    for (int i = 0; i < width; i++)
        fold_both(headings[i].name, &names[i]);
    *found = NULL;
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const Publisher *publisher = lists[i]; publisher->name && !*found; publisher++)
            if (publisher->columns && has_columns(publisher, names, width) &&
                has_mark(publisher, head) &&
                (!publisher->station_like || is_like(first_station, publisher->station_like)))
                *found = publisher;
    memory_free(names);
    return true;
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

bool publisher_has_short_rows(Span text) {
    enum { NEAR_THE_START = 2000 };
    text.length = text.length < NEAR_THE_START ? text.length : NEAR_THE_START;
    for (const Publisher *publisher = services; publisher->name; publisher++)
        if (publisher->short_mark && span_find(text, publisher->short_mark))
            return true;
    return false;
}

bool publisher_has_notes_in(const char *file_name) {
    for (const Publisher *publisher = services; publisher->name; publisher++)
        if (publisher->notes && strstr(file_name, publisher->notes))
            return true;
    return false;
}

const Code *publisher_code(const Publisher *publisher, const char *text) {
    Name name;
    fold_both(text, &name);
    for (const Code *code = publisher->codes; code->names; code++)
        if (is_listed(span_of(code->names), ' ', &name))
            return code;
    return NULL;
}
