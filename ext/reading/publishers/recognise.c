// Matches a file's names and first lines against the publishers' rows.
#include "reading/publishers/recognise.h"

#include "base/memory.h"
#include "reading/publishers/habits.h"
#include "reading/publishers/products.h"
#include "reading/publishers/services.h"

enum { NEAR_THE_START = 2000 }; // bytes, which hold the preamble of any format with short rows

static const Code no_codes[] = {{.names = NULL}};
static const Publisher own_sheet = {.codes = no_codes, .has_own_words = true};

static const Publisher *const lists[] = {service_publishers, product_publishers};

// A star at either end of a pattern stands for anything.
static bool matches_pattern(Span pattern, const Folded *whole, const Folded *bare) {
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
        if (matches_pattern(list_take(&patterns, separator), &name->whole, &name->bare))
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

static bool has_mark(Span marks, Span head) {
    while (marks.length > 0) {
        char mark[FOLDED_SIZE];
        const Span listed = list_take(&marks, '|');
        format_text(mark, sizeof mark, "%.*s", (int)listed.length, listed.text);
        if (span_find(head, mark))
            return true;
    }
    return false;
}

// A prefix that ends in a colon does not count.
static bool is_like(Span station, const char *pattern) {
    if (span_has(station, ':'))
        (void)list_take(&station, ':');
    if (station.length != strlen(pattern))
        return false;
    for (size_t i = 0; i < station.length; i++) {
        const char c = station.text[i];
        const bool is_capital = c != to_lower(c);
        if (!is_capital && !(pattern[i] == '?' && is_digit(c)))
            return false;
    }
    return true;
}

static const Publisher *find_by_columns(const Name *names, int width, Span head,
                                        Span first_station) {
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (const Publisher *publisher = lists[i]; publisher->name; publisher++) {
            if (!publisher->columns || !has_columns(publisher, names, width))
                continue;
            if (publisher->mark && !has_mark(span_of(publisher->mark), head))
                continue;
            if (!publisher->station_like || is_like(first_station, publisher->station_like))
                return publisher;
        }
    }
    return &own_sheet;
}

const Publisher *recognise_columns(const Heading *headings, int width, Span head,
                                   Span first_station) {
    Name *names = memory_array((size_t)width, sizeof *names);
    if (!names)
        return NULL;
    for (int i = 0; i < width; i++)
        fold_both(headings[i].name, &names[i]);
    const Publisher *found = find_by_columns(names, width, head, first_station);
    memory_free(names);
    return found;
}

PreambleRow recognise_site_line(Preamble *preamble, int *lines_before) {
    for (*lines_before = 0;; ++*lines_before) {
        const PreambleRow row = preamble_row_trimmed(preamble_take_row(preamble));
        const bool is_passed = row.text.length == 0 || habits_is_comment_above_site(row.text);
        if (!is_passed || preamble->text.length == 0)
            return row;
    }
}

// The lines above the rows of a file without a header; 0 if it is not this publisher's.
static int count_lines_above(Preamble opening, const Publisher *publisher) {
    if (!publisher->start || !span_starts_with(opening.text, publisher->start))
        return 0;
    int comments, lines = 1;
    const PreambleRow site = recognise_site_line(&opening, &comments);
    if (publisher->is_site_line && !publisher->is_site_line(site))
        return 0;
    for (; lines < publisher->headless_lines; lines++) {
        PreambleRow row = preamble_take_row(&opening);
        row.separator = publisher->headless_separator;
        if (preamble_take_cell(&row).type == CELL_REAL) // The rows start early.
            break;
    }
    return comments + lines;
}

const Publisher *recognise_headless(Preamble opening, int *lines_above) {
    opening.text = span_trim(opening.text);
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (const Publisher *publisher = lists[i]; publisher->name; publisher++) {
            *lines_above = count_lines_above(opening, publisher);
            if (*lines_above > 0)
                return publisher;
        }
    }
    return NULL;
}

bool recognise_short_rows(Span opening) {
    if (opening.length > NEAR_THE_START)
        opening.length = NEAR_THE_START;
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const Publisher *publisher = lists[i]; publisher->name; publisher++)
            if (publisher->short_mark && span_find(opening, publisher->short_mark))
                return true;
    return false;
}

bool recognise_notes(const char *file_name) {
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const Publisher *publisher = lists[i]; publisher->name; publisher++)
            if (publisher->notes && strstr(file_name, publisher->notes))
                return true;
    return false;
}

const Code *recognise_code(const Publisher *publisher, const char *name) {
    Name folded;
    fold_both(name, &folded);
    for (const Code *code = publisher->codes; code->names; code++)
        if (is_listed(span_of(code->names), ' ', &folded))
            return code;
    return NULL;
}
