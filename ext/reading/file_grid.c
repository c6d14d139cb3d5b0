// A station file as a grid.
#include "base/memory.h"
#include "reading/fields.h"
#include "reading/grid.h"

typedef struct {
    Grid grid;
    Interrupt interrupt;
    unsigned rows;
    FileOptions options;
    StationFile file;
    Heading headings[MOST_COLUMNS];
    bool has_moved;
} FileGrid;

static bool reword(Message *why) {
    file_options_reword_as_json(why);
    return false;
}

static FileStep file_next(Grid *grid, Message *why) {
    FileGrid *self = (FileGrid *)grid;
    if (++self->rows % 1024 == 0 && interrupted(self->interrupt)) {
        message_set(why, "interrupted");
        return FILE_FAILED;
    }
    const FileStep step = station_file_next(&self->file, why);
    self->has_moved = true;
    grid->line = self->file.line;
    grid->later_preamble = self->file.starts_anew ? buffer_span(&self->file.passed) : (Span){"", 0};
    if (step == FILE_FAILED)
        file_options_reword_as_json(why);
    return step;
}

static bool file_cell(Grid *grid, int column, bool as_written, Cell *cell, Message *why) {
    StationFile *file = &((FileGrid *)grid)->file;
    if (!as_written)
        return station_file_cell(file, column, cell, why) || reword(why);
    if (!station_file_text(file, column, &cell->text, why))
        return reword(why);
    if (!is_digit(span_first(cell->text)) || is_space(cell->text.text[cell->text.length - 1]))
        cell->text = span_trim(cell->text);
    cell->type = cell->text.length > 0 ? CELL_TEXT : CELL_NULL;
    return true;
}

static void describe(FileGrid *self) {
    const Layout *layout = &self->file.layout;
    Grid *grid = &self->grid;
    const char *name = layout->names.text, *unit = layout->units.text;
    grid->width = layout->shape.width;
    for (int i = 0; i < grid->width; i++, name += strlen(name) + 1, unit += strlen(unit) + 1)
        self->headings[i] = (Heading){name, unit};
    Span rest = grid->head = buffer_span(&layout->head);
    for (int line = 1; rest.length > 0 && line != layout->names_line; line++)
        (void)take_line(&rest);
    grid->preamble = span_between(grid->head.text, rest.text);
}

static bool file_rewind(Grid *grid, Message *why) {
    FileGrid *self = (FileGrid *)grid;
    if (!self->has_moved)
        return true;
    self->has_moved = false;
    return station_file_rewind(&self->file, why);
}

static void file_close(Grid *grid) {
    station_file_close(&((FileGrid *)grid)->file);
    memory_free(grid);
}

static bool has_few_figures(Span text) {
    size_t digits = 0, letters = 0;
    for (size_t i = 0; i < text.length; i++) {
        digits += is_digit(text.text[i]);
        letters += is_letter(text.text[i]);
    }
    return digits <= letters / 2;
}

Grid *grid_of_file(const Input *input, const FileOptions *options, Interrupt interrupt,
                   bool *is_prose, Message *why) {
    FileGrid *self = memory_array(1, sizeof *self);
    *is_prose = false;
    if (!self) {
        message_no_memory(why);
        return NULL;
    }
    self->grid = (Grid){input->name,           .headings = self->headings, .next = file_next,
                        .rewind = file_rewind, .cell = file_cell,          .close = file_close};
    self->interrupt = interrupt;
    self->options = *options;
    if (station_file_peek(&self->file, input, &self->options, why)) {
        const Span start = self->file.source.rest;
        int skip = 0;
        self->options.has_short_rows = publisher_has_short_rows(start);
        if (options->header == HEADER_GUESS &&
            (self->grid.publisher = publisher_of_start(start, &skip))) {
            self->options.header = HEADER_NONE;
            self->options.skip = skip;
        }
        if (station_file_start(&self->file, &self->options, why)) {
            describe(self);
            return &self->grid;
        }
        *is_prose = has_few_figures(self->file.source.rest);
    }
    file_close(&self->grid);
    (void)reword(why);
    return NULL;
}

Span grid_short_name(const Grid *grid) {
    Span name = span_of(grid->name);
    if (grid->is_table)
        return span_after(name, strlen("table:"));
    const char *sheet = strrchr(grid->name, '[');
    if (sheet && name.text[name.length - 1] == ']')
        return span_between(sheet + 1, name.text + name.length - 1);
    for (const char *at = grid->name; *at; at++)
        if (*at == '/' || *at == '\\')
            name = span_of(at + 1);
    const char *dot = strrchr(name.text, '.');
    return dot && dot > name.text ? span_between(name.text, dot) : name;
}
