#include "api/series_cursor.h"

#include "study/calendar_rows.h"

static void find_spare_columns(Stations *stations, SeriesUses uses) {
    Variables spare = 0;
    if (!uses.et0)
        spare |= ONLY(WIND) | ONLY(DEWPOINT) | ONLY(HUMIDITY_MAX) | ONLY(HUMIDITY_MIN);
    if (!uses.diffuse)
        spare |= ONLY(DIFFUSE);
    if (json_given(stations->options.choices.models))
        spare |= ONLY(PRECIPITATION);
    stations->spare = spare & ~stations->options.named;
    stations->spare_longitude = !uses.longitude && !stations_are_a_network(stations);
}

// The first pass over the table, which only a table of stations with longitudes needs.
static int gather_network(SeriesCursor *cursor, TableQuery *query) {
    Stations *stations = &cursor->base.stations;
    int result = stations_start_first_pass(stations, query);
    if (result == SQLITE_OK)
        result = stations_next(stations, query);
    for (; result == SQLITE_ROW; result = stations_next(stations, query))
        if (!calendar_rows_make(&stations->study, cursor->almanac) ||
            !network_add(&cursor->network, &stations->study))
            return SQLITE_NOMEM;
    return result == SQLITE_DONE ? stations_rewind(stations, query) : result;
}

int series_cursor_open(SeriesCursor *cursor, TableQuery *query, StudyKind kind, SeriesUses uses) {
    Stations *stations = &cursor->base.stations;
    cursor->almanac = &query->connection->almanac;
    stations->kind = kind;
    const int result = stations_open(stations, query);
    if (result != SQLITE_OK)
        return result;
    find_spare_columns(stations, uses);
    return stations_are_a_network(stations) ? gather_network(cursor, query) : SQLITE_OK;
}

StudyOutcome series_cursor_make(void *state) {
    SeriesCursor *cursor = state;
    Study *study = &cursor->base.stations.study;
    if (study->choices.kind == STUDY_SERIES && !calendar_rows_make(study, cursor->almanac))
        return STUDY_NO_MEMORY;
    cursor->base.rows = study->record.count;
    return series_make(&cursor->series, study, &cursor->network);
}

// The network is kept, so that a join does not gather it again for every station.
int series_cursor_rewind(TableQuery *query) {
    StudyCursor *cursor = query->cursor;
    cursor->row = cursor->rows = 0;
    return stations_rewind(&cursor->stations, query);
}

void series_cursor_close(void *state) {
    SeriesCursor *cursor = state;
    stations_close(&cursor->base.stations);
    series_free(&cursor->series);
    network_free(&cursor->network);
}
