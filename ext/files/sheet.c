// Reads a sheet a window at a time.
#include "files/sheet.h"

#include "base/memory.h"

// The size that a sheet states is often wrong, so its width is measured on this many rows.
enum { MEASURED_ROWS = 2000 };

// Reads up to a row, or until the window is full.
static bool read_rows(Sheet *sheet, int last_row, Message *why) {
    SheetRows *rows = &sheet->rows;
    while (!sheet->ended && rows->last_number < last_row && rows->text.length <= LONGEST_LINE)
        if (!xlsx_sheet_read_row(&sheet->file, rows, &sheet->ended, why))
            return false;
    sheet->rest = buffer_span(&rows->text);
    // Many cells can share one long text, so a small sheet may swell as an archive does.
    const uint64_t allowance = sheet->file.book->zip->stream->allowance;
    return sheet->passed + rows->text.length <= allowance || stream_refuse_size(why);
}

static bool read_first_rows(Sheet *sheet, Message *why) {
    if (!read_rows(sheet, MEASURED_ROWS, why))
        return false;
    sheet_rows_even_out(&sheet->rows);
    if (sheet->rows.failed)
        return message_no_memory(why);
    return read_rows(sheet, INT32_MAX, why);
}

Sheet *sheet_open(const Workbook *book, const ZipMember *part, Message *why) {
    Sheet *sheet = memory_array(1, sizeof *sheet);
    if (!sheet) {
        message_no_memory(why);
        return NULL;
    }
    xlsx_sheet_open(&sheet->file, book, part);
    if (read_first_rows(sheet, why))
        return sheet;
    sheet_close(sheet);
    return NULL;
}

bool sheet_fill(Sheet *sheet, Message *why) {
    if (sheet->rest.length > 0 || sheet->ended)
        return true;
    sheet->passed += sheet->rows.text.length;
    sheet_rows_clear(&sheet->rows);
    return read_rows(sheet, INT32_MAX, why);
}

bool sheet_rewind(Sheet *sheet) {
    if (sheet->passed > 0)
        return false;
    sheet->rest = buffer_span(&sheet->rows.text);
    return true;
}

void sheet_close(Sheet *sheet) {
    if (!sheet)
        return;
    xlsx_sheet_close(&sheet->file);
    sheet_rows_free(&sheet->rows);
    memory_free(sheet);
}

typedef struct {
    Stream base;
    Sheet *sheet;
    Buffer line;
    size_t given; // of the line
} PastedText;

// A cell that starts with a quote is put in quotes itself, so that it cannot run into the next.
static void write_line(Buffer *line, Span cell) {
    buffer_clear(line);
    if (span_first(cell) == '"') {
        buffer_add(line, span_of("\""));
        for (size_t i = 0; i < cell.length; i++)
            buffer_add(line, cell.text[i] == '"' ? span_of("\"\"") : (Span){cell.text + i, 1});
        buffer_add(line, span_of("\""));
    } else {
        buffer_add(line, cell);
    }
    buffer_add(line, span_of("\n"));
}

static bool pasted_read(Stream *stream, uint64_t offset, char *into, size_t size, size_t *got,
                        Message *why) {
    (void)offset;
    PastedText *self = (PastedText *)stream;
    for (*got = 0; *got < size;) {
        if (self->given == self->line.length) {
            if (!sheet_fill(self->sheet, why))
                return false;
            if (self->sheet->rest.length == 0)
                break;
            write_line(&self->line, line_take(&self->sheet->rest));
            self->given = 0;
            if (self->line.failed)
                return message_no_memory(why);
        }
        const size_t left = self->line.length - self->given;
        const size_t part = left < size - *got ? left : size - *got;
        memcpy(into + *got, self->line.text + self->given, part);
        self->given += part;
        *got += part;
    }
    return true;
}

static void pasted_release(Stream *stream) {
    buffer_free(&((PastedText *)stream)->line);
}

Stream *sheet_open_as_text(Sheet *sheet, Message *why) {
    PastedText *self = memory_array(1, sizeof *self);
    if (!self) {
        message_no_memory(why);
        return NULL;
    }
    self->base = (Stream){.read = pasted_read, .release = pasted_release};
    self->sheet = sheet;
    return &self->base;
}
