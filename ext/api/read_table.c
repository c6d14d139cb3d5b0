#include "api/read_table.h"

#include "api/stations.h"
#include "api/user_table.h"
#include "base/memory.h"

typedef struct {
    Grid grid;
    TableHost *host;
    sqlite3_stmt *rows;
    Buffer names; // each ends in NUL
    Heading *headings;
    ColumnStyle style;
    MissingCodes missing;
} TableGrid;

static FileStep table_next(Grid *grid, Message *why) {
    TableGrid *self = (TableGrid *)grid;
    const TableQuery *query = self->host->query;
    query->connection->study_depth++;
    const int result = sqlite3_step(self->rows);
    query->connection->study_depth--;
    grid->line++;
    if (result == SQLITE_ROW || result == SQLITE_DONE)
        return result == SQLITE_ROW ? FILE_ROW : FILE_ENDED;
    self->host->result = result;
    message_set(why, "%s", sqlite3_errmsg(query->user_db));
    why->out_of_memory = result == SQLITE_NOMEM;
    return FILE_FAILED;
}

static bool table_rewind(Grid *grid, Message *why) {
    (void)why;
    sqlite3_reset(((TableGrid *)grid)->rows);
    grid->line = 0;
    return true;
}

// The connection's mutex is held while a virtual table runs, which makes the value safe to read.
static bool table_cell(Grid *grid, int column, bool as_written, Cell *cell, Message *why) {
    const TableGrid *self = (TableGrid *)grid;
    sqlite3_value *value = sqlite3_column_value(self->rows, column);
    const int type = sqlite3_value_type(value);
    cell->type = type == SQLITE_NULL      ? CELL_NULL
                 : type == SQLITE_INTEGER ? CELL_INTEGER
                 : type == SQLITE_FLOAT   ? CELL_REAL
                                          : CELL_TEXT;
    if (cell->type == CELL_NULL)
        return true;
    if (cell->type == CELL_TEXT) {
        cell->text.text = (const char *)sqlite3_value_text(value);
        cell->text.length = (size_t)sqlite3_value_bytes(value);
        if (!cell->text.text && (type != SQLITE_BLOB || cell->text.length > 0))
            return message_no_memory(why);
        cell->text.text = cell->text.text ? cell->text.text : "";
        return as_written ||
               cell_read(span_trim(cell->text), &self->style, &self->missing, cell, why) ||
               grid_blame(grid, column, why);
    }
    cell->real = sqlite3_value_double(value);
    if (as_written)
        cell->integer = sqlite3_value_int64(value);
    for (int i = 0; i < self->missing.number_count && !as_written; i++)
        if (cell->real == self->missing.numbers[i])
            cell->type = CELL_NULL;
    if (isfinite(cell->real))
        return true;
    message_set(why, "is infinite; it must be a finite number");
    return grid_blame(grid, column, why);
}

static void table_close(Grid *grid) {
    TableGrid *self = (TableGrid *)grid;
    sqlite3_finalize(self->rows);
    buffer_free(&self->names);
    memory_free(self->headings);
    memory_free(self);
}

static bool take_names(TableGrid *self, Message *why) {
    const int width = self->grid.width = sqlite3_column_count(self->rows);
    if (width > MOST_COLUMNS)
        return message_set(why, "'%s' has more columns than the limit of %d", self->grid.name,
                           MOST_COLUMNS);
    self->grid.headings = self->headings = memory_array((size_t)width, sizeof *self->headings);
    for (int i = 0; i < width; i++) {
        const char *name = sqlite3_column_name(self->rows, i);
        if (!name)
            return message_no_memory(why);
        buffer_add(&self->names, (Span){name, strlen(name) + 1});
    }
    if (!self->headings || self->names.failed)
        return message_no_memory(why);
    const char *name = self->names.text;
    for (int i = 0; i < width; i++, name += strlen(name) + 1)
        self->headings[i] = (Heading){name, ""};
    return true;
}

Grid *grid_of_table(void *table_host, const char *source, const FileOptions *options,
                    Message *why) {
    TableHost *host = table_host;
    if (host->query->connection->study_depth >= MAX_STUDY_DEPTH) {
        message_set(why, "tables are nested deeper than the limit of %d; does a view read itself?",
                    MAX_STUDY_DEPTH);
        return NULL;
    }
    TableGrid *self = memory_array(1, sizeof *self);
    if (!self) {
        message_no_memory(why);
        return NULL;
    }
    self->grid = (Grid){source,
                        true,
                        .head = span_of(""),
                        .preamble = span_of(""),
                        .next = table_next,
                        .rewind = table_rewind,
                        .cell = table_cell,
                        .close = table_close};
    self->host = host;
    self->style = (ColumnStyle){options->mark, options->mark, .pads_numbers = true};
    FileOptions defaults;
    file_options_start(&defaults);
    // A table's -999 is left for the plan to judge, unless the options have their own codes.
    if (memcmp(defaults.missing.words, options->missing.words, OPTION_SIZE) != 0 ||
        options->missing.number_count != defaults.missing.number_count ||
        options->missing.numbers[0] != defaults.missing.numbers[0])
        self->missing = options->missing;
    Buffer from = {0};
    host->result = table_select_all(host->query->user_db, grid_short_name(&self->grid), &from,
                                    &self->rows, why);
    buffer_free(&from);
    if (host->result == SQLITE_OK && take_names(self, why))
        return &self->grid;
    table_close(&self->grid);
    return NULL;
}
