#include "files/header.h"

#include "base/memory.h"
#include "files/unit_row.h"
#include "text/calendar.h"

static bool is_comment(const Sample *sample, int line) {
    return sample->lines[line].is_comment;
}

static int filled_count(const Record *record) {
    int count = 0;
    for (int i = 0; i < record->filled; i++)
        count += record->fields[i].text.length > 0;
    return count;
}

// The columns up to the last that any row fills; those after it come of trailing separators.
static int used_width(const TableShape *shape) {
    int width = shape->width;
    while (width > 1 && shape->signs[width - 1].values + shape->signs[width - 1].words == 0)
        width--;
    return width;
}

const Record *header_record(Sample *sample, int line) {
    const TableShape *shape = &sample->shape;
    Record *record = sample_record(sample, line);
    Span *first = &record->fields[0].text;
    if (span_starts_with(*first, "#") &&
        (first->length > 1 || shape->separator == SEPARATOR_SPACES))
        *first = span_trim(span_after(*first, 1));
    if (shape->separator != SEPARATOR_SPACES)
        return record->filled <= shape->width && record->count >= used_width(shape) ? record : NULL;
    if (first->length == 0 && record->count > 1) {
        record->filled = --record->count;
        memmove(record->fields, record->fields + 1, (size_t)record->count * sizeof(Field));
    }
    return record->count == shape->width || record_align(record, &shape->alignment, true) ? record
                                                                                          : NULL;
}

// A title that a spreadsheet padded with separators has only its first cell.
static bool is_title(const Record *record, const TableShape *shape) {
    return shape->width > 1 && record->filled <= 1 && used_width(shape) > 1;
}

// Words where the rows have values, and no values.
static bool is_labels(Sample *sample, int line) {
    const Record *record = sample->lines[line].is_blank ? NULL : header_record(sample, line);
    if (!record || is_title(record, &sample->shape))
        return false;
    const Content content = shape_content(&sample->shape, record);
    return content.values == 0 && content.words > 0;
}

static bool is_units(Sample *sample, int line) {
    const Record *record = sample->lines[line].is_blank ? NULL : header_record(sample, line);
    if (!record || shape_content(&sample->shape, record).values > 0)
        return false;
    int units = 0, missing = 0; // with missing='M', Jan,M,M is not metres
    for (int i = 0; i < record->filled; i++) {
        const Span text = record->fields[i].text;
        const bool is_unit = text.length > 0 && looks_like_unit(text);
        units += is_unit;
        missing += is_unit && is_letter(text.text[0]) &&
                   cell_look(text, sample->shape.missing) == LOOKS_MISSING;
    }
    return units > missing && units * 5 >= filled_count(record) * 3;
}

// A row of units in which no column has one.
static bool is_dashes(Sample *sample, int line) {
    const Record *record = sample_record(sample, line);
    for (int i = 0; i < record->filled; i++)
        if (record->fields[i].text.length > 0 && !span_matches(record->fields[i].text, "-"))
            return false;
    return record->filled > 1;
}

// Words that are set apart to stand over columns, as those of a sentence are not.
static bool is_spaced_out(Sample *sample, int line) {
    const Record *record = sample_record(sample, line);
    int wide_gaps = 0;
    for (int i = 1; i < record->filled; i++) {
        const Span before = record->fields[i - 1].text;
        wide_gaps += record->fields[i].text.text > before.text + before.length + 1 ||
                     before.text[before.length] == '\t';
    }
    return 4 * wide_gaps >= record->filled - 1;
}

// Whether a row of labels could be the top half of the names below it. "Station:,De Bilt,,," is
// not: a top half reaches the last column, or else leaves out the first.
static bool is_top_half(Sample *sample, int line) {
    if (line < 0 || !is_labels(sample, line) || is_comment(sample, line))
        return false;
    if (sample->shape.separator == SEPARATOR_SPACES && !is_spaced_out(sample, line) &&
        is_spaced_out(sample, line + 1))
        return false;
    const bool one_word_each = sample->lines[line].fields == sample->shape.width;
    const Record *record = header_record(sample, line);
    const Span first = record->fields[0].text;
    if (first.length == 0)
        return sample->shape.separator != SEPARATOR_SPACES ||
               2 * filled_count(record) >= sample->shape.width;
    return one_word_each && record->filled >= used_width(&sample->shape) &&
           first.text[first.length - 1] != ':' && !is_title(record, &sample->shape) &&
           sample->shape.width > 1;
}

// The first run of data that is long enough not to be a line or two about the station.
static int find_body(const Sample *sample) {

    int body = NO_LINE, longest = 0, run = 0, start = 0;
    for (int i = 0; i < sample->line_count && longest < CONVINCING_RUN; i++) {
        if (sample->lines[i].is_blank)
            continue;
        start = run == 0 ? i : start;
        run = sample->lines[i].is_data ? run + 1 : 0;
        if (run > 0 && run >= longest) {
            longest = run;
            body = start;
        }
    }
    return body;
}

// The labels nearest above the body. Where files were joined, the first time that they appear.
static int find_labels(Sample *sample, int body) {
    int last = body - 1, comment = NO_LINE;
    const Span first_value = sample_record(sample, body)->fields[0].text;
    for (; last >= 0; last--) {
        // A row that starts with the same name as the data is data, whatever flags it has.
        if (!is_labels(sample, last) ||
            labels_are_alike(sample->record.fields[0].text, first_value))
            continue;
        if (!is_comment(sample, last))
            break;
        comment = comment == NO_LINE ? last : comment;
    }
    // A remark may stand between the names and the data; and names may themselves be a comment.
    for (int i = last + 1; i < comment && last >= 0; i++)
        if (!sample->lines[i].is_blank && !is_comment(sample, i))
            return comment;
    return last < 0 ? comment : sample_first_like(sample, last);
}

