// A station's file as a table.
//     CREATE VIRTUAL TABLE temp.raw USING station_file('etmgeg_260.txt');
#include "files/station_file.h"
#include "api/groups.h"
#include "api/table.h"
#include "base/memory.h"
#include "files/main_input.h"

static const char module_name[] = "station_file";

enum { PATH_SIZE = 4096 };

typedef struct {
    sqlite3_vtab base;
    char path[PATH_SIZE];
    FileOptions options;
    Buffer names; // as they were when the table was declared
} VirtualTable;

typedef struct {
    Inputs inputs;
    StationFile file;
} OpenFile;

typedef struct {
    sqlite3_vtab_cursor base;
    OpenFile *open;
    bool ended;
} FileCursor;

// Takes off SQL's quotes. False if the text does not fit.
static bool unquote(Span text, char *out, size_t size) {
    text = span_trim(text);
    const char quote = span_first(text);
    const bool is_quoted = text.length >= 2 && is_one_of(quote, "'\"") && span_last(text) == quote;
    if (is_quoted)
        text = span_between(text.text + 1, span_end(text) - 1);
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (length + 1 == size)
            return false;
        out[length++] = text.text[i];
        if (is_quoted && text.text[i] == quote) // It is doubled.
            i++;
    }
    out[length] = '\0';
    return true;
}

// Each argument is as it stands in the SQL, quotes and all.
static bool read_arguments(const char *const *arguments, int count, VirtualTable *table,
                           Problem *why) {
    file_options_start(&table->options);
    if (count < 1 || !unquote(span_of(arguments[0]), table->path, sizeof table->path) ||
        !table->path[0])
        return problem_set(
            why, "the first argument must be the path of a file, in quotes and under %d bytes",
            PATH_SIZE);
    for (int i = 1; i < count; i++) {
        const Span whole = span_of(arguments[i]), name = {whole.text, strcspn(whole.text, "=")};
        char value[PATH_SIZE];
        if (name.length == whole.length ||
            !unquote(span_after(whole, name.length + 1), value, sizeof value))
            return problem_set(why, "unknown option %.*s; write one as in separator=';'",
                               SPAN_SHOWN(whole));
        if (!file_options_set(&table->options, span_trim(name), span_of(value), why))
            return false;
    }
    return true;
}

static void discard(OpenFile *open) {
    if (open) {
        station_file_close(&open->file);
        inputs_free(&open->inputs);
    }
    memory_free(open);
}

static int fail(sqlite3_vtab *vtab, int code, const Problem *why) {
    Message message;
    problem_word(why, SPELL_AS_ARGUMENT, &message);
    return table_fail(vtab, module_name, code, &message);
}

static OpenFile *open_file(const VirtualTable *table, Problem *why) {
    OpenFile *open = memory_array(1, sizeof *open);
    if (!open) {
        problem_no_memory(why);
        return NULL;
    }
    const Input *input = NULL;
    if (inputs_of_file(table->path, &table->options, &open->inputs, why))
        input = main_input_choose(&open->inputs, table->path, &table->options, why);
    if (input && station_file_open(&open->file, input, &table->options, why))
        return open;
    discard(open);
    return NULL;
}

static int declare(sqlite3 *db, const Buffer *names, Problem *why) {
    sqlite3_str *sql = sqlite3_str_new(db);
    for (const char *name = buffer_first_item(names); name; name = buffer_next_item(names, name))
        sqlite3_str_appendf(sql, "%s\"%w\"", name == names->text ? "CREATE TABLE x(" : ", ", name);
    sqlite3_str_appendall(sql, ")");
    char *text = sqlite3_str_finish(sql);
    const int result = text ? sqlite3_declare_vtab(db, text) : SQLITE_NOMEM;
    if (result != SQLITE_OK)
        problem_set(why, "%s", sqlite3_errmsg(db));
    sqlite3_free(text);
    return result;
}

static int file_disconnect(sqlite3_vtab *vtab) {
    buffer_free(&((VirtualTable *)vtab)->names);
    memory_free(vtab);
    return SQLITE_OK;
}

// A stored table whose file has gone must still connect, or it could never be dropped.
static int describe(sqlite3 *db, VirtualTable *table, bool must_exist, Problem *why) {
    static const char placeholder[] = "unreadable";
    OpenFile *open = open_file(table, why);
    if (!open && (must_exist || problem_is_memory(why)))
        return SQLITE_ERROR;
    buffer_add(&table->names, open ? buffer_span(&open->file.layout.names)
                                   : (Span){placeholder, sizeof placeholder});
    discard(open);
    return table->names.failed ? SQLITE_NOMEM : declare(db, &table->names, why);
}

