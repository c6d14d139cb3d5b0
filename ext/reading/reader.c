// Takes a source to standard rows. These are the stages, and what each passes on:
//
//   1. Open      source.c             Each file, sheet or SQL table becomes a CellTable.
//   2. Identify  columns/identify.c   Its names, first rows and preamble give a Schema: the
//                                     publisher, the site, and the role of each column.
//   3. Select    selection.c          Records are told from notes and from lists of positions.
//   4. Scan      scan/scan.c          Whole columns complete the Schema: the order of the dates,
//                                     the time step and the units.
//   5. Convert   rows/standard_row.c  The Schema turns a row of cells into a standard Row.
//   6. Join      days/join.c          A station's Rows become its days, where they are a logger's
//                                     readings or come from several tables.
//
// reader_open() runs the first four, whose result solar_columns shows. A doubt does not stop them,
// but is kept in the Schema. reader_next() runs the last two.
#include "reading/reader.h"

#include "reading/columns/identify.h"
#include "reading/days/join.h"
#include "reading/positions.h"
#include "reading/rows/row_station.h"
#include "reading/rows/standard_row.h"
#include "reading/scan/scan.h"
#include "reading/selection.h"

// What is wrong with one file is kept for later, so that the others can still be shown. False if
// the reading cannot go on at all.
static bool keep_problem(const Source *source, SourceTable *table, const Problem *why) {
    table->schema.problem = *why;
    table->schema.is_problem_of_column = false;
    return table->input && !problem_is_memory(why) && !interrupted(source->interrupt);
}

// Only one table is open at a time, so that memory does not grow with their number.
static void close_unless_alone(const Source *source, SourceTable *table) {
    if (source->tables.count > 1)
        source_close_table(table);
}

static bool identify_table(Source *source, SourceTable *table, Problem *why) {
    const ReadOptions *options = &source->options;
    if (!source_open_table(source, table, &options->file, why) ||
        !identify_columns(&table->schema, &table->cells, options, &source->listed_places, why)) {
        table->is_passed_over = selection_can_do_without(source, table);
        return false;
    }
    return selection_judge_table(source, table, why);
}

static bool identify_tables(Source *source, Problem *why) {
    for (size_t i = 0; i < source->tables.count; i++) {
        SourceTable *table = &source->tables.items[i];
        if (interrupted(source->interrupt))
            return problem_set(why, "interrupted");
        table->has_schema = identify_table(source, table, why);
        if (!table->has_schema && !keep_problem(source, table, why))
            return false;
        close_unless_alone(source, table);
    }
    return true;
}

static bool scan_tables(Reader *reader, Problem *why) {
    Source *source = &reader->source;
    const bool has_several = selection_count_records(&source->tables) > 1;
    reader->is_joined = has_several;
    for (size_t i = 0; i < source->tables.count; i++) {
        SourceTable *table = &source->tables.items[i];
        if (!table->has_schema || table->is_passed_over)
            continue;
        const bool ok =
            source_reopen_table(source, table, why) && scan_table(source, table, has_several, why);
        if (!ok && !keep_problem(source, table, why))
            return false;
        reader->is_joined |= schema_rows_must_wait(&table->schema);
        close_unless_alone(source, table);
    }
    return true;
}

bool reader_open(Reader *reader, const char *source_name, Span options, Problem *why) {
    Source *source = &reader->source;
    if (!read_options_parse(options, &source->options, why))
        return false;
    if (!positions_read_given(source, why))
        return false;
    if (!table_list_find(&source->tables, source_name, &source->options.file, why))
        return false;
    if (!identify_tables(source, why))
        return false;
    positions_name_stations(&source->tables);
    if (!scan_tables(reader, why))
        return false;
    selection_check_together(source);
    return true;
}

bool reader_check(const Reader *reader, Problem *why) {
    return selection_can_be_read(&reader->source.tables, why);
}

static bool make_days(Reader *reader, Station *station, Problem *why) {
    reader->station = station;
    reader->days_given = 0;
    return join_days(&reader->source, station, &reader->days, why);
}

static bool keep_waiting(Reader *reader, Station *station, Problem *why) {
    if (station->number < reader->first_waiting)
        reader->first_waiting = station->number;
    if (station->number >= reader->end_waiting)
        reader->end_waiting = station->number + 1;
    return rows_add(&station->waiting, &reader->latest) || problem_no_memory(why);
}

// Once a table has ended, makes the days of the next station that no later table has. If there is
// none, it moves on to the next table.
static bool finish_table(Reader *reader, Problem *why) {
    Source *source = &reader->source;
    const bool is_last_table = reader->table + 1 == source->tables.count;
    while (reader->next_waiting < reader->end_waiting) {
        Station *station = source->stations.items[reader->next_waiting++];
        const bool is_complete = is_last_table || (station->last_table <= (int)reader->table &&
                                                   !source->has_new_stations);
        if (station->waiting.count > 0 && is_complete)
            return make_days(reader, station, why);
    }
    while (reader->first_waiting < reader->end_waiting &&
           source->stations.items[reader->first_waiting]->waiting.count == 0)
        reader->first_waiting++;
    source_close_table(&source->tables.items[reader->table++]);
    reader->has_table_ended = false;
    reader->rows_read = 0;
    return true;
}

static FileStep next_cells(Reader *reader, SourceTable *table, Problem *why) {
    if (table->is_passed_over)
        return FILE_ENDED;
    if (reader->rows_read == 0 && !source_reopen_table(&reader->source, table, why))
        return FILE_FAILED;
    if (reader->rows_read == table->row_count) // A logger may have added rows since the scan.
        return FILE_ENDED;
    reader->rows_read++;
    return cells_next(table->cells, why);
}

// Reads one row. *is_ready says whether it can be given as it is.
static bool convert_row(Reader *reader, bool *is_ready, Problem *why) {
    Source *source = &reader->source;
    SourceTable *table = &source->tables.items[reader->table];
    const FileStep step = next_cells(reader, table, why);
    if (step != FILE_ROW) {
        reader->has_table_ended = step == FILE_ENDED;
        reader->next_waiting = reader->first_waiting;
        return reader->has_table_ended;
    }
    Station *station = NULL;
    bool is_record = false;
    if (!row_station(source, table, &station, why))
        return false;
    if (!station)
        return true;
    if (!standard_row(source, table, station, &reader->latest, &is_record, why))
        return false;
    reader->station = station;
    if (!reader->is_joined) {
        *is_ready = is_record;
        return true;
    }
    if (is_record && !keep_waiting(reader, station, why))
        return false;
    const bool is_last_row = !source->has_new_stations && station->last_table == table->number &&
                             station->last_row == reader->rows_read;
    return !is_last_row || make_days(reader, station, why);
}

FileStep reader_next(Reader *reader, Problem *why) {
    while (reader->days_given == reader->days.count) {
        if (reader->table == reader->source.tables.count)
            return FILE_ENDED;
        bool is_ready = false;
        const bool ok = reader->has_table_ended ? finish_table(reader, why)
                                                : convert_row(reader, &is_ready, why);
        if (!ok)
            return FILE_FAILED;
        if (is_ready) {
            reader->row = &reader->latest;
            return FILE_ROW;
        }
    }
    reader->row = &reader->days.items[reader->days_given++];
    return FILE_ROW;
}

void reader_close(Reader *reader) {
    source_close(&reader->source);
    memory_free(reader->days.items);
}