// Names such as "date,5,10,20" are partly numbers. A row of data with a flag in it differs in that
// its first value is a value.
static int find_numeric_names(Sample *sample, int body) {
    int line = body - 1;
    while (line >= 0 && sample->lines[line].is_blank)
        line--;
    const Record *record = line < 0 ? NULL : header_record(sample, line);
    if (!record || is_title(record, &sample->shape) || record->filled < used_width(&sample->shape))
        return NO_LINE;
    return cell_look(record->fields[0].text, sample->shape.missing) == LOOKS_WORDY ? line : NO_LINE;
}

// "Month,2015,2016" looks like data, but for the rows of months below it.
static bool is_years_over_months(Sample *sample, int line) {
    if (line + 1 >= sample->line_count ||
        !calendar_month_named(sample_record(sample, line + 1)->fields[0].text))
        return false;
    const Record *record = sample_record(sample, line);
    double year;
    return record->filled > 1 && !calendar_month_named(record->fields[0].text) &&
           number_parse(record->fields[1].text, MARK_POINT, &year) == NUMBER_OK && year >= 1700 &&
           year <= 2200;
}

static bool is_empty_row(const Sample *sample, int line) {
    return sample->lines[line].is_blank && sample->lines[line].fields == sample->shape.width;
}

// It leaves the first column unnamed, and others too.
static bool is_sub_heading(Sample *sample, int line) {
    return is_empty_row(sample, line) ||
           (is_labels(sample, line) && sample->record.fields[0].text.length == 0 &&
            filled_count(&sample->record) < used_width(&sample->shape) - 1);
}

// The whole row of names above any sub-headings that end at this line.
static int find_main_names(Sample *sample, int line) {
    const TableShape *shape = &sample->shape;
    if (shape->separator == SEPARATOR_SPACES || shape->signs[0].values + shape->signs[0].words == 0)
        return line;
    int above = line;
    while (above >= 0 && line - above < MOST_SUB_HEADINGS && is_sub_heading(sample, above))
        above--;
    return above < line && is_top_half(sample, above) && !is_sub_heading(sample, above) ? above
                                                                                        : line;
}

// The same label over every column is the name of their station.
static bool is_one_label(Sample *sample, int line) {
    const Record *record = header_record(sample, line);
    for (int i = 0; record && i < record->filled; i++)
        if (record->fields[i].text.length > 0 &&
            !span_equal(record->fields[i].text, record->fields[record->filled - 1].text))
            return false;
    return true;
}

// Within a block of label rows that ends at `last`, the names are above the first row of units.
static void choose_names(Sample *sample, int last, Header *header) {
    int first = last;
    while (first > 0 && last - first < 4 &&
           is_comment(sample, first - 1) == is_comment(sample, last) &&
           (is_labels(sample, first - 1) || is_units(sample, first - 1)))
        first--;
    header->names = first;
    while (header->names < last && !is_units(sample, header->names + 1))
        header->names++;
    header->units = header->names < last ? header->names + 1 : NO_LINE;
    header->last_names = header->names;
    header->names = find_main_names(sample, header->names);
    header->upper = is_top_half(sample, header->names - 1) ? header->names - 1 : NO_LINE;
    const bool has_sub_headings =
        header->names < header->last_names || is_empty_row(sample, last + 1);
    if (header->upper != NO_LINE && has_sub_headings && is_one_label(sample, header->upper))
        header->upper = NO_LINE;
    header->data = last + 1;
    if (header->data < sample->line_count && is_dashes(sample, header->data))
        header->data++;
}

static bool fits_table(Sample *sample, int line) {
    Record *record = sample_record(sample, line);
    return !sample->lines[line].is_blank && shape_fits(&sample->shape, record) &&
           (record->filled > 1 || sample->shape.width == 1);
}

bool header_find(Sample *sample, Header *header) {
    const int body = find_body(sample);
    *header = header_at(NO_LINE, 0);
    if (body == NO_LINE) { // a table of words, or a header alone
        while (header->data < sample->line_count && !fits_table(sample, header->data))
            header->data++;
        header->last_names = header->names = header->data++;
        return header->names < sample->line_count;
    }
    const int labels = find_labels(sample, body);
    if ((labels == NO_LINE || labels < body - 1) && is_years_over_months(sample, body)) {
        *header = header_at(body, body + 1);
        return true;
    }
    if (labels != NO_LINE) {
        choose_names(sample, labels, header);
        return true;
    }
    *header = header_at(find_numeric_names(sample, body), body);
    if (header->names != NO_LINE)
        return true;
    for (int i = body - 1; i >= 0; i--) {
        if (sample->lines[i].is_blank || is_comment(sample, i))
            continue;
        if (!fits_table(sample, i))
            return false;
        header->data = i;
    }
    return true;
}

bool header_take_first(Sample *sample, Header *header) {
    *header = header_at(0, 1);
    if (sample->line_count > 1 && is_units(sample, 1)) {
        header->units = 1;
        do
            header->data++;
        while (header->data < sample->line_count && is_labels(sample, header->data));
    }
    return header_record(sample, 0) != NULL;
}
