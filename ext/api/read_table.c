// Steps through a SQL table, and hands its values over as cells.
#include "api/read_table.h"

#include "api/stations.h"
#include "api/user_table.h"
#include "base/memory.h"

typedef struct {
    CellTable cells;
    TableHost *host;
    sqlite3_stmt *rows;
    Buffer names; // each ends in NUL
    Heading *headings;
    ColumnStyle style;
    MissingCodes missing;
} SqlTable;

static FileStep sql_next(CellTable *cells, Problem *why) {
    SqlTable *self = (SqlTable *)cells;
    const TableQuery *query = self->host->query;
    query->connection->study_depth++;
    const int result = sqlite3_step(self->rows);
    query->connection->study_depth--;
    cells->line++;
    if (result == SQLITE_ROW || result == SQLITE_DONE)
        return result == SQLITE_ROW ? FILE_ROW : FILE_ENDED;
    self->host->result = result;
    problem_set(why, "%s", sqlite3_errmsg(query->user_db));
    why->words.out_of_memory = result == SQLITE_NOMEM;
    return FILE_FAILED;
}

static bool sql_rewind(CellTable *cells, Problem *why) {
    (void)why;
    sqlite3_reset(((SqlTable *)cells)->rows);
    cells->line = 0;
    return true;
}

// Text and blobs are read as the fields of a file are.
static bool read_text(const SqlTable *self, sqlite3_value *value, CellForm form, Cell *cell,
                      Problem *why) {
    const bool is_blob = sqlite3_value_type(value) == SQLITE_BLOB;
    const char *text = (const char *)sqlite3_value_text(value);
    const size_t length = (size_t)sqlite3_value_bytes(value);
    if (!text && !(is_blob && length == 0))
        return problem_no_memory(why);
    cell->type = CELL_TEXT;
    cell->text = (Span){text ? text : "", length};
    return form == CELL_AS_WRITTEN ||
           cell_read(span_trim(cell->text), &self->style, &self->missing, cell, why);
}

static bool read_number(const SqlTable *self, sqlite3_value *value, CellForm form, Cell *cell,
                        Problem *why) {
    cell->real = sqlite3_value_double(value);
    if (form == CELL_AS_WRITTEN) {
        cell->integer = sqlite3_value_int64(value);
    } else {
        for (int i = 0; i < self->missing.number_count; i++)
            if (cell->real == self->missing.numbers[i])
                cell->type = CELL_NULL;
    }
    return isfinite(cell->real) || problem_set(why, "is infinite; it must be a finite number");
}

// The connection's mutex is held while a virtual table runs, which makes the value safe to read.
static bool sql_cell(CellTable *cells, int column, CellForm form, Cell *cell, Problem *why) {
    const SqlTable *self = (SqlTable *)cells;
    sqlite3_value *value = sqlite3_column_value(self->rows, column);
    const int type = sqlite3_value_type(value);
    if (type == SQLITE_NULL) {
        cell->type = CELL_NULL;
        return true;
    }
    if (type != SQLITE_INTEGER && type != SQLITE_FLOAT)
        return read_text(self, value, form, cell, why) || cells_blame(cells, column, why);
    cell->type = type == SQLITE_INTEGER ? CELL_INTEGER : CELL_REAL;
    return read_number(self, value, form, cell, why) || cells_blame(cells, column, why);
}

static void sql_close(CellTable *cells) {
    SqlTable *self = (SqlTable *)cells;
    sqlite3_finalize(self->rows);
    buffer_free(&self->names);
    memory_free(self->headings);
    memory_free(self);
}

static bool take_names(SqlTable *self, Problem *why) {
    const int width = sqlite3_column_count(self->rows);
    if (width > MOST_COLUMNS)
        return problem_set(why, "'%s' has more columns than the limit of %d", self->cells.name,
                           MOST_COLUMNS);
    self->headings = memory_array((size_t)width, sizeof *self->headings);
    self->cells.headings = self->headings;
    self->cells.width = width;
    for (int i = 0; i < width; i++) {
        const char *name = sqlite3_column_name(self->rows, i);
        if (!name)
            return problem_no_memory(why);
        buffer_add_item(&self->names, span_of(name));
    }
    if (!self->headings || self->names.failed)
        return problem_no_memory(why);
    const char *name = self->names.text;
    for (int i = 0; i < width; i++) {
        self->headings[i] = (Heading){.name = name, .unit = ""};
        name += strlen(name) + 1;
    }
    return true;
}

CellTable *read_table_open(void *table_host, const char *source, const FileOptions *options,
                           Problem *why) {
    TableHost *host = table_host;
    if (host->query->connection->study_depth >= MAX_STUDY_DEPTH) {
        problem_set(why, "tables are nested deeper than the limit of %d; does a view read itself?",
                    MAX_STUDY_DEPTH);
        return NULL;
    }
    SqlTable *self = memory_array(1, sizeof *self);
    if (!self) {
        problem_no_memory(why);
        return NULL;
    }
    self->cells = (CellTable){.name = source,
                              .is_sql = true,
                              .head = span_of(""),
                              .preamble = preamble_of_text(span_of("")),
                              .next = sql_next,
                              .rewind = sql_rewind,
                              .cell = sql_cell,
                              .close = sql_close};
    self->host = host;
    self->style =
        (ColumnStyle){.mark = options->mark, .file_mark = options->mark, .pads_numbers = true};
    // A table's -999 is left for the schema to judge, unless the options have their own codes.
    if (options->has_own_missing)
        self->missing = options->missing;
    Buffer from = {0};
    host->result = table_select_all(host->query->user_db, cells_short_name(&self->cells), &from,
                                    &self->rows, problem_plain(why));
    buffer_free(&from);
    if (host->result == SQLITE_OK && take_names(self, why))
        return &self->cells;
    sql_close(&self->cells);
    return NULL;
}
