// Stage 3: selects the tables that are records, and checks that they have what a record needs.
#include "reading/selection.h"

#include "reading/positions.h"
#include "reading/publishers/recognise.h"

enum { MOST_LISTED_COLUMNS = 12 }; // in a message

static void list_columns(const CellTable *cells, Problem *problem) {
    for (int i = 0; i < cells->width && i < MOST_LISTED_COLUMNS; i++)
        problem_append(problem, "%s'%.*s'", i ? ", " : "",
                       SPAN_SHOWN(span_of(cells->headings[i].name)));
    if (cells->width > MOST_LISTED_COLUMNS)
        problem_append(problem, " and %d more", cells->width - MOST_LISTED_COLUMNS);
}

// The first column that has numbers of no known variable.
static int find_unused_numbers(const Schema *schema) {
    if (schema_has(schema, ROLE_VALUE))
        return schema->column_of[ROLE_VALUE];
    for (int i = 0; i < schema->width; i++)
        if (schema->columns[i].role == NO_ROLE && schema->columns[i].first.holds == HOLDS_NUMBERS)
            return i;
    return NO_COLUMN;
}

// A record has dates. It also has a variable, unless it simply has no other numbers.
static void check_record(SourceTable *table) {
    Schema *schema = &table->schema;
    Problem *problem = &schema->problem;
    const bool has_weather = schema->variables & ~ONLY(ELEVATION);
    const int numbers = find_unused_numbers(schema);
    if (problem_is_set(problem))
        return;
    if (!schema_is_dated(schema)) {
        problem_set(problem, "'%s' has no column that is known as the date among ", table->name);
        list_columns(table->cells, problem);
        problem_advise(problem, "; name it with ", advice_column("day", "..."));
    } else if (!has_weather && numbers != NO_COLUMN) {
        problem_set(problem, "'%s' has no column that is known as a weather variable among ",
                    table->name);
        list_columns(table->cells, problem);
        problem_advise(problem, "; name one, such as ",
                       advice_column("radiation", table->cells->headings[numbers].name));
    }
}

static bool may_hold_weather(const Schema *schema) {
    for (int i = 0; i < schema->width; i++)
        if (role_is_weather(schema->columns[i].meaning.role))
            return true;
    return schema_has(schema, ROLE_VALUE) && schema_is_dated(schema);
}

// With {"columns":{"station":"file"}} each file or sheet is a station, unless a column has that
// name.
static void name_by_file(SourceTable *table, const ReadOptions *options) {
    Schema *schema = &table->schema;
    if (!span_matches(span_of(options->columns[ROLE_STATION]), "file") ||
        schema->is_named[ROLE_STATION])
        return;
    if (schema_has(schema, ROLE_STATION))
        schema_leave_out(schema, schema->column_of[ROLE_STATION], "the station is the file's name");
    site_set_station(&schema->site, cells_short_name(table->cells));
    schema->is_named[ROLE_STATION] = true;
}

bool selection_can_do_without(const Source *source, const SourceTable *table) {
    return source->tables.count > 1 && (table->is_prose || recognise_notes(table->name));
}

bool selection_judge_table(Source *source, SourceTable *table, Problem *why) {
    Schema *schema = &table->schema;
    check_record(table);
    name_by_file(table, &source->options);
    if (source->tables.count == 1 || (may_hold_weather(schema) && !recognise_notes(table->name)))
        return true;
    table->is_passed_over = true;
    const bool is_list = positions_are_listed(schema);
    if (is_list && !positions_read_list(table, &source->listed_places, why))
        return false;
    for (int i = 0; i < schema->width; i++)
        schema_leave_out(schema, i,
                         is_list ? "the file gives only the stations' positions"
                                 : "the file has none of the variables");
    return true;
}

size_t selection_count_records(const TableList *tables) {
    size_t count = 0;
    for (size_t i = 0; i < tables->count; i++)
        count += !tables->items[i].is_passed_over;
    return count;
}

// A sheet of monthly means beside the days that it sums up would be taken for more of the record.
static void check_months_beside_days(const TableList *tables) {
    SourceTable *monthly = NULL;
    const SourceTable *finer = NULL;
    for (SourceTable *table = tables->items; table < tables->items + tables->count; table++) {
        if (!table->has_schema || table->is_passed_over ||
            schema_has(&table->schema, ROLE_STATION) || table->schema.site.station[0])
            continue;
        if (table->schema.row_kind == ROWS_ARE_MONTHS)
            monthly = table;
        else
            finer = table;
    }
    if (!monthly || !finer)
        return;
    Problem *problem = &monthly->schema.problem;
    if (problem_is_set(problem) || problem_is_set(&finer->schema.problem))
        return;
    problem_set(problem, "'%s' has months and '%s' has days, of one station; read only one",
                monthly->name, finer->name);
    if (finer->input->sheet)
        problem_advise(problem, ", as with ", advice_text("sheet", span_of(finer->input->sheet)));
}

// A table that could not be opened may have the column too.
static bool may_have_named_column(const TableList *tables, Role role) {
    for (size_t i = 0; i < tables->count; i++)
        if (tables->items[i].schema.is_named[role] || tables->items[i].schema.width == 0)
            return true;
    return false;
}

// A column that the options name must be in some table.
static void check_named_columns(const TableList *tables, const ReadOptions *options) {
    SourceTable *first = &tables->items[0];
    Problem *problem = &first->schema.problem;
    for (Role role = 0; role < NO_ROLE; role++) {
        if (!options->columns[role][0] || may_have_named_column(tables, role))
            continue;
        problem_set(problem, "'%s' has no column '%s'", tables->source, options->columns[role]);
        problem_advise(problem, ", which ", advice_column(role_name(role), "..."));
        problem_append(problem, " names");
        if (first->cells && first->cells->width > 0) { // It has none if its unfolding failed.
            problem_append(problem, "; it has ");
            list_columns(first->cells, problem);
        }
        first->schema.is_problem_of_column = false;
        first->is_passed_over = false;
    }
}

void selection_check_together(Source *source) {
    check_months_beside_days(&source->tables);
    check_named_columns(&source->tables, &source->options);
}

bool selection_can_be_read(const TableList *tables, Problem *why) {
    // Where every table is passed over, the problem of any of them may say why.
    const bool has_record = selection_count_records(tables) > 0;
    for (size_t i = 0; i < tables->count; i++) {
        const SourceTable *table = &tables->items[i];
        if (problem_is_set(&table->schema.problem) && !(has_record && table->is_passed_over)) {
            *why = table->schema.problem;
            return false;
        }
    }
    return has_record ||
           problem_set(why, "'%s' has no file with a date and a weather variable", tables->source);
}
