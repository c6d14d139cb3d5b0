#include "files/sample.h"

#include "files/fixed.h"
#include "text/calendar.h"

// A few rows of an aligned file may end in a remark, which may even touch their last value. It goes
// in the next column, if there is one.
static bool part_remark(const TableShape *shape, Record *record) {
    int last = shape->width - 1;
    while (last > 0 && !shape_has_values(shape, last))
        last--;
    Span *value = &record->fields[last].text;
    double number;
    const size_t sign = span_first(*value) == '-',
                 digits = number_scan(span_after(*value, sign), MARK_EITHER, &number);
    const bool touches = digits > 0 && is_letter(span_first(span_after(*value, sign + digits)));
    const char *start = touches ? value->text + sign + digits : record->fields[last + 1].text.text;
    const Stretch column = shape->alignment.columns[last];
    const int at = record_position(record, value->text);
    if (last == 0 || at < column.start || at >= column.end || !is_letter(*start))
        return false;
    value->length = touches ? sign + digits : value->length;
    const Span end = record->fields[record->filled - 1].text;
    for (int i = last + 1; i < shape->width; i++)
        record->fields[i] = (Field){
            i == last + 1 ? span_between(start, end.text + end.length) : span_of(""), false};
    record->count = shape->width;
    record->filled = last + 2 < shape->width ? last + 2 : shape->width;
    return true;
}

bool shape_fits(const TableShape *shape, Record *record) {
    if (shape->alignment.is_fixed) // a row that is out of line may still have a word for each name
        return fixed_cut(record, &shape->alignment) ||
               (record->count == shape->width && shape_content(shape, record).words == 0);
    if (record->filled > shape->width && span_first(record->fields[shape->width].text) == '!')
        record->count = record->filled = shape->width; // a comment after the row
    if ((shape->margin > 0 && record->count >= shape->margin && record->filled <= shape->margin) ||
        (shape->has_short_rows && shape->separator != SEPARATOR_SPACES &&
         is_digit(span_first(record->fields[0].text))))
        while (record->count < shape->width)
            record->fields[record->count++] = (Field){span_of(""), false};
    if (record->filled <= shape->width && shape->width <= record->count)
        return true;
    const Alignment *alignment = &shape->alignment;
    if (alignment->count == 0)
        return false;
    if (!record_align(record, alignment, false))
        return record->filled > shape->width && part_remark(shape, record);
    for (int i = 0; i < record->filled; i++) // two numbers cannot share a column
        if (shape_has_values(shape, i) &&
            memchr(record->fields[i].text.text, ' ', record->fields[i].text.length))
            return false;
    // A line that stops short may have lost a field anywhere.
    return shape->ragged || record_position(record, record->line.text + record->line.length) >
                                alignment->columns[alignment->count - 1].start;
}

bool first_cells_are_alike(Span left, Span right) {
    return left.length > 0 &&
           (span_equal(left, right) || (calendar_month_named(left) && calendar_month_named(right)));
}

Content shape_content(const TableShape *shape, const Record *record) {
    Content content = {0, 0};
    for (int i = 0; i < record->filled; i++) {
        const Look look = shape_has_values(shape, i)
                              ? cell_look(record->fields[i].text, shape->missing)
                              : LOOKS_EMPTY;
        content.values += look == LOOKS_VALUE;
        content.words += look == LOOKS_WORDY;
    }
    return content;
}

Record *sample_record(Sample *sample, int line) {
    record_split(span_after(sample->text, sample->lines[line].offset), sample->shape.separator,
                 &sample->record);
    return &sample->record;
}

int sample_first_like(Sample *sample, int line) {
    const Span text = sample_record(sample, line)->line;
    int first = 0;
    while (!span_equal(sample_record(sample, first)->line, text))
        first++;
    return first;
}

