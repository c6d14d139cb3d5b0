// Finds where the data start, and which of the lines above them is the header.
#include "files/header.h"

#include "text/calendar.h"

enum {
    // A table about the station has a value or two in a row. Such rows are the data only in a table
    // that is no wider than NARROW_TABLE.
    WEIGHT_OF_FEW_VALUES = 2,
    NARROW_TABLE = 4
};

// The first run of data that is long enough not to be a line or two about the station. A narrow
// table that a spreadsheet has padded to the same width gives way to a longer one.
static int find_body(const Sample *sample) {
    int body = NO_LINE, longest = 0, run = 0, start = 0;
    for (int i = 0; i < sample->line_count; i++) {
        if (sample->lines[i].is_blank)
            continue;
        if (run == 0)
            start = i;
        run = sample->lines[i].is_data ? run + 1 : 0;
        if (run > 0 && run >= longest) {
            longest = run;
            body = start;
        }
        const bool is_rich = sample->lines[i].weight > WEIGHT_OF_FEW_VALUES;
        if (run >= CONVINCING_RUN && (is_rich || sample->shape.width <= NARROW_TABLE))
            return start;
    }
    return body;
}

// The labels nearest above the body. Where files were joined, the first time that they appear.
static int find_labels(Sample *sample, int body) {
    int last = body - 1, comment = NO_LINE;
    const Span first_value = sample_record(sample, body)->fields[0].text;
    for (; last >= 0; last--) {
        // A row that starts with the same name as the data is data, whatever flags it has.
        if (!labels_are_at(sample, last) ||
            first_cells_are_alike(sample->record.fields[0].text, first_value))
            continue;
        if (!sample->lines[last].is_comment)
            break;
        if (comment == NO_LINE)
            comment = last;
    }
    // A remark may stand between the names and the data; and names may themselves be a comment.
    for (int i = last + 1; i < comment && last >= 0; i++)
        if (!sample->lines[i].is_blank && !sample->lines[i].is_comment)
            return comment;
    return last < 0 ? comment : sample_first_like(sample, last);
}

// Names such as "date,5,10,20" are partly numbers. A row of data with a flag in it differs in that
// its first value is a value.
static int find_numeric_names(Sample *sample, int body) {
    int line = body - 1;
    while (line >= 0 && sample->lines[line].is_blank)
        line--;
    if (line < 0 || !labels_are_whole(sample, line))
        return NO_LINE;
    const Look first = field_look(&sample->record.fields[0], sample->shape.missing);
    return first == LOOKS_WORDY ? line : NO_LINE;
}

// "Month,2015,2016" looks like data, but for the rows of months below it. One year alone may be a
// total, if it has names above it.
static bool is_years_over_months(Sample *sample, int line, bool is_under_labels) {
    if (line + 1 >= sample->line_count ||
        !calendar_month_named(sample_record(sample, line + 1)->fields[0].text))
        return false;
    const Record *record = sample_record(sample, line);
    double years[2] = {0, 0};
    for (int i = 1; i < record->filled && i <= 2; i++)
        (void)number_parse(record->fields[i].text, MARK_POINT, &years[i - 1]);
    return !calendar_month_named(record->fields[0].text) && calendar_is_record_year(years[0]) &&
           (!is_under_labels || years[1] == years[0] + 1);
}

static bool fits_table(Sample *sample, int line) {
    Record *record = sample_record(sample, line);
    return !sample->lines[line].is_blank && shape_fits(&sample->shape, record) &&
           (record->filled > 1 || sample->shape.width == 1);
}

bool header_find(Sample *sample, Header *header) {
    const int body = find_body(sample);
    *header = header_at(NO_LINE, 0);
    if (body == NO_LINE) { // It is a table of words, or a header alone.
        while (header->data < sample->line_count && !fits_table(sample, header->data))
            header->data++;
        *header = header_at(header->data, header->data + 1);
        return header->names < sample->line_count;
    }
    const int labels = find_labels(sample, body);
    if (is_years_over_months(sample, body, labels != NO_LINE && labels == body - 1)) {
        *header = header_at(body, body + 1);
        return true;
    }
    if (labels != NO_LINE) {
        labels_choose_names(sample, labels, header);
        return true;
    }
    *header = header_at(find_numeric_names(sample, body), body);
    if (header->names != NO_LINE)
        return true;
    // There is no header. Whatever stands above the body must then be rows too.
    for (int i = body - 1; i >= 0; i--) {
        if (sample->lines[i].is_blank || sample->lines[i].is_comment)
            continue;
        if (!fits_table(sample, i))
            return false;
        header->data = i;
    }
    return true;
}

bool header_take_first(Sample *sample, Header *header) {
    *header = header_at(0, 1);
    if (sample->line_count > 1 && labels_are_units(sample, 1)) {
        header->units = 1;
        header->data = 2;
        while (header->data < sample->line_count && labels_are_at(sample, header->data))
            header->data++;
    }
    return labels_record(sample, 0) != NULL;
}