static int open_table(sqlite3 *db, bool is_new, int argc, const char *const *argv,
                      sqlite3_vtab **out, char **error) {
    enum { FIRST_ARGUMENT = 3 }; // after the names of the module, the schema and the table
    VirtualTable *table = memory_array(1, sizeof *table);
    if (!table)
        return SQLITE_NOMEM;
    sqlite3_vtab_config(db, SQLITE_VTAB_DIRECTONLY);
    Problem why = {0};
    int result = SQLITE_ERROR;
    if (read_arguments(argv + FIRST_ARGUMENT, argc - FIRST_ARGUMENT, table, &why))
        result = describe(db, table, is_new, &why);
    if (result == SQLITE_OK) {
        *out = &table->base;
        return result;
    }
    result = fail(&table->base, result, &why);
    *error = table->base.zErrMsg;
    file_disconnect(&table->base);
    return result;
}

static int file_create(sqlite3 *db, void *data, int argc, const char *const *argv,
                       sqlite3_vtab **out, char **error) {
    (void)data;
    return open_table(db, true, argc, argv, out, error);
}

static int file_connect(sqlite3 *db, void *data, int argc, const char *const *argv,
                        sqlite3_vtab **out, char **error) {
    (void)data;
    return open_table(db, false, argc, argv, out, error);
}

static int file_plan(sqlite3_vtab *vtab, sqlite3_index_info *plan) {
    (void)vtab;
    // Every scan reads the whole file, so SQLite should make it the outer loop of a join.
    plan->estimatedCost = 1e7;
    plan->estimatedRows = 100000;
    return SQLITE_OK;
}

static int file_open(sqlite3_vtab *vtab, sqlite3_vtab_cursor **out) {
    (void)vtab;
    FileCursor *cursor = memory_array(1, sizeof *cursor);
    if (!cursor)
        return SQLITE_NOMEM;
    *out = &cursor->base;
    return SQLITE_OK;
}

static int file_close(sqlite3_vtab_cursor *base) {
    discard(((FileCursor *)base)->open);
    memory_free(base);
    return SQLITE_OK;
}

static int file_next(sqlite3_vtab_cursor *base) {
    FileCursor *cursor = (FileCursor *)base;
    Problem why;
    const FileStep step = station_file_next(&cursor->open->file, &why);
    cursor->ended = step != FILE_ROW;
    return step == FILE_FAILED ? fail(base->pVtab, SQLITE_ERROR, &why) : SQLITE_OK;
}

// Each scan reads the file afresh, so a logger may have added to it.
static int file_filter(sqlite3_vtab_cursor *base, int plan, const char *unused, int argc,
                       sqlite3_value **argv) {
    (void)plan;
    (void)unused;
    (void)argc;
    (void)argv;
    FileCursor *cursor = (FileCursor *)base;
    const VirtualTable *table = (VirtualTable *)base->pVtab;
    Problem why;
    discard(cursor->open);
    cursor->open = open_file(table, &why);
    if (!cursor->open)
        return fail(base->pVtab, SQLITE_ERROR, &why);
    if (span_equal(buffer_span(&cursor->open->file.layout.names), buffer_span(&table->names)))
        return file_next(base);
    problem_set(&why, "the columns of '%s' have changed; drop the table and create it again",
                table->path);
    return fail(base->pVtab, SQLITE_ERROR, &why);
}

static int file_ended(sqlite3_vtab_cursor *base) {
    return ((FileCursor *)base)->ended;
}

static int file_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column) {
    Cell cell;
    Problem why;
    if (!station_file_cell(&((FileCursor *)base)->open->file, column, &cell, &why))
        return fail(base->pVtab, SQLITE_ERROR, &why);
    if (cell.type == CELL_INTEGER)
        sqlite3_result_int64(context, cell.integer);
    else if (cell.type == CELL_REAL)
        sqlite3_result_double(context, cell.real);
    else if (cell.type == CELL_TEXT)
        sqlite3_result_text(context, cell.text.text, (int)cell.text.length, SQLITE_TRANSIENT);
    return SQLITE_OK;
}

static int file_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid) {
    *rowid = ((FileCursor *)base)->open->file.line;
    return SQLITE_OK;
}

static const sqlite3_module module = {
    .xCreate = file_create,
    .xConnect = file_connect,
    .xBestIndex = file_plan,
    .xDisconnect = file_disconnect,
    .xDestroy = file_disconnect,
    .xOpen = file_open,
    .xClose = file_close,
    .xFilter = file_filter,
    .xNext = file_next,
    .xEof = file_ended,
    .xColumn = file_column,
    .xRowid = file_rowid,
};

static const Function functions[] = {
    {module_name,
     "path [, separator=, decimal=, header=, skip=, encoding=, missing=, sheet=, member=]",
     "A virtual table over a station's text, gzip, zip or xlsx file, as it was downloaded or "
     "saved.",
     "CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/dubai-sharjah.csv')",
     .module = &module},
};

const FunctionGroup file_functions = {functions, COUNT_OF(functions)};
