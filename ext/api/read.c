// Any record as rows in the standard units, and how its columns were understood.
//     SELECT * FROM solar_read('downloads/*.csv');
#include "api/groups.h"
#include "api/interrupt.h"
#include "api/read_table.h"
#include "reading/reader.h"
#include "reading/tables/wide_table.h"

typedef struct {
    Reader reader;
    TableHost host;
    Problem problem;
    bool is_open;
    size_t table; // solar_columns is at this column of this table;
    int column;   // one past the last stands for the table as a whole
} Cursor;

// Puts the problem into words for whoever asked, and returns its result code.
static int fail(TableQuery *query) {
    const Cursor *cursor = query->cursor;
    const Spelling spelling = query->connection->serves_command ? SPELL_AS_COMMAND : SPELL_AS_JSON;
    problem_word(&cursor->problem, spelling, &query->why);
    if (interrupted(cursor->reader.source.interrupt))
        return SQLITE_INTERRUPT;
    return cursor->host.result != SQLITE_OK ? cursor->host.result : SQLITE_ERROR;
}

// An argument that is absent or NULL is empty.
static bool read_argument(sqlite3_value *argument, const char *name, Span *text, Problem *why) {
    *text = (Span){NULL, 0};
    if (argument && !value_text(argument, name, text, problem_plain(why)))
        return false;
    if (!text->text)
        *text = span_of("");
    return true;
}

static bool open_source(Cursor *cursor, TableQuery *query) {
    Problem *why = &cursor->problem;
    Span source, options;
    cursor->is_open = true;
    cursor->host.query = query;
    cursor->reader.source.sql_tables = (SqlTables){.open = read_table_open, .host = &cursor->host};
    cursor->reader.source.interrupt = interrupt_of(query->user_db);
    if (!read_argument(query->arguments[0], "source", &source, why) ||
        !read_argument(query->arguments[1], "options", &options, why))
        return false;
    if (source.length == 0 || strlen(source.text) != source.length)
        return problem_set(
            why, "the first argument must be a file, a folder, a pattern or 'table:name', as text");
    return reader_open(&cursor->reader, source.text, options, why);
}

static int read_next(TableQuery *query) {
    Cursor *cursor = query->cursor;
    if (!cursor->is_open) {
        if (!open_source(cursor, query) || !reader_check(&cursor->reader, &cursor->problem))
            return fail(query);
    }
    const FileStep step = reader_next(&cursor->reader, &cursor->problem);
    if (step == FILE_FAILED)
        return fail(query);
    return step == FILE_ROW ? SQLITE_ROW : SQLITE_DONE;
}

// A period without a year is a month's name, or the number of a day.
static void give_period(Call *call, Period period) {
    char text[DATE_TEXT_SIZE];
    if (period.year != 0) {
        calendar_write(period_date(period), text);
        if (period_is_month(period))
            text[strlen("2020-06")] = '\0';
        sqlite3_result_text(call->context, text, -1, SQLITE_TRANSIENT);
    } else if (period_is_month(period)) {
        give_text(call, calendar_month_name(period.month));
    } else if (period.first_day > 0) {
        sqlite3_result_int(call->context, period.first_day);
    }
}

static void give_station(Call *call, const Cell *key) {
    if (key->type == CELL_TEXT)
        sqlite3_result_text(call->context, key->text.text, (int)key->text.length, SQLITE_TRANSIENT);
    else if (key->type == CELL_INTEGER)
        sqlite3_result_int64(call->context, key->integer);
    else if (key->type == CELL_REAL)
        sqlite3_result_double(call->context, key->real);
}

static void read_column(Call *call, const void *state, int column) {
    enum { STATION, DAY, LATITUDE, LONGITUDE, FIRST_VARIABLE };
    static const Variable variables[] = {ELEVATION, RADIATION,    SUNSHINE,     TMAX,          TMIN,
                                         TMEAN,     HUMIDITY,     CLOUD,        PRECIPITATION, WIND,
                                         DEWPOINT,  HUMIDITY_MAX, HUMIDITY_MIN, DIFFUSE};
    const Reader *reader = &((const Cursor *)state)->reader;
    const Row *row = reader->row;
    if (column >= FIRST_VARIABLE)
        give_number(call, row->values[variables[column - FIRST_VARIABLE]]);
    else if (column >= LATITUDE)
        give_number(call, column == LATITUDE ? row->latitude : row->longitude);
    else if (column == DAY)
        give_period(call, row->period);
    else
        give_station(call, &reader->station->key);
}

// The columns that are shown: those of the file itself, unless its variables had rows.
static const CellTable *shown_cells(const SourceTable *table) {
    return wide_table_has_selector(table->cells) ? table->cells : wide_table_original(table->cells);
}