// The right separator leaves many values, and little else.
static float weigh(const Record *record, const MissingCodes *missing) {
    int values = 0, words = 0;
    for (int i = 0; i < record->filled; i++) {
        const Look look = cell_look(record->fields[i].text, missing);
        values += look == LOOKS_VALUE;
        words += look == LOOKS_WORDY;
    }
    return values == 0 ? WORDY_EVIDENCE : (float)(values * values) / (float)(values + words);
}

// Notes may stand to the right of the first rows. The names above them then go on past the table's
// width, after one empty cell.
static void find_margin(Sample *sample) {
    TableShape *shape = &sample->shape;
    shape->margin = 0;
    for (int i = 0; i + 1 < sample->line_count && shape->margin == 0; i++) {
        const SampleLine *line = &sample->lines[i];
        if (line->fields <= shape->width + 1 || line->evidence > WORDY_EVIDENCE ||
            sample->lines[i + 1].evidence <= WORDY_EVIDENCE)
            continue;
        const Record *record = sample_record(sample, i);
        if (record->filled > shape->width && record->fields[shape->width].text.length == 0 &&
            record->fields[shape->width - 1].text.length > 0) {
            shape->margin = shape->width;
            shape->width = record->filled;
        }
    }
}

double sample_split(Sample *sample, char separator, int first_line) {
    float by_width[MOST_COLUMNS + 3] = {0};
    sample->shape.separator = separator;
    sample->line_count = 0;
    size_t offset = 0;
    for (int number = 1; offset < sample->text.length && sample->line_count < SAMPLE_LINES;) {
        SampleLine *line = &sample->lines[sample->line_count];
        *line = (SampleLine){offset, number};
        const Record *record = sample_record(sample, sample->line_count);
        offset += record->length;
        number += record->line_ends;
        if (offset == sample->text.length && !sample->is_whole_file)
            break; // it may go on beyond the sample
        if (line->number < first_line)
            continue;
        line->fields = record->count;
        line->is_blank = record_is_blank(record);
        line->is_comment = record_is_comment(record);
        line->evidence = line->is_blank     ? 0
                         : line->is_comment ? WORDY_EVIDENCE
                                            : weigh(record, sample->shape.missing);
        by_width[line->fields] += line->evidence;
        sample->line_count++;
    }
    int width = separator == SEPARATOR_NONE ? 1 : 2;
    for (int wider = width + 1; wider <= MOST_COLUMNS + 2; wider++)
        if (by_width[wider] > by_width[width] ||
            (sample->shape.has_short_rows && separator == ',' && by_width[wider] > 1))
            width = wider;
    sample->shape.width = width;
    find_margin(sample);
    return (double)by_width[width];
}

static bool is_ragged(Sample *sample) {
    int short_rows = 0;
    for (int i = 0; i < sample->line_count; i++) {
        Record *record = sample_record(sample, i);
        short_rows += sample->lines[i].evidence > 1 && record->count < sample->shape.width &&
                      record_align(record, &sample->shape.alignment, false) &&
                      record->filled < record->count;
    }
    return short_rows > 1;
}

void sample_study(Sample *sample, int first_line) {
    TableShape *shape = &sample->shape;
    memset(shape->signs, 0, sizeof shape->signs);
    shape->ragged = shape->alignment.count > 0 && (shape->has_short_rows || is_ragged(sample));
    for (int i = 0; i < sample->line_count; i++) {
        if (sample->lines[i].number < first_line || sample->lines[i].evidence <= WORDY_EVIDENCE)
            continue;
        Record *record = sample_record(sample, i);
        if (shape_fits(shape, record))
            for (int column = 0; column < record->filled; column++)
                cell_note_signs(record->fields[column].text, shape->missing, &shape->signs[column]);
    }
    for (int i = 0; i < sample->line_count; i++) {
        Record *record = sample_record(sample, i);
        const Content content =
            shape_fits(shape, record) ? shape_content(shape, record) : (Content){0, 0};
        sample->lines[i].is_data =
            sample->lines[i].number >= first_line && content.values > 0 && content.words == 0;
    }
}
