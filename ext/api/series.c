// A value for every row or every day, as two table-valued functions on one engine.
//     SELECT day, radiation, low, high, source FROM solar_series('observations');
#include "api/groups.h"
#include "api/series_columns.h"
#include "base/memory.h"
#include "study/calendar_rows.h"

static StudyOutcome fill_one(void *state) {
    SeriesCursor *cursor = state;
    Study *study = &cursor->base.stations.study;
    if (study->choices.kind == STUDY_SERIES && !calendar_rows_make(study, cursor->almanac))
        return STUDY_NO_MEMORY;
    cursor->base.rows = study->record.count;
    return series_make(&cursor->series, study, &cursor->network);
}

static int fill_next(TableQuery *query) {
    Stations *stations = &((StudyCursor *)query->cursor)->stations;
    stations->kind = STUDY_FILL;
    stations->keeps_labels = true;
    return study_next_row(query, fill_one);
}

static void find_spare_columns(Stations *stations, const TableQuery *query) {
    const Variables for_et0 = ONLY(WIND) | ONLY(DEWPOINT) | ONLY(HUMIDITY_MAX) | ONLY(HUMIDITY_MIN);
    stations->spare = (table_uses(query, SERIES_ET0) ? 0 : for_et0) |
                      (table_uses(query, SERIES_DIFFUSE) ? 0 : ONLY(DIFFUSE)) |
                      (json_given(stations->options.choices.models) ? ONLY(PRECIPITATION) : 0);
    stations->spare &= ~stations->options.named;
    stations->spare_longitude =
        !table_uses(query, SERIES_LONGITUDE) && !stations_are_a_network(stations);
}

// The first pass over the table, which only a table of stations with longitudes needs.
static int gather_network(SeriesCursor *cursor, TableQuery *query) {
    Stations *stations = &cursor->base.stations;
    int result = stations_start_census(stations, query);
    while (result == SQLITE_OK && (result = stations_next(stations, query)) == SQLITE_ROW)
        result = calendar_rows_make(&stations->study, cursor->almanac) &&
                         network_add(&cursor->network, &stations->study)
                     ? SQLITE_OK
                     : SQLITE_NOMEM;
    return result == SQLITE_DONE ? stations_rewind(stations, query) : result;
}

static int series_next(TableQuery *query) {
    SeriesCursor *cursor = query->cursor;
    Stations *stations = &cursor->base.stations;
    if (!cursor->almanac) {
        cursor->almanac = &query->connection->almanac;
        stations->kind = STUDY_SERIES;
        int result = stations_open(stations, query);
        if (result != SQLITE_OK)
            return result;
        find_spare_columns(stations, query);
        result = stations_are_a_network(stations) ? gather_network(cursor, query) : SQLITE_OK;
        if (result != SQLITE_OK)
            return result;
    }
    return study_next_row(query, fill_one);
}

// The network is kept, so that a join does not gather it again for every station.
static int series_rewind(TableQuery *query) {
    StudyCursor *cursor = query->cursor;
    cursor->row = cursor->rows = 0;
    return stations_rewind(&cursor->stations, query);
}

static void series_close(void *state) {
    SeriesCursor *cursor = state;
    stations_close(&cursor->base.stations);
    series_free(&cursor->series);
    network_free(&cursor->network);
}

static const Table fill = {
    "station, day, radiation REAL, source TEXT, low REAL, high REAL, note TEXT",
    STUDY_TABLE,
    .cursor_size = sizeof(SeriesCursor),
    fill_next,
    fill_column,
    series_close};
static const Table series = {
    "station, day, radiation REAL, low REAL, high REAL, source TEXT, model TEXT, note TEXT, "
    "clear_sky REAL, diffuse REAL, et0 REAL",
    STUDY_TABLE,
    .extra_columns = "latitude REAL, longitude REAL, elevation REAL, error REAL, lasting_error "
                     "REAL, caution TEXT",
    sizeof(SeriesCursor),
    series_next,
    series_column,
    series_close,
    .rewind = series_rewind};

static const Function functions[] = {
    {"solar_series", "table [, options]",
     "A table of the best radiation for every calendar day, with 90% intervals, diffuse and et0.",
     "SELECT station, day, radiation, low, high, source FROM solar_series('observations')",
     .module = &table_module, .table = &series},
    {"solar_fill", "table [, options]",
     "A table of every day's radiation, measured or estimated, with 90% intervals.",
     "SELECT * FROM solar_fill('observations') WHERE source <> 'measured'", .module = &table_module,
     .table = &fill},
};

const FunctionGroup series_functions = {functions, COUNT_OF(functions)};
