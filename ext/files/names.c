// Joins the rows of a header into one name for each column.
#include "files/names.h"

#include "base/memory.h"

static bool name_is_taken(const Buffer *names, size_t own_start) {
    const Span own = span_after(buffer_span(names), own_start);
    for (const char *name = names->text; name && name < own.text; name += strlen(name) + 1)
        if (span_matches(own, name))
            return true;
    return false;
}

// Appends the words of a label, with one space for each stretch of blanks.
static void add_words(Buffer *names, size_t start, Span label) {
    bool gap = true;
    for (size_t i = 0; i < label.length; i++) {
        const bool blank = (unsigned char)label.text[i] <= ' ';
        if (!blank && gap && names->length > start)
            buffer_add(names, span_of(" "));
        if (!blank)
            buffer_add(names, (Span){label.text + i, 1});
        gap = blank;
    }
}

static void finish_name(Buffer *names, size_t start, int column) {
    if (names->length == start)
        buffer_format(names, "c%d", column + 1);
    const size_t stem = names->length;
    for (int number = 2; !names->failed && name_is_taken(names, start); number++) {
        names->length = stem;
        buffer_format(names, "_%d", number);
    }
    buffer_add_item(names, span_of(""));
}

static void take_labels(Excerpt *excerpt, int line, int width, Field *labels) {
    const Record *record = line == NO_LINE ? NULL : labels_record(excerpt, line);
    for (int i = 0; i < width; i++)
        labels[i] = record && i < record->filled ? record->fields[i] : field_of_text(span_of(""));
}

// The labels of the header, row after row. Those of the units come last.
typedef struct {
    Field *fields;
    int top, rows, width;
    Buffer scratch;
} Labels;

static bool add_name(const Excerpt *excerpt, Labels *labels, int column, Buffer *names,
                     Problem *why) {
    const size_t start = names->length;
    for (int row = 0; row < labels->rows; row++) {
        Span label;
        if (!cell_decode(&labels->fields[row * labels->width + column], &labels->scratch, &label,
                         why))
            return problem_prefix(why, "line %d ", excerpt->lines[labels->top + row].number);
        add_words(names, start, label);
    }
    finish_name(names, start, column);
    return true;
}

// A unit that cannot be decoded is left out.
static void add_unit(Labels *labels, int column, Buffer *units) {
    Span label;
    Problem ignored;
    if (cell_decode(&labels->fields[labels->rows * labels->width + column], &labels->scratch,
                    &label, &ignored))
        add_words(units, units->length, label);
    buffer_add_item(units, span_of(""));
}

bool names_make(Excerpt *excerpt, const Header *header, int width, Buffer *names, Buffer *units,
                Problem *why) {
    const int top = header_top(header);
    const int rows = header->names == NO_LINE ? 0 : header->last_names - top + 1;
    Labels labels = {.top = top, .rows = rows, .width = width};
    labels.fields = memory_array((size_t)(rows + 1) * (size_t)width, sizeof *labels.fields);
    if (!labels.fields)
        return problem_no_memory(why);
    for (int row = 0; row <= rows; row++)
        take_labels(excerpt, row < rows ? top + row : header->units, width,
                    &labels.fields[row * width]);
    bool ok = true;
    for (int column = 0; column < width && ok; column++) {
        ok = add_name(excerpt, &labels, column, names, why);
        add_unit(&labels, column, units);
    }
    const bool failed = labels.scratch.failed || names->failed || units->failed;
    memory_free(labels.fields);
    buffer_free(&labels.scratch);
    return failed ? problem_no_memory(why) : ok;
}
