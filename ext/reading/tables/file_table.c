// Opens a station file, with the layout of its publisher where that cannot be worked out.
#include "reading/tables/file_table.h"

#include "base/memory.h"
#include "reading/publishers/recognise.h"

enum { ROWS_BETWEEN_INTERRUPTS = 1024 };

typedef struct {
    CellTable cells;
    Interrupt interrupt;
    unsigned rows;
    FileOptions options;
    StationFile file;
    Heading headings[MOST_COLUMNS];
    bool has_moved;
} FileTable;

static FileStep file_next(CellTable *cells, Problem *why) {
    FileTable *self = (FileTable *)cells;
    self->rows++;
    if (self->rows % ROWS_BETWEEN_INTERRUPTS == 0 && interrupted(self->interrupt)) {
        problem_set(why, "interrupted");
        return FILE_FAILED;
    }
    const FileStep step = station_file_next(&self->file, why);
    self->has_moved = true;
    cells->line = self->file.line;
    cells->later_preamble = station_file_later_preamble(&self->file);
    return step;
}

static bool file_cell(CellTable *cells, int column, CellForm form, Cell *cell, Problem *why) {
    StationFile *file = &((FileTable *)cells)->file;
    if (form == CELL_TYPED)
        return station_file_cell(file, column, cell, why);
    if (!station_file_text(file, column, &cell->text, why))
        return false;
    // Quotes may hold blanks. Nearly every cell is plain digits, and is spared the trimming.
    if (!is_digit(span_first(cell->text)) || is_space(span_last(cell->text)))
        cell->text = span_trim(cell->text);
    cell->type = cell->text.length > 0 ? CELL_TEXT : CELL_NULL;
    return true;
}

static bool file_rewind(CellTable *cells, Problem *why) {
    FileTable *self = (FileTable *)cells;
    if (!self->has_moved)
        return true;
    self->has_moved = false;
    return station_file_rewind(&self->file, why);
}

static void file_close(CellTable *cells) {
    station_file_close(&((FileTable *)cells)->file);
    memory_free(cells);
}

static void take_headings(FileTable *self) {
    const Layout *layout = &self->file.layout;
    const char *name = layout->names.text, *unit = layout->units.text;
    for (int i = 0; i < layout->shape.width; i++) {
        self->headings[i] = (Heading){.name = name, .unit = unit};
        name += strlen(name) + 1;
        unit += strlen(unit) + 1;
    }
    self->cells.width = layout->shape.width;
    self->cells.head = buffer_span(&layout->head);
    self->cells.preamble = station_file_preamble(&self->file);
}

// Even a short record with a long preamble has more than one digit for every two letters.
static bool has_few_figures(Span text) {
    size_t digits = 0, letters = 0;
    for (size_t i = 0; i < text.length; i++) {
        digits += is_digit(text.text[i]);
        letters += is_letter(text.text[i]);
    }
    return digits <= letters / 2;
}

static bool open_file(FileTable *self, const Input *input, bool *is_prose, Problem *why) {
    FileOptions *options = &self->options;
    if (!station_file_peek(&self->file, input, options, why))
        return false;
    const Preamble opening = station_file_opening(&self->file);
    int lines_above = 0;
    options->has_short_rows = recognise_short_rows(opening.text);
    if (options->header == HEADER_GUESS)
        self->cells.publisher = recognise_headless(opening, &lines_above);
    if (self->cells.publisher) {
        options->header = HEADER_NONE;
        options->skip = lines_above;
    }
    if (!station_file_start(&self->file, options, why)) {
        *is_prose = has_few_figures(station_file_opening(&self->file).text);
        return false;
    }
    take_headings(self);
    return true;
}

CellTable *file_table_open(const Input *input, const FileOptions *options, Interrupt interrupt,
                           bool *is_prose, Problem *why) {
    FileTable *self = memory_array(1, sizeof *self);
    *is_prose = false;
    if (!self) {
        problem_no_memory(why);
        return NULL;
    }
    self->cells = (CellTable){.name = input->name,
                              .headings = self->headings,
                              .next = file_next,
                              .rewind = file_rewind,
                              .cell = file_cell,
                              .close = file_close};
    self->interrupt = interrupt;
    self->options = *options;
    if (open_file(self, input, is_prose, why))
        return &self->cells;
    file_close(&self->cells);
    return NULL;
}
