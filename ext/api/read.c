// Any record as rows in the standard units, and how its columns were understood.
//     SELECT * FROM solar_read('downloads/*.csv');
#include "api/groups.h"
#include "api/interrupt.h"
#include "api/read_table.h"
#include "reading/reader.h"

typedef struct {
    Reader reader;
    TableHost host;
    bool is_open;
    size_t part; // solar_columns is at this column of this part;
    int column;  // one past the last stands for the part as a whole
} Cursor;

static int failure(const Cursor *cursor) {
    return interrupted(cursor->reader.intake.interrupt) ? SQLITE_INTERRUPT
           : cursor->host.result != SQLITE_OK           ? cursor->host.result
                                                        : SQLITE_ERROR;
}

static bool open_source(Cursor *cursor, TableQuery *query) {
    Span source = {NULL, 0}, options = {NULL, 0};
    cursor->is_open = true;
    cursor->host.query = query;
    cursor->reader.tables = (Tables){grid_of_table, &cursor->host};
    cursor->reader.intake.interrupt = interrupt_of(query->user_db);
    query->why = (Message){"", false};
    if ((query->arguments[0] && !value_text(query->arguments[0], "source", &source, &query->why)) ||
        (query->arguments[1] && !value_text(query->arguments[1], "options", &options, &query->why)))
        return false;
    if (source.length == 0 || strlen(source.text) != source.length)
        return message_set(
            &query->why,
            "the first argument must be a file, a folder, a pattern or 'table:name', as text");
    return reader_open(&cursor->reader, source.text, options.text ? options : span_of(""),
                       &query->why);
}

static int read_next(TableQuery *query) {
    Cursor *cursor = query->cursor;
    if (!cursor->is_open &&
        !(open_source(cursor, query) && reader_check(&cursor->reader, &query->why)))
        return failure(cursor);
    const FileStep step = reader_next(&cursor->reader, &query->why);
    return step == FILE_ROW ? SQLITE_ROW : step == FILE_ENDED ? SQLITE_DONE : failure(cursor);
}

// A period without a year is a month's name, or the number of a day.
static void give_period(Call *call, Period period) {
    char text[DATE_TEXT_SIZE];
    if (period.year != 0) {
        calendar_write(period_date(period), text);
        text[period_is_month(period) ? 7 : 10] = '\0';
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

// The columns that a part shows: those of the file itself, unless its variables had rows.
static const Grid *shown_grid(const Part *part) {
    return grid_has_selector(part->grid) ? part->grid : grid_beneath(part->grid);
}

static int columns_next(TableQuery *query) {
    Cursor *cursor = query->cursor;
    cursor->column = cursor->is_open ? cursor->column + 1 : 0;
    if (!cursor->is_open && !open_source(cursor, query))
        return failure(cursor);
    for (; cursor->part < cursor->reader.parts.count; cursor->part++, cursor->column = 0) {
        Part *part = &cursor->reader.parts.parts[cursor->part];
        if (part->has_plan && !part->grid && !reader_open_part(&cursor->reader, part, &query->why))
            return failure(cursor);
        const int width = part->has_plan ? shown_grid(part)->width : 0;
        const bool has_remark = part->plan.problem.text[0] && !part->plan.is_blamed &&
                                !(part->has_plan && part->is_passed_over);
        if (cursor->column < width + has_remark)
            return SQLITE_ROW;
        reader_close_part(part);
    }
    return SQLITE_DONE;
}

static void give_unit(Call *call, const Plan *plan, const Column *column) {
    Message units = {"", false};
    const bool has_several = plan_has(plan, ROLE_UNIT_SYSTEM) &&
                             strcmp(column->units[0].name, column->units[1].name) != 0;
    for (int system = 0; system < UNIT_SYSTEMS; system++)
        if (has_several ? system == 0 || strcmp(column->units[system].name,
                                                column->units[system - 1].name) != 0
                        : system == plan->system)
            message_append(&units, "%s%s", units.text[0] ? " or " : "", column->units[system].name);
    if (units.text[0] && column->role != NO_ROLE)
        give_text(call, units.text);
}

static void columns_column(Call *call, const void *state, int index) {
    enum { FILE_NAME, NAME, VARIABLE, UNIT, REASON };
    const Cursor *cursor = state;
    const Part *part = &cursor->reader.parts.parts[cursor->part];
    const Grid *grid = part->has_plan ? shown_grid(part) : NULL;
    if (index == FILE_NAME || !grid || cursor->column == grid->width) {
        if (index == FILE_NAME || index == REASON)
            give_text(call, index == REASON ? part->plan.problem.text : part->name);
        return;
    }
    const Column *column =
        &part->plan.columns[grid == part->grid ? cursor->column
                                               : grid_column_above(part->grid, cursor->column)];
    const Role role = column->role;
    if (index == NAME)
        give_text(call, grid->headings[cursor->column].name);
    else if (index == VARIABLE && role != NO_ROLE && role != ROLE_VALUE)
        give_text(call, role_name(role >= ROLE_DATE && role <= ROLE_MINUTE ? ROLE_DAY : role));
    else if (index == UNIT)
        give_unit(call, &part->plan, column);
    else if (index == REASON)
        give_text(call, column->reason);
}

static void close_cursor(void *state) {
    reader_close(&((Cursor *)state)->reader);
}

#define SOURCE .arguments = "source, options", .reads_data = true, .cursor_size = sizeof(Cursor)

static const Table rows = {"station, day, latitude REAL, longitude REAL, elevation REAL, radiation "
                           "REAL, sunshine REAL, tmax REAL, tmin REAL, tmean REAL, "
                           "humidity REAL, cloud REAL, precipitation REAL, wind REAL, dewpoint "
                           "REAL, humidity_max REAL, humidity_min REAL, diffuse REAL",
                           SOURCE, read_next, read_column, close_cursor};
static const Table columns = {"file TEXT, name TEXT, variable TEXT, unit TEXT, reason TEXT", SOURCE,
                              columns_next, columns_column, close_cursor};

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
