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
    buffer_add(names, (Span){"", 1});
}

static void take_labels(Sample *sample, int line, int width, Field *labels) {
    const Record *record = line == NO_LINE ? NULL : labels_record(sample, line);
    for (int i = 0; i < width; i++)
        labels[i] = record && i < record->filled ? record->fields[i] : (Field){span_of(""), false};
}

bool names_make(Sample *sample, const Header *header, int width, Buffer *names, Buffer *units,
                Message *why) {
    const int top = header->upper != NO_LINE ? header->upper : header->names;
    const int rows = header->last_names - top + 1;
    Field *labels =
        memory_array((size_t)(rows + 1) * (size_t)width, sizeof *labels); // the units are last
    if (!labels)
        return message_no_memory(why);
    for (int row = 0; row <= rows; row++)
        take_labels(sample, row < rows ? top + row : header->units, width, &labels[row * width]);
    Buffer scratch = {0};
    bool ok = true;
    for (int i = 0; i < width && ok; i++) {
        const size_t start = names->length;
        Span label;
        for (int row = 0; row < rows && ok; row++) {
            ok = cell_decode(labels[row * width + i], &scratch, &label, why) ||
                 message_prefix(why, "line %d ", sample->lines[top + row].number);
            if (ok)
                add_words(names, start, label);
        }
        finish_name(names, start, i);
        if (ok && cell_decode(labels[rows * width + i], &scratch, &label, why))
            add_words(units, units->length, label);
        buffer_add(units, (Span){"", 1});
    }
    const bool failed = scratch.failed || names->failed || units->failed;
    memory_free(labels);
    buffer_free(&scratch);
    return failed ? message_no_memory(why) : ok;
}
