// Turns the XML of a sheet into typed cells.
#include "files/xlsx_sheet.h"

#include "text/number.h"

enum { MOST_COLUMN_LETTERS = 4 }; // Excel's last column is XFD, so four are too many already

// Leaves the cell's content in `value`. A formula that was never calculated stands for itself.
static void read_content(XlsxSheet *self, bool may_be_empty) {
    Xml *xml = &self->xml;
    buffer_clear(&self->value);
    buffer_clear(&self->formula);
    while (xml_next_in(xml, "c")) {
        if (xml_opens(xml, "v")) {
            xml_add_content(xml, &self->value);
        } else if (xml_opens(xml, "is")) {
            workbook_add_string(xml, "is", &self->value);
        } else if (xml_opens(xml, "f")) {
            buffer_add(&self->formula, span_of("="));
            xml_add_content(xml, &self->formula);
        }
    }
    if (self->value.length == 0 && !may_be_empty)
        buffer_add(&self->value, buffer_span(&self->formula));
}

// The letters of AB12. A cell that has none follows the last.
static int column_of(Span reference, int last) {
    const Span letters = span_leading_letters(reference);
    int column = letters.length > 0 ? 0 : last + 1;
    for (size_t i = 0; i < letters.length && i < MOST_COLUMN_LETTERS; i++)
        column = column * 26 + (to_lower(letters.text[i]) - 'a' + 1);
    return column;
}

// Makes the cell a number, or a date if its style shows it as one. `text` is room for a date's
// text.
static void type_number(const Workbook *book, int style, Field *cell, char text[SERIAL_DATE_SIZE]) {
    if (number_parse(cell->text, MARK_POINT, &cell->number) != NUMBER_OK)
        return;
    const Shown shown = workbook_style(book, style);
    if (shown != SHOWN_NUMBER && serial_date_write(cell->number, shown, book->epoch, text)) {
        cell->type = FIELD_DATE;
        cell->text = span_of(text);
        return;
    }
    cell->type = FIELD_NUMBER;
}

typedef enum { STORED_NUMBER, STORED_SHARED, STORED_BOOLEAN, STORED_RESULT, STORED_TEXT } Stored;

// A cell's attribute t, by section 18.18.11.
static Stored stored_as(Span type) {
    if (type.length == 0 || span_matches(type, "n"))
        return STORED_NUMBER;
    if (span_matches(type, "s"))
        return STORED_SHARED;
    if (span_matches(type, "b"))
        return STORED_BOOLEAN;
    return span_matches(type, "str") ? STORED_RESULT : STORED_TEXT;
}

static bool is_too_long(const SheetRows *rows, int row) {
    // A row that is only a little too long is refused when it is read, like a line of text.
    return rows->last_number == row &&
           rows->text.length - rows->rows[rows->row_count - 1].start > 2 * LONGEST_LINE;
}

static bool read_cell(XlsxSheet *self, SheetRows *rows) {
    Xml *xml = &self->xml;
    const int column = column_of(xml_attribute(xml, "r"), self->column);
    const int style = xml_number(xml_attribute(xml, "s"));
    const Stored stored = stored_as(xml_attribute(xml, "t"));
    if (column <= self->column)
        return xml_damaged(xml);
    self->column = column;
    read_content(self, stored == STORED_RESULT);
    Span value = span_trim(buffer_span(&self->value));
    if (stored == STORED_SHARED && value.length > 0 &&
        !workbook_string(self->book, xml_number(value), &value))
        return xml_damaged(xml);
    if (value.length == 0)
        return true;
    if (column > MOST_COLUMNS || is_too_long(rows, self->row))
        return xml_refuse(xml, "row %d is over the limit of %d columns or %d bytes", self->row,
                          MOST_COLUMNS, LONGEST_LINE);
    Field cell = field_of_text(value);
    char text[SERIAL_DATE_SIZE];
    if (stored == STORED_NUMBER)
        type_number(self->book, style, &cell, text);
    else if (stored == STORED_BOOLEAN && xml_number(value) >= 0)
        cell.text = span_of(xml_number(value) ? "TRUE" : "FALSE");
    sheet_rows_add(rows, self->row, column, &cell);
    return !rows->failed || xml_no_memory(xml);
}

// The row has just opened. One that has no number follows the last.
static bool read_cells(XlsxSheet *self, SheetRows *rows) {
    Xml *xml = &self->xml;
    const int number = xml_number(xml_attribute(xml, "r"));
    if (number >= 0 && number <= self->row)
        return xml_damaged(xml);
    self->row = number < 0 ? self->row + 1 : number;
    if (self->row > MOST_SHEET_ROWS)
        return xml_refuse(xml, "has more rows than the limit of %d", MOST_SHEET_ROWS);
    self->column = 0;
    while (xml_next_in(xml, "row"))
        if (xml_opens(xml, "c") && !read_cell(self, rows))
            return false;
    return true;
}

bool xlsx_sheet_read_row(XlsxSheet *sheet, SheetRows *rows, bool *has_ended, Message *why) {
    Xml *xml = &sheet->xml;
    const size_t before = rows->row_count;
    while (rows->row_count == before && xml_next(xml))
        if (xml_opens(xml, "row") && !read_cells(sheet, rows))
            break;
    *has_ended = rows->row_count == before;
    if (!*has_ended)
        sheet_rows_end_row(rows);
    if (rows->failed || sheet->value.failed || sheet->formula.failed)
        xml_no_memory(xml);
    if (xml->failed)
        *why = xml->why;
    return !xml->failed;
}

void xlsx_sheet_open(XlsxSheet *sheet, const Workbook *book, const ZipMember *part) {
    *sheet = (XlsxSheet){.book = book};
    xml_open(&sheet->xml, book->zip->stream, part);
}

void xlsx_sheet_close(XlsxSheet *sheet) {
    Message ignored;
    (void)xml_close(&sheet->xml, &ignored);
    buffer_free(&sheet->value);
    buffer_free(&sheet->formula);
}

bool xlsx_sheet_has_cells(Stream *archive, const ZipMember *part, bool *has_cells, Message *why) {
    Xml xml;
    xml_open(&xml, archive, part);
    *has_cells = false;
    while (!*has_cells && xml_next(&xml))
        *has_cells = xml_opens(&xml, "v") || xml_opens(&xml, "is") || xml_opens(&xml, "f");
    return xml_close(&xml, why);
}
