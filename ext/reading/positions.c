// Gathers the positions of stations from tables that list them, and names stations by position.
#include "reading/positions.h"

#include "reading/columns/identify.h"
#include "reading/rows/row_station.h"

bool positions_are_listed(const Schema *schema) {
    return schema_has(schema, ROLE_STATION) &&
           (schema_has(schema, ROLE_LATITUDE) || schema_has(schema, ROLE_LONGITUDE) ||
            schema_has(schema, ELEVATION));
}

static bool read_position(const SourceTable *table, StationList *places, Problem *why) {
    Place place;
    if (!row_own_place(table, &place, why))
        return false;
    for (int i = 0; i < table->schema.width; i++) {
        const Column *column = &table->schema.columns[i];
        Cell key;
        if (column->role != ROLE_STATION && !(column->meaning.ideas & I_NAME))
            continue;
        if (!cells_as_written(table->cells, i, &key, why))
            return false;
        if (!station_list_put_place(places, &key, place))
            return problem_no_memory(why);
    }
    return true;
}

bool positions_read_list(const SourceTable *table, StationList *places, Problem *why) {
    for (;;) {
        const FileStep step = cells_next(table->cells, why);
        if (step != FILE_ROW)
            return step == FILE_ENDED;
        if (!read_position(table, places, why))
            return false;
    }
}

static bool read_given_lists(Source *source, TableList *lists, const ReadOptions *options,
                             Problem *why) {
    if (!table_list_find(lists, source->options.stations, &options->file, why))
        return false;
    bool has_list = false;
    for (SourceTable *table = lists->items; table < lists->items + lists->count; table++) {
        if (!source_open_table(source, table, &options->file, why) ||
            !identify_columns(&table->schema, &table->cells, options, &source->given_places, why))
            return false;
        if (positions_are_listed(&table->schema)) {
            has_list = true;
            if (!positions_read_list(table, &source->given_places, why))
                return false;
        }
        source_close_table(table);
    }
    return has_list || problem_set(why,
                                   "'%s', the option stations, must have a column station and one "
                                   "of latitude, longitude and elevation",
                                   lists->source);
}

bool positions_read_given(Source *source, Problem *why) {
    if (!source->options.stations[0])
        return true;
    // The user's options are about the record, so the lists are read with none.
    ReadOptions *no_options = memory_array(1, sizeof *no_options);
    if (!no_options)
        return problem_no_memory(why);
    read_options_start(no_options);
    TableList lists = {0};
    const bool ok = read_given_lists(source, &lists, no_options, why);
    table_list_free(&lists);
    memory_free(no_options);
    return ok;
}

static bool is_unnamed(const SourceTable *table) {
    const Schema *schema = &table->schema;
    return !table->is_passed_over && schema->publisher && !schema->site.station[0] &&
           !schema_has(schema, ROLE_STATION);
}

static bool unnamed_lie_apart(const TableList *tables) {
    const Place *first = NULL;
    for (size_t i = 0; i < tables->count; i++) {
        const Place *place = &tables->items[i].schema.site.place;
        if (!is_unnamed(&tables->items[i]) || isnan(place->latitude))
            continue;
        if (!first)
            first = place;
        if (places_differ(*place, *first))
            return true;
    }
    return false;
}

// The first schema whose preamble names a station; NULL if none does, or if they name several.
static const Schema *find_only_name(const TableList *tables) {
    const Schema *first = NULL;
    for (size_t i = 0; i < tables->count; i++) {
        const Schema *schema = &tables->items[i].schema;
        if (tables->items[i].is_passed_over || !schema->site.station[0])
            continue;
        if (!first)
            first = schema;
        if (strcmp(first->site.station, schema->site.station) != 0)
            return NULL;
    }
    return first;
}

void positions_name_stations(const TableList *tables) {
    const bool lie_apart = unnamed_lie_apart(tables);
    const Schema *named = find_only_name(tables);
    for (SourceTable *table = tables->items; table < tables->items + tables->count; table++) {
        Site *site = &table->schema.site;
        if (!is_unnamed(table))
            continue;
        const bool has_position = !isnan(site->place.latitude);
        const bool shares_publisher = named && publisher_is_known(named->publisher) &&
                                      named->publisher == table->schema.publisher;
        if (has_position && lie_apart)
            station_name_of_place(site->place, site->station);
        else if (!has_position && shares_publisher)
            site_set_station(site, span_of(named->site.station));
    }
}
