// Hands over the rows above a table, cell by cell.
#include "files/preamble.h"

#include "text/fold.h"

// In order of how surely they separate cells, rather than stand inside one.
static const char separators[] = "\t;,|";
static const char comment_signs[] = "#@*! ";

static PreambleRow row_of(Span text, bool is_of_sheet) {
    PreambleRow row = {.text = text, .separator = SEPARATOR_SPACES, .is_of_sheet = is_of_sheet};
    for (const char *separator = separators; *separator; separator++) {
        if (span_has(text, *separator)) {
            row.separator = *separator;
            break;
        }
    }
    return row;
}

PreambleRow preamble_take_row(Preamble *preamble) {
    return row_of(line_take(&preamble->text), preamble->is_of_sheet);
}

PreambleRow preamble_last_row(Preamble preamble) {
    Span line = span_of("");
    while (preamble.text.length > 0)
        line = line_take(&preamble.text);
    return row_of(line, preamble.is_of_sheet);
}

// A sheet's lone cell loses the tabs around it here, and so may be split like a line of text.
PreambleRow preamble_row_trimmed(PreambleRow row) {
    return row_of(span_trim(row.text), row.is_of_sheet);
}

PreambleRow preamble_row_uncommented(PreambleRow row) {
    while (is_one_of(span_first(row.text), comment_signs))
        row.text = span_after(row.text, 1);
    return row;
}

Span preamble_take_text(PreambleRow *row) {
    if (!row->is_of_sheet || row->separator != '\t')
        return line_take_field(&row->text, row->separator);
    return span_trim(list_take(&row->text, '\t'));
}

Cell preamble_take_cell(PreambleRow *row) {
    return preamble_cell_of(preamble_take_text(row));
}

Cell preamble_cell_of(Span text) {
    Cell cell = {.type = text.length > 0 ? CELL_TEXT : CELL_NULL, .text = text};
    if (number_parse(text, MARK_POINT, &cell.real) == NUMBER_OK ||
        number_parse(text, MARK_COMMA, &cell.real) == NUMBER_OK)
        cell.type = CELL_REAL;
    return cell;
}
