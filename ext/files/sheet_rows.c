// Keeps a sheet's cells, and hands them over as records.
#include "files/sheet_rows.h"

#include "base/memory.h"
#include "files/code_page.h"
#include "text/utf8.h"

static void add_repeated(Buffer *text, char c, int count) {
    for (int i = 0; i < count; i++)
        buffer_add(text, (Span){&c, 1});
}

// A byte that is not UTF-8 is an error only if its cell is read, as in a text file.
static void add_utf8(Buffer *out, Span text) {
    for (;;) {
        const size_t valid = utf8_valid_length(text.text, text.length);
        buffer_add(out, (Span){text.text, valid});
        if (valid == text.length)
            return;
        char mark[UTF8_LONGEST];
        buffer_add(out, (Span){mark, utf8_encode(UNDECODED, mark)});
        text = span_after(text, valid + 1);
    }
}

static bool start_row(SheetRows *rows, int number) {
    SheetRow *grown =
        memory_grow(rows->rows, &rows->row_capacity, rows->row_count + 1, sizeof *grown);
    if (!grown)
        return false;
    rows->rows = grown;
    add_repeated(&rows->text, '\n', number - 1 - rows->last_number);
    rows->last_number = number;
    grown[rows->row_count++] =
        (SheetRow){.start = rows->text.length, .first_cell = rows->cell_count, .width = 1};
    return true;
}

static bool add_cell(SheetRows *rows, int column, const Field *cell) {
    SheetCell *cells =
        memory_grow(rows->cells, &rows->cell_capacity, rows->cell_count + 1, sizeof *cells);
    if (!cells)
        return false;
    rows->cells = cells;
    SheetRow *row = &rows->rows[rows->row_count - 1];
    add_repeated(&rows->text, '\t', column - row->width);
    const size_t start = rows->text.length;
    add_utf8(&rows->text, cell->text);
    cells[rows->cell_count++] = (SheetCell){.number = cell->number,
                                            .start = (uint32_t)(start - row->start),
                                            .length = (uint32_t)(rows->text.length - start),
                                            .column = column - 1,
                                            .type = cell->type};
    row->width = column;
    row->end_cell = rows->cell_count;
    return !rows->text.failed;
}

void sheet_rows_add(SheetRows *rows, int row, int column, const Field *cell) {
    if (!rows->failed && row != rows->last_number)
        rows->failed = !start_row(rows, row);
    if (!rows->failed)
        rows->failed = !add_cell(rows, column, cell);
}

static void end_line(Buffer *text, SheetRow *row, int width) {
    add_repeated(text, '\t', width - row->width);
    row->length = text->length - row->start;
    buffer_add(text, span_of("\n"));
}

void sheet_rows_end_row(SheetRows *rows) {
    if (!rows->failed)
        end_line(&rows->text, &rows->rows[rows->row_count - 1], rows->width);
    rows->failed |= rows->text.failed;
}

void sheet_rows_even_out(SheetRows *rows) {
    for (size_t i = 0; i < rows->row_count; i++)
        if (rows->rows[i].width > rows->width)
            rows->width = rows->rows[i].width;
    Buffer even = {0};
    size_t copied = 0;
    for (size_t i = 0; i < rows->row_count; i++) {
        SheetRow *row = &rows->rows[i];
        const size_t end = row->start + row->length;
        buffer_add(&even, (Span){rows->text.text + copied, end - copied});
        copied = end + 1;
        row->start = even.length - row->length;
        end_line(&even, row, rows->width);
    }
    buffer_free(&rows->text);
    rows->text = even;
    rows->failed |= even.failed;
}

static const SheetRow *find_row(const SheetRows *rows, size_t start) {
    size_t low = 0, high = rows->row_count - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (rows->rows[middle].start < start)
            low = middle + 1;
        else
            high = middle;
    }
    return &rows->rows[low];
}

void sheet_rows_record(const SheetRows *rows, const char *line, Record *record) {
    static const SheetRow empty_row = {.length = 0};
    const bool is_empty = *line == '\n';
    const SheetRow *row = is_empty ? &empty_row : find_row(rows, (size_t)(line - rows->text.text));
    record->line = (Span){line, row->length};
    record->length = row->length + 1;
    record->line_ends = 1;
    record->has_open_quote = false;
    if (rows->width == 1 && row->width > 1) { // As in a text file of one column, nothing splits it.
        record->count = record->filled = 1;
        record->fields[0] = field_of_text(span_trim(record->line));
        return;
    }
    record->filled = row->width;
    record->count = row->width > rows->width ? row->width : rows->width;
    if (is_empty)
        record->count = 1;
    for (int i = 0; i < record->count; i++)
        record->fields[i] = field_of_text((Span){line, 0});
    for (size_t i = row->first_cell; i < row->end_cell; i++) {
        const SheetCell *cell = &rows->cells[i];
        record->fields[cell->column] = (Field){
            .text = {line + cell->start, cell->length}, .number = cell->number, .type = cell->type};
    }
}

void sheet_rows_clear(SheetRows *rows) {
    buffer_clear(&rows->text);
    rows->cell_count = 0;
    rows->row_count = 0;
}

void sheet_rows_free(SheetRows *rows) {
    buffer_free(&rows->text);
    memory_free(rows->cells);
    memory_free(rows->rows);
    *rows = (SheetRows){0};
}
