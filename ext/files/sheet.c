#include "files/sheet.h"

#include <math.h>

#include "base/memory.h"
#include "files/sample.h"
#include "files/source.h"
#include "text/calendar.h"

enum { MOST_ROWS = 1 << 20 }; // as in Excel

typedef struct {
    Stream base;
    Zip zip;
    Workbook book;
    Xml xml;
    int width;       // that every row is padded to
    int row, column; // of the last cell that was read, from 1
    int lines, tabs; // written so far; the tabs on this line
    Buffer value, formula;
    Buffer text; // written, and from `taken` on not yet read
    size_t taken;
} Sheet;

// False for a number that is no date.
static bool add_moment(Buffer *out, double days, Shown shown, Epoch epoch) {
    enum { DAYS_TO_1970 = 25569, DAYS_TO_1904 = 1462, FALSE_LEAP_DAY = 60 };
    if (!(days > -600000 && days < 2950000) || (days < 0 && shown >= SHOWN_TIME))
        return false;
    int64_t seconds = (int64_t)floor(days * SECONDS_PER_DAY + 0.5);
    const bool is_time = shown == SHOWN_DURATION || (shown == SHOWN_TIME && days < 2) ||
                         (epoch == EPOCH_EXCEL && days >= 0 && days < 1);
    if (!is_time) {
        int64_t day = (int64_t)floor((double)seconds / SECONDS_PER_DAY);
        seconds -= day * SECONDS_PER_DAY;
        if (epoch == EPOCH_EXCEL && day == FALSE_LEAP_DAY)
            return false;
        day += epoch == EPOCH_1904 ? DAYS_TO_1904
                                   : epoch == EPOCH_EXCEL && day > 0 && day < FALSE_LEAP_DAY;
        char date[DATE_TEXT_SIZE];
        calendar_write(calendar_date(day - DAYS_TO_1970), date);
        buffer_add(out, span_of(date));
        if (seconds == 0 && shown == SHOWN_DATE)
            return true;
        buffer_add(out, span_of(" "));
    }
    buffer_format(out, "%02d:%02d:%02d", (int)(seconds / 3600), (int)(seconds / 60 % 60),
                  (int)(seconds % 60));
    return true;
}

static void add_number(Sheet *self, Span digits, int style) {
    const Buffer *styles = &self->book.styles;
    const Shown shown =
        style >= 0 && (size_t)style < styles->length ? (Shown)styles->text[style] : SHOWN_NUMBER;
    double days;
    if (shown != SHOWN_NUMBER && number_parse(digits, MARK_POINT, &days) == NUMBER_OK &&
        add_moment(&self->text, days, shown, self->book.epoch))
        return;
    buffer_add(&self->text, digits);
    // So that 1.234 is not taken for a thousand where text cells have decimal commas.
    if (digits.length > 4 && digits.text[digits.length - 4] == '.' &&
        xml_number(span_after(digits, digits.length - 3)) >= 0)
        buffer_add(&self->text, span_of("0"));
}

static void add_text(Buffer *out, Span text) {
    if (span_first(text) != '"') {
        buffer_add(out, text);
        return;
    }
    buffer_add(out, span_of("\""));
    for (size_t i = 0; i < text.length; i++)
        buffer_add(out, text.text[i] == '"' ? span_of("\"\"") : (Span){text.text + i, 1});
    buffer_add(out, span_of("\""));
}

static void add_tabs(Sheet *self, int column) {
    for (; self->tabs < column - 1; self->tabs++)
        buffer_add(&self->text, span_of("\t"));
}

// Leaves the cell's content in `value`. A formula that was never calculated stands for itself.
static void read_content(Sheet *self, bool may_be_empty) {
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
    for (size_t i = 0; i < letters.length && i < 4; i++)
        column = column * 26 + (to_lower(letters.text[i]) - 'a' + 1);
    return column;
}

