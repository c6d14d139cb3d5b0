// Fits records to the shape of their table.
#include "files/shape.h"

#include "text/calendar.h"

// The length of the number that starts the text, if a letter follows it at once; otherwise 0.
static size_t length_before_letter(Span text) {
    double number;
    const size_t sign = span_first(text) == '-';
    const size_t digits = number_scan(span_after(text, sign), MARK_EITHER, &number);
    return digits > 0 && is_letter(span_first(span_after(text, sign + digits))) ? sign + digits : 0;
}

// A few rows of an aligned file may end in a remark, which may even touch their last value. It goes
// in the next column, if there is one.
static bool part_remark(const TableShape *shape, Record *record) {
    int last = shape->width - 1;
    while (last > 0 && !shape_has_values(shape, last))
        last--;
    Span *value = &record->fields[last].text;
    const size_t touched = length_before_letter(*value);
    const char *remark = touched ? value->text + touched : record->fields[last + 1].text.text;
    const Stretch column = shape->alignment.columns[last];
    const int at = alignment_position(record, value->text);
    if (last == 0 || at < column.start || at >= column.end || !is_letter(*remark))
        return false;
    if (touched)
        value->length = touched;
    const char *end = span_end(record->fields[record->filled - 1].text);
    for (int i = last + 1; i < shape->width; i++)
        record->fields[i] = field_of_text(i == last + 1 ? span_between(remark, end) : span_of(""));
    record->count = shape->width;
    record->filled = last + 2 < shape->width ? last + 2 : shape->width;
    return true;
}

static bool fits_aligned(const TableShape *shape, Record *record) {
    const Alignment *alignment = &shape->alignment;
    if (!alignment_place_values(alignment, record))
        return record->filled > shape->width && part_remark(shape, record);
    for (int i = 0; i < record->filled; i++) // Two numbers cannot share a column.
        if (shape_has_values(shape, i) && span_has(record->fields[i].text, ' '))
            return false;
    // A line that stops short may have lost a field anywhere.
    const int last_start = alignment->columns[alignment->count - 1].start;
    return shape->is_ragged || alignment_position(record, span_end(record->line)) > last_start;
}

static bool fits_fixed(const TableShape *shape, Record *record) {
    if (alignment_cut_fixed(&shape->alignment, record))
        return true;
    // A row that is out of line may still have a value for each name.
    return record->count == shape->width && shape_content(shape, record).words == 0;
}

static bool may_stop_short(const TableShape *shape, const Record *record) {
    if (shape->margin > 0 && record->count >= shape->margin && record->filled <= shape->margin)
        return true;
    return shape->has_short_rows && shape->separator != SEPARATOR_SPACES &&
           is_digit(span_first(record->fields[0].text));
}

bool shape_fits(const TableShape *shape, Record *record) {
    if (shape->alignment.is_fixed)
        return fits_fixed(shape, record);
    const bool ends_in_comment =
        record->filled > shape->width && span_first(record->fields[shape->width].text) == '!';
    if (ends_in_comment)
        record->count = record->filled = shape->width;
    if (may_stop_short(shape, record))
        while (record->count < shape->width)
            record->fields[record->count++] = field_of_text(span_of(""));
    if (record->filled <= shape->width && shape->width <= record->count)
        return true;
    return shape->alignment.count > 0 && fits_aligned(shape, record);
}

Content shape_content(const TableShape *shape, const Record *record) {
    Content content = {0};
    for (int i = 0; i < record->filled; i++) {
        if (!shape_has_values(shape, i))
            continue;
        const Look look = field_look(&record->fields[i], shape->missing);
        content.values += look == LOOKS_VALUE;
        content.words += look == LOOKS_WORDY;
    }
    return content;
}

bool first_cells_are_alike(Span left, Span right) {
    if (left.length == 0)
        return false;
    return span_equal(left, right) || (calendar_month_named(left) && calendar_month_named(right));
}
