// Decides what each line below the header is.
#include "files/line_kind.h"

#include "files/dssat.h"
#include "files/summary.h"
#include "text/utf8.h"

enum { DATE_DIGITS = 8 }; // the shortest that a whole date is usually written in

// A row of totals or means. Where the first column holds names, it must also leave a cell empty.
static bool is_summary(const Layout *layout, const LineContext *context, const Record *record) {
    const Span first = record->fields[0].text;
    if (!is_letter(span_first(first)) || span_equal(first, context->first_cell) ||
        !summary_starts_with(first))
        return false;
    for (int i = 1; i < record->count && i <= layout->key_column; i++)
        if (record->fields[i].text.length == 0)
            return true;
    return layout->key_column == 0;
}

// Crop models start their comments with a star.
static bool is_starred_comment(const TableShape *shape, const Record *record, bool fits) {
    if (shape->separator != SEPARATOR_SPACES)
        return false;
    return fits ? dssat_is_comment(&shape->alignment, record) : span_first(record->line) == '*';
}

static LineKind kind_of_fitting(const Layout *layout, const LineContext *context,
                                const Record *record) {
    const TableShape *shape = &layout->shape;
    const Span first = record->fields[0].text;
    const Content content = shape_content(shape, record);
    if (content.values > 0 || shape->width == 1 || context->is_first ||
        first_cells_are_alike(first, context->first_cell))
        return LINE_DATA;
    // A spreadsheet fills up a line of prose with separators, so that it fits.
    const bool is_lone_sentence =
        record->filled == 1 && span_has(first, ' ') && layout->key_column < shape->width;
    if (content.words == 0 && !is_lone_sentence)
        return LINE_DATA;
    return context->follows_header ? LINE_PASSED : LINE_STRAY;
}

// Whether a line that does not fit was meant as a row all the same.
static bool is_broken_row(const Layout *layout, const LineContext *context, const Record *record) {
    const TableShape *shape = &layout->shape;
    const Content content = shape_content(shape, record);
    const Span first = record->fields[0].text;
    const bool starts_with_digit = is_digit(span_first(first));
    if (record->has_open_quote || (shape->alignment.is_fixed && starts_with_digit))
        return true;
    if (shape->separator == SEPARATOR_SPACES) // Here prose too falls into many fields.
        return content.values > content.words;
    if (layout->key_column == shape->width)
        return record->filled > 1;
    if (layout->key_column == 0) {
        if (first.length == 0)
            return content.values > 0;
        if (starts_with_digit && !span_has(first, ' '))
            return true;
        // "Made by the service, 2001-2024" has a value too, but a word where rows have their first.
        if (is_letter(first.text[0]) && content.words >= content.values)
            return false;
        // A row that was written with another separator is one field that starts like the others.
        if (first.length >= DATE_DIGITS &&
            cell_look((Span){first.text, DATE_DIGITS}, shape->missing) == LOOKS_VALUE)
            return true;
    }
    return content.values > 0 || span_equal(first, context->first_cell);
}

LineKind line_kind(const Layout *layout, const LineContext *context, Record *record) {
    const TableShape *shape = &layout->shape;
    const int key = layout->key_column;
    if (record->filled == 0)
        return LINE_PASSED;
    if (is_summary(layout, context, record) ||
        (context->follows_stray && dssat_is_joined_position(&shape->alignment, record)))
        return LINE_STRAY;
    const bool fits = shape_fits(shape, record) && !record->has_open_quote;
    const bool is_comment = record_is_comment(record) || is_starred_comment(shape, record, fits);
    const bool has_key =
        fits && key < record->filled && is_digit(span_first(record->fields[key].text));
    if (has_key && !is_comment && record->filled > 1)
        return LINE_DATA; // Nearly every line ends here.
    if (span_equal(span_without_byte_order_marks(record->line), buffer_span(&layout->header_line)))
        return LINE_HEADER;
    if (record_is_blank(record) || (is_comment && (!fits || key == 0)))
        return LINE_PASSED;
    if (fits)
        return kind_of_fitting(layout, context, record);
    return is_broken_row(layout, context, record) ? LINE_BROKEN : LINE_STRAY;
}
