#include "files/line_kind.h"

#include "base/memory.h"

// A row of totals or means. Where the first column holds names, it must also leave a cell empty.
static bool is_summary(const StationFile *file) {
    static const char *const words[] = {"total",   "totals",  "sum",    "summe", "mean",
                                        "average", "avg",     "mittel", "min",   "minimum",
                                        "max",     "maximum", "count"};
    const Record *record = &file->record;
    Span first = record->fields[0].text;
    if (first.length == 0 || !is_letter(first.text[0]) ||
        span_equal(first, buffer_span(&file->first_field)))
        return false;
    first.length -= first.text[first.length - 1] == ':';
    bool named = false, sparse = file->key_column == 0;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        named |= span_matches(first, words[i]);
    for (int i = 1; i < record->count && i <= file->key_column; i++)
        sparse |= record->fields[i].text.length == 0;
    return named && sparse;
}

static bool is_header_again(const StationFile *file) {
    Span line = file->record.line;
    while (span_starts_with(line, "\xEF\xBB\xBF"))
        line = span_after(line, 3);
    return span_equal(line, buffer_span(&file->layout.header_line));
}

static LineKind kind_of_fitting(const StationFile *file) {
    const Record *record = &file->record;
    const TableShape *shape = &file->layout.shape;
    const Span first = record->fields[0].text;
    const Content content = shape_content(shape, record);

    if (content.values > 0 || shape->width == 1 || file->line == file->layout.data_line)
        return LINE_DATA;
    if (first_cells_are_alike(first, buffer_span(&file->first_field)))
        return LINE_DATA;
    // Prose that a spreadsheet has padded with separators.
    const bool is_lone_sentence = record->filled == 1 && memchr(first.text, ' ', first.length) &&
                                  file->key_column < shape->width;
    return content.words > 0 || is_lone_sentence ? LINE_STRAY : LINE_DATA;
}

static LineKind kind_of_misfit(const StationFile *file) {
    const Record *record = &file->record;
    const Content content = shape_content(&file->layout.shape, record);
    const Span first = record->fields[0].text;
    if (file->layout.shape.alignment.is_fixed && is_digit(span_first(first)))
        return LINE_BROKEN;
    if (file->layout.shape.separator == SEPARATOR_SPACES) // where prose too falls into many fields
        return content.values > content.words ? LINE_BROKEN : LINE_STRAY;

    if (file->key_column == 0 && (first.length == 0 || is_digit(first.text[0])) &&
        !memchr(first.text, ' ', first.length))
        return content.values > 0 || first.length > 0 ? LINE_BROKEN : LINE_STRAY;
    if (file->key_column == file->layout.shape.width)
        return record->filled > 1 ? LINE_BROKEN : LINE_STRAY;
    // "Made by the service, 2001-2024" has a value too, but a word where every row has its first.
    if (file->key_column == 0 && first.length > 0 && is_letter(first.text[0]) &&
        content.words >= content.values)
        return LINE_STRAY;
    // A row that was written with another separator is one field that starts like the others.
    const bool starts_like_date =
        file->key_column == 0 && first.length >= 8 &&
        cell_look((Span){first.text, 8}, &file->options->missing) == LOOKS_VALUE;
    return content.values > 0 || starts_like_date ||
                   span_equal(first, buffer_span(&file->first_field))
               ? LINE_BROKEN
               : LINE_STRAY;
}

LineKind kind_of_line(StationFile *file) {
    Record *record = &file->record;
    const TableShape *shape = &file->layout.shape;
    if (record->filled == 0)
        return LINE_PASSED;
    if (is_summary(file) || // or a joined DSSAT file's position, under its own names
        (shape->alignment.has_flags && file->stray.text[0] && span_first(record->line) == ' '))
        return LINE_STRAY;
    const bool fits = shape_fits(shape, record) && !record->has_open_quote;
    const Span key = fits && file->key_column < record->filled
                         ? record->fields[file->key_column].text
                         : span_of("");
    const bool is_comment =
        record_is_comment(record) || // crop models start theirs with a star
        ((!fits || shape->alignment.has_flags) && shape->separator == SEPARATOR_SPACES &&
         span_first(record->line) == '*');
    if (key.length > 0 && is_digit(key.text[0]) && !is_comment && record->filled > 1)
        return LINE_DATA; // nearly every line
    if (is_header_again(file)) {
        file->stray.text[0] = '\0'; // one file's footer and the next one's preamble
        file->after_header = true;
        return LINE_PASSED;
    }
    if (record_is_blank(record) || (is_comment && (!fits || file->key_column == 0)))
        return LINE_PASSED;
    const LineKind kind = fits                     ? kind_of_fitting(file)
                          : record->has_open_quote ? LINE_BROKEN
                                                   : kind_of_misfit(file);
    return kind == LINE_STRAY && fits && file->after_header ? LINE_PASSED : kind; // its units
}