static bool add_cell(Sheet *self) {
    Xml *xml = &self->xml;
    const Workbook *book = &self->book;
    const int column = column_of(xml_attribute(xml, "r"), self->column),
              style = xml_number(xml_attribute(xml, "s"));
    const Span type = xml_attribute(xml, "t");
    const bool is_number = type.length == 0 || span_matches(type, "n"),
               is_shared = span_matches(type, "s"), is_boolean = span_matches(type, "b");
    if (column <= self->column)
        return xml_damaged(xml);
    self->column = column;
    read_content(self, span_matches(type, "str"));
    Span value = span_trim(buffer_span(&self->value));
    if (is_shared && value.length > 0) {
        const int index = xml_number(value);
        if (index < 0 || (size_t)index >= book->string_count)
            return xml_damaged(xml);
        value = span_trim(span_of(book->strings.text + book->string_starts[index]));
    }
    if (value.length == 0)
        return true;
    if (column > MOST_COLUMNS || self->text.length > LONGEST_LINE + MOST_ROWS) {
        xml->failed = true;
        return message_set(&xml->why, "row %d is over the limit of %d columns or %d bytes",
                           self->row, MOST_COLUMNS, LONGEST_LINE);
    }
    for (; self->lines < self->row - 1; self->lines++)
        buffer_add(&self->text, span_of("\n"));
    add_tabs(self, column);
    if (is_number)
        add_number(self, value, style);
    else if (is_boolean && xml_number(value) >= 0)
        buffer_add(&self->text, span_of(xml_number(value) ? "TRUE" : "FALSE"));
    else
        add_text(&self->text, value);
    return true;
}

// Puts the next row that holds anything in `text`. False at the end, and after a failure.
static bool write_row(Sheet *self) {
    Xml *xml = &self->xml;
    buffer_clear(&self->text);
    self->taken = 0;
    while (self->text.length == 0 && !self->text.failed && xml_next(xml)) {
        if (!xml_opens(xml, "row"))
            continue;
        const int number = xml_number(xml_attribute(xml, "r"));
        if (number >= 0 && number <= self->row)
            return xml_damaged(xml);
        self->row = number < 0 ? self->row + 1 : number;
        if (self->row > MOST_ROWS) {
            xml->failed = true;
            return message_set(&xml->why, "has more rows than the limit of %d", MOST_ROWS);
        }
        self->column = self->tabs = 0;
        while (xml_next_in(xml, "row"))
            if (xml_opens(xml, "c") && !add_cell(self))
                return false;
    }
    if (self->text.length > 0) {
        add_tabs(self, self->width);
        buffer_add(&self->text, span_of("\n"));
        self->lines++;
    }
    if (self->text.failed || self->value.failed || self->formula.failed)
        xml_no_memory(xml);
    return !xml->failed && self->text.length > 0;
}

static bool sheet_read(Stream *stream, uint64_t offset, char *into, size_t size, size_t *got,
                       Message *why) {
    Sheet *self = (Sheet *)stream;
    for (*got = 0; *got < size && (self->taken < self->text.length || write_row(self));) {
        const size_t left = self->text.length - self->taken,
                     part = left < size - *got ? left : size - *got;
        memcpy(into + *got, self->text.text + self->taken, part);
        self->taken += part;
        *got += part;
    }
    if (self->xml.failed)
        *why = self->xml.why;
    return !self->xml.failed && (offset + *got <= stream->allowance || stream_refuse_size(why));
}

static void sheet_release(Stream *stream) {
    Sheet *self = (Sheet *)stream;
    Message ignored;
    (void)xml_close(&self->xml, &ignored);
    workbook_free(&self->book);
    zip_free(&self->zip);
    buffer_free(&self->value);
    buffer_free(&self->formula);
    buffer_free(&self->text);
}

// The size that a sheet states is often wrong, so its first rows are measured.
static void find_width(Sheet *self) {
    for (size_t seen = 0; self->row < SAMPLE_LINES && seen < LONGEST_LINE && write_row(self);
         seen += self->text.length)
        self->width = self->tabs + 1;
    xml_rewind(&self->xml);
    buffer_clear(&self->text);
    self->row = self->lines = 0;
}

Stream *sheet_open(Stream *archive, const ZipMember *part, Message *why) {
    Sheet *self = memory_array(1, sizeof *self);
    if (!self) {
        message_no_memory(why);
        return NULL;
    }
    self->base = (Stream){sheet_read, sheet_release, archive, 0, archive->allowance};
    if (!zip_read(&self->zip, archive, why) || !workbook_read(&self->book, &self->zip, why) ||
        !workbook_read_shared(&self->book, why)) {
        stream_close(&self->base);
        return NULL;
    }
    xml_open(&self->xml, archive, part); // a failure shows at the first read
    find_width(self);
    return &self->base;
}

bool sheet_has_cells(Stream *archive, const ZipMember *part, bool *has_cells, Message *why) {
    Xml xml;
    xml_open(&xml, archive, part);
    for (*has_cells = false; !*has_cells && xml_next(&xml);)
        *has_cells = xml_opens(&xml, "v") || xml_opens(&xml, "is") || xml_opens(&xml, "f");
    return xml_close(&xml, why);
}
