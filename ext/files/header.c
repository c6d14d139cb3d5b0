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
static int find_body(const Excerpt *excerpt) {
    int body = NO_LINE, longest = 0, run = 0, start = 0;
    for (int i = 0; i < excerpt->line_count; i++) {
        if (excerpt->lines[i].is_blank)
            continue;
        if (run == 0)
            start = i;
        run = excerpt->lines[i].is_data ? run + 1 : 0;
        if (run > 0 && run >= longest) {
            longest = run;
            body = start;
        }
        const bool is_rich = excerpt->lines[i].weight > WEIGHT_OF_FEW_VALUES;
        if (run >= CONVINCING_RUN && (is_rich || excerpt->shape.width <= NARROW_TABLE))
            return start;
    }
    return body;
}

// The labels nearest above the body. Where files were joined, the first time that they appear.
static int find_labels(Excerpt *excerpt, int body) {
    int last = body - 1, comment = NO_LINE;
    const Span first_value = excerpt_record(excerpt, body)->fields[0].text;
    for (; last >= 0; last--) {
        // A row that starts with the same name as the data is data, whatever flags it has.
        if (!labels_are_at(excerpt, last) ||
            first_cells_are_alike(excerpt->record.fields[0].text, first_value))
            continue;
        if (!excerpt->lines[last].is_comment)
            break;
        if (comment == NO_LINE)
            comment = last;
    }
    // A remark may stand between the names and the data; and names may themselves be a comment.
    for (int i = last + 1; i < comment && last >= 0; i++)
        if (!excerpt->lines[i].is_blank && !excerpt->lines[i].is_comment)
            return comment;
    return last < 0 ? comment : excerpt_first_like(excerpt, last);
}

// Names such as "date,5,10,20" are partly numbers. A row of data with a flag in it differs in that
// its first value is a value.
static int find_numeric_names(Excerpt *excerpt, int body) {
    int line = body - 1;
    while (line >= 0 && excerpt->lines[line].is_blank)
        line--;
    if (line < 0 || !labels_are_whole(excerpt, line))
        return NO_LINE;
    const Look first = field_look(&excerpt->record.fields[0], excerpt->shape.missing);
    return first == LOOKS_WORDY ? line : NO_LINE;
}

// "Month,2015,2016" looks like data, but for the rows of months below it. One year alone may be a
// total, if it has names above it.
static bool is_years_over_months(Excerpt *excerpt, int line, bool is_under_labels) {
    if (line + 1 >= excerpt->line_count ||
        !calendar_month_named(excerpt_record(excerpt, line + 1)->fields[0].text))
        return false;
    const Record *record = excerpt_record(excerpt, line);
    double years[2] = {0, 0};
    for (int i = 1; i < record->filled && i <= 2; i++)
        (void)number_parse(record->fields[i].text, MARK_POINT, &years[i - 1]);
    return !calendar_month_named(record->fields[0].text) && calendar_is_record_year(years[0]) &&
           (!is_under_labels || years[1] == years[0] + 1);
}

static bool fits_table(Excerpt *excerpt, int line) {
    Record *record = excerpt_record(excerpt, line);
    return !excerpt->lines[line].is_blank && shape_fits(&excerpt->shape, record) &&
           (record->filled > 1 || excerpt->shape.width == 1);
}

bool header_find(Excerpt *excerpt, Header *header) {
    const int body = find_body(excerpt);
    *header = header_at(NO_LINE, 0);
    if (body == NO_LINE) { // It is a table of words, or a header alone.
        while (header->data < excerpt->line_count && !fits_table(excerpt, header->data))
            header->data++;
        *header = header_at(header->data, header->data + 1);
        return header->names < excerpt->line_count;
    }
    const int labels = find_labels(excerpt, body);
    if (is_years_over_months(excerpt, body, labels != NO_LINE && labels == body - 1)) {
        *header = header_at(body, body + 1);
        return true;
    }
    if (labels != NO_LINE) {
        labels_choose_names(excerpt, labels, header);
        return true;
    }
    *header = header_at(find_numeric_names(excerpt, body), body);
    if (header->names != NO_LINE)
        return true;
    // There is no header. Whatever stands above the body must then be rows too.
    for (int i = body - 1; i >= 0; i--) {
        if (excerpt->lines[i].is_blank || excerpt->lines[i].is_comment)
            continue;
        if (!fits_table(excerpt, i))
            return false;
        header->data = i;
    }
    return true;
}

bool header_take_first(Excerpt *excerpt, Header *header) {
    *header = header_at(0, 1);
    if (excerpt->line_count > 1 && labels_are_units(excerpt, 1)) {
        header->units = 1;
        header->data = 2;
        while (header->data < excerpt->line_count && labels_are_at(excerpt, header->data))
            header->data++;
    }
    return labels_record(excerpt, 0) != NULL;
}
