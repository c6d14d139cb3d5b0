// A value for every row or every day, as two table-valued functions on one engine.
//     SELECT day, radiation, low, high, source FROM solar_series('observations');
#include "api/groups.h"
#include "api/series_columns.h"
#include "base/memory.h"

static int fill_next(TableQuery *query) {
    Stations *stations = &((StudyCursor *)query->cursor)->stations;
    stations->kind = STUDY_FILL;
    stations->keeps_labels = true;
    return study_next_row(query, series_cursor_make);
}

static int open_series(SeriesCursor *cursor, TableQuery *query) {
    const SeriesUses uses = {.et0 = table_uses(query, SERIES_ET0),
                             .diffuse = table_uses(query, SERIES_DIFFUSE),
                             .longitude = table_uses(query, SERIES_LONGITUDE)};
    return series_cursor_open(cursor, query, STUDY_SERIES, uses);
}

static int series_next(TableQuery *query) {
    SeriesCursor *cursor = query->cursor;
    const int result = cursor->almanac ? SQLITE_OK : open_series(cursor, query);
    return result == SQLITE_OK ? study_next_row(query, series_cursor_make) : result;
}

static const Table fill = {
    .columns = "station, day, radiation REAL, source TEXT, low REAL, high REAL, note TEXT",
    STUDY_TABLE,
    .cursor_size = sizeof(SeriesCursor),
    .next = fill_next,
    .column = fill_column,
    .close = series_cursor_close};
static const Table series = {
    .columns = "station, day, radiation REAL, low REAL, high REAL, source TEXT, model TEXT, "
               "note TEXT, clear_sky REAL, diffuse REAL, et0 REAL",
    STUDY_TABLE,
    .extra_columns = "latitude REAL, longitude REAL, elevation REAL, error REAL, "
                     "lasting_error REAL, caution TEXT",
    .cursor_size = sizeof(SeriesCursor),
    .next = series_next,
    .column = series_column,
    .close = series_cursor_close,
    .rewind = series_cursor_rewind};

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