static int shown_width(const SourceTable *table) {
    return table->has_schema ? shown_cells(table)->width : 0;
}

// A problem has a row of its own, unless a column shows it or the table is known to be no record.
static bool has_problem_row(const SourceTable *table) {
    const bool is_known_notes = table->has_schema && table->is_passed_over;
    return problem_is_set(&table->schema.problem) && !table->schema.is_problem_of_column &&
           !is_known_notes;
}

static int columns_next(TableQuery *query) {
    Cursor *cursor = query->cursor;
    const Source *source = &cursor->reader.source;
    if (cursor->is_open)
        cursor->column++;
    else if (!open_source(cursor, query))
        return fail(query);
    for (; cursor->table < source->tables.count; cursor->table++) {
        SourceTable *table = &source->tables.items[cursor->table];
        const bool is_closed = table->has_schema && !table->cells;
        if (is_closed && !source_reopen_table(source, table, &cursor->problem))
            return fail(query);
        if (cursor->column < shown_width(table) + has_problem_row(table))
            return SQLITE_ROW;
        source_close_table(table);
        cursor->column = 0;
    }
    return SQLITE_DONE;
}

// Where each row states its own system of units, all that the column may have are listed.
static void give_unit(Call *call, const Schema *schema, const Column *column) {
    const Unit *units = column->units;
    Message names = {.text = ""};
    if (schema_has(schema, ROLE_UNIT_SYSTEM) && column_has_several_units(column)) {
        message_append(&names, "%s", units[0].name);
        for (int system = 1; system < UNIT_SYSTEMS; system++)
            if (!unit_is(&units[system], units[system - 1].name))
                message_append(&names, " or %s", units[system].name);
    } else {
        message_append(&names, "%s", units[schema->unit_system].name);
    }
    if (names.text[0] && column->role != NO_ROLE)
        give_text(call, names.text);
}

static void give_variable(Call *call, Role role) {
    if (role != NO_ROLE && role != ROLE_VALUE)
        give_text(call, role_name(role_is_time(role) ? ROLE_DAY : role));
}

// A reason is a value and no error, so its advice is JSON whoever asks.
static void give_problem(Call *call, const Problem *problem) {
    Message reason;
    problem_word(problem, SPELL_AS_JSON, &reason);
    sqlite3_result_text(call->context, reason.text, -1, SQLITE_TRANSIENT);
}

static void columns_column(Call *call, const void *state, int index) {
    enum { FILE_NAME, NAME, VARIABLE, UNIT, REASON };
    const Cursor *cursor = state;
    const SourceTable *table = &cursor->reader.source.tables.items[cursor->table];
    if (index == FILE_NAME) {
        give_text(call, table->name);
        return;
    }
    if (cursor->column == shown_width(table)) {
        if (index == REASON)
            give_problem(call, &table->schema.problem);
        return;
    }
    const CellTable *shown = shown_cells(table);
    const int place = shown == table->cells ? cursor->column
                                            : wide_table_column_from(table->cells, cursor->column);
    const Column *column = &table->schema.columns[place];
    if (index == NAME)
        give_text(call, shown->headings[cursor->column].name);
    else if (index == VARIABLE)
        give_variable(call, column->role);
    else if (index == UNIT)
        give_unit(call, &table->schema, column);
    else
        give_text(call, column->reason);
}

static void close_cursor(void *state) {
    reader_close(&((Cursor *)state)->reader);
}

#define SOURCE .arguments = "source, options", .reads_data = true, .cursor_size = sizeof(Cursor)

static const Table rows = {
    .columns = "station, day, latitude REAL, longitude REAL, elevation REAL, radiation "
               "REAL, sunshine REAL, tmax REAL, tmin REAL, tmean REAL, "
               "humidity REAL, cloud REAL, precipitation REAL, wind REAL, dewpoint "
               "REAL, humidity_max REAL, humidity_min REAL, diffuse REAL",
    SOURCE,
    .next = read_next,
    .column = read_column,
    .close = close_cursor};
static const Table columns = {.columns =
                                  "file TEXT, name TEXT, variable TEXT, unit TEXT, reason TEXT",
                              SOURCE,
                              .next = columns_next,
                              .column = columns_column,
                              .close = close_cursor};

static const Function functions[] = {
    {"solar_read", "source [, options]",
     "A table of any file, folder or table, with a row per station and day in the standard units.",
     "SELECT day, radiation, sunshine FROM solar_read('fixtures/files/knmi.txt')",
     .module = &table_module, .table = &rows},
    {"solar_columns", "source [, options]",
     "A table of how solar_read understands each column of a source.",
     "SELECT name, variable, unit, reason FROM solar_columns('fixtures/files/knmi.txt')",
     .module = &table_module, .table = &columns},
};

const FunctionGroup read_functions = {functions, COUNT_OF(functions)};
