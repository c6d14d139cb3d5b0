// Stage 1: lists the tables of a source, and opens each as cells.
#include "reading/source.h"

#include "reading/tables/file_table.h"
#include "reading/tables/wide_table.h"

bool table_list_find(TableList *list, const char *source, const FileOptions *options,
                     Problem *why) {
    const bool is_sql = span_starts_with(span_of(source), SQL_TABLE_PREFIX);
    list->source = source;
    if (!is_sql && !inputs_find(source, options, &list->inputs, why))
        return false;
    const size_t count = is_sql ? 1 : list->inputs.count;
    list->items = memory_array(count, sizeof *list->items);
    if (!list->items)
        return problem_no_memory(why);
    list->count = count;
    for (size_t i = 0; i < count; i++) {
        SourceTable *table = &list->items[i];
        table->number = (int)i;
        table->input = is_sql ? NULL : &list->inputs.items[i];
        table->name = is_sql ? source : table->input->name;
        table->row_count = -1;
    }
    return true;
}

void table_list_free(TableList *list) {
    for (size_t i = 0; i < list->count; i++) {
        source_close_table(&list->items[i]);
        schema_free(&list->items[i].schema);
    }
    memory_free(list->items);
    inputs_free(&list->inputs);
}

bool source_open_table(const Source *source, SourceTable *table, const FileOptions *options,
                       Problem *why) {
    if (table->input)
        table->cells =
            file_table_open(table->input, options, source->interrupt, &table->is_prose, why);
    else
        table->cells = source->sql_tables.open(source->sql_tables.host, table->name, options, why);
    return table->cells != NULL;
}

bool source_reopen_table(const Source *source, SourceTable *table, Problem *why) {
    const Schema *schema = &table->schema;
    table->memory.placed_station = NULL; // The last reading may have ended under a later preamble.
    if (table->cells)
        return cells_rewind(table->cells, why);
    if (!source_open_table(source, table, &source->options.file, why))
        return false;
    if (schema->is_unfolded && !wide_table_unfold(&table->cells, schema->publisher, why))
        return false;
    return table->cells->width == schema->width ||
           problem_set(why, "'%s' changed while it was being read", table->name);
}

void source_close_table(SourceTable *table) {
    if (table->cells)
        table->cells->close(table->cells);
    table->cells = NULL;
}

void source_close(Source *source) {
    table_list_free(&source->tables);
    station_list_free(&source->stations);
    station_list_free(&source->given_places);
    station_list_free(&source->listed_places);
}
