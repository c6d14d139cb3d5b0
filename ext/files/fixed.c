// Finds the names that give a file's fields their fixed widths.
#include "files/fixed.h"

#include "files/dssat.h"

// Lines of the excerpt, from `first` up to but not including `end`.
typedef struct {
    int first, end;
} Lines;

static void take_names(const Record *record, Alignment *names) {
    names->count = 0;
    names->is_fixed = true;
    names->is_dssat = dssat_is_row_of_names(record);
    for (int i = 0; i < record->filled && i < MOST_COLUMNS; i++) {
        const Span name = record->fields[i].text;
        if (span_first(name) == '!')
            break;
        const bool follows_lone_sign = i == 1 && span_matches(record->fields[0].text, "@");
        if (!follows_lone_sign) // "@  DATE" is one name.
            names->columns[names->count++].start = alignment_position(record, name.text);
        names->columns[names->count - 1].end = alignment_position(record, span_end(name));
    }
}

// Such as 3.85-11.50, which is neither a number nor a date.
static bool has_touching_numbers(const Record *record) {
    for (int i = 0; i < record->filled; i++) {
        const Span word = record->fields[i].text;
        const char *point = memchr(word.text, '.', word.length);
        if (!point || alignment_is_number(word))
            continue;
        if (span_has(span_between(point + 1, span_end(word)), '.') ||
            span_has(span_after(word, 1), '-'))
            return true;
    }
    return false;
}

// Whether the shape's names part the numbers that touch, and fit every row.
static bool parts_numbers(Excerpt *excerpt, Lines rows) {
    bool has_parted = false;
    for (int i = rows.first; i < rows.end; i++) {
        Record *record = excerpt_record(excerpt, i);
        const bool was_touching = has_touching_numbers(record);
        if (!alignment_cut_fixed(&excerpt->shape.alignment, record))
            return false;
        has_parted |= was_touching && !has_touching_numbers(record);
    }
    return has_parted;
}

static bool is_passed(const Excerpt *excerpt, int line) {
    return excerpt->lines[line].is_blank || excerpt->lines[line].is_comment;
}

// The first run of rows that is more than a line or two about the station; or else the longest.
static Lines find_rows(Excerpt *excerpt) {
    Lines rows = {0};
    for (int i = 0, start = 0; i < excerpt->line_count; i++) {
        if (is_digit(span_first(excerpt_record(excerpt, i)->fields[0].text))) {
            if (i + 1 - start >= rows.end - rows.first)
                rows = (Lines){.first = start, .end = i + 1};
        } else if (i == start || !is_passed(excerpt, i)) {
            if (rows.end - rows.first >= CONVINCING_RUN)
                break;
            start = i + 1;
        }
    }
    return rows;
}

static void take_header(Excerpt *excerpt, int names_line, bool has_units, Header *header) {
    const int top = excerpt_first_like(excerpt, names_line);
    excerpt->shape.width = excerpt->shape.alignment.count;
    excerpt->shape.margin = 0;
    *header = header_at(top, top + (has_units ? 2 : 1));
    if (has_units)
        header->units = top + 1;
}

bool fixed_find(Excerpt *excerpt, bool at_first_line, Header *header) {
    Alignment *names = &excerpt->shape.alignment;
    const Lines rows =
        excerpt->shape.separator == SEPARATOR_SPACES ? find_rows(excerpt) : (Lines){0};
    // The names are the line above the rows; or the next one up, if that line holds the units.
    bool has_units = false;
    for (int line = rows.first - 1; line >= 0; line--) {
        if (is_passed(excerpt, line))
            continue;
        take_names(excerpt_record(excerpt, line), names);
        if (excerpt->lines[line].has_values)
            break;
        const bool may_be_names = names->count > 1 && (line == 0 || !at_first_line);
        if (may_be_names && (names->is_dssat || parts_numbers(excerpt, rows))) {
            take_header(excerpt, line, has_units, header);
            return true;
        }
        if (has_units)
            break;
        has_units = true;
    }
    // The widths are not fixed. What the names showed of the layout is kept, since its rules for
    // comments and joined files still hold.
    names->count = 0;
    names->is_fixed = false;
    return false;
}
