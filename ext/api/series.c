// A value for every row or every day, as two table-valued functions on one engine.
//     SELECT day, radiation, low, high, source FROM solar_series('observations');
#include "study/series.h"
#include "api/groups.h"
#include "api/stations.h"
#include "base/memory.h"
#include "study/calendar_rows.h"

typedef struct {
    StudyCursor base;
    Almanac *almanac;
    Series series;
    Network network;
} SeriesCursor;

// clang-format off
typedef enum {
    SERIES_STATION, SERIES_DAY, SERIES_RADIATION, SERIES_LOW, SERIES_HIGH, SERIES_SOURCE, SERIES_MODEL, SERIES_NOTE,
    SERIES_CLEAR_SKY, SERIES_DIFFUSE, SERIES_ET0,
    SERIES_LATITUDE, SERIES_LONGITUDE, SERIES_ELEVATION, SERIES_ERROR, SERIES_LASTING_ERROR, SERIES_CAUTION
} SeriesColumn;
// clang-format on

static StudyOutcome fill_one(void *state) {
    SeriesCursor *cursor = state;
    Study *study = &cursor->base.stations.study;
    if (study->choices.kind == STUDY_SERIES && !calendar_rows_make(study, cursor->almanac))
        return STUDY_NO_MEMORY;
    cursor->base.rows = study->count;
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

static void fill_column(Call *call, const void *state, int column) {
    enum { STATION, DAY, VALUE, SOURCE, LOW, HIGH, NOTE };
    const SeriesCursor *cursor = state;
    const Estimate *row = &cursor->series.rows[cursor->base.row];
    if (column == STATION || column == DAY) {
        give_value(call, column == DAY ? cursor->base.stations.labels[cursor->base.row]
                                       : cursor->base.stations.station);
    } else if (column == SOURCE) {
        give_word(call, row->model                       ? row->model->name
                        : row->origin == ORIGIN_MEASURED ? "measured"
                                                         : NULL);
    } else if (column == NOTE) {
        Message note;
        note.text[0] = '\0';
        series_note(&cursor->series, cursor->base.row, &note);
        give_unless_empty(call, note.text);
    } else {
        give_number(call, column == VALUE ? row->radiation
                          : column == LOW ? row->interval.low
                                          : row->interval.high);
    }
}

static void give_period(Call *call, Period period) {
    char text[DATE_TEXT_SIZE];
    if (period.first_day == 0)
        return;
    if (period.year == 0 && !period_is_month(period)) {
        sqlite3_result_int(call->context, period.first_day);
    } else if (period.year == 0) {
        format_text(text, sizeof text, "%.*s", 3, calendar_month_name(period.month));
        give_text(call, text);
    } else {
        calendar_write(period_date(period), text);
        sqlite3_result_text(call->context, text, period_is_month(period) ? 7 : 10,
                            SQLITE_TRANSIENT);
    }
}

static double vapour_of(const Day *day) {
    return vapour_pressure_best(day_value(day, TMAX), day_value(day, TMIN),
                                day_value(day, DEWPOINT), day_value(day, HUMIDITY_MAX),
                                day_value(day, HUMIDITY_MIN), day_value(day, HUMIDITY));
}

static bool has_et0(const Day *day, const Estimate *row) {
    return has_all(day->valid, TEMPERATURE_RANGE) && !isnan(row->radiation);
}

static void give_series_note(Call *call, const SeriesCursor *cursor, const Day *day,
                             const Estimate *row) {
    Message note;
    note.text[0] = '\0';
    if (day->has_rivals)
        message_append(&note, "the day has duplicates that differ, and their mean was used");
    if (day_is_placed(day) && day->given & ~day->valid & ONLY(RADIATION))
        message_append(&note, "%sthe measurement is impossible, and was set aside",
                       note_joint(&note));
    series_note(&cursor->series, cursor->base.row, &note);
    const bool no_wind = !(day->valid & ONLY(WIND)),
               no_humidity = has_et0(day, row) && isnan(vapour_of(day));
    if (has_et0(day, row) && (no_wind || no_humidity))
        message_append(&note, "%set0 takes FAO's default %s", note_joint(&note),
                       !no_humidity ? "wind"
                       : no_wind    ? "humidity and wind"
                                    : "humidity");
    give_unless_empty(call, note.text);
}

static void give_caution(Call *call, const Estimate *row) {
    Message caution;
    caution.text[0] = '\0';
    series_remark(row, &caution);
    give_unless_empty(call, caution.text);
}

// A measured one is kept, if the radiation can hold it.
static double diffuse_of(Day day, const Estimate *row, Almanac *almanac) {
    if (day_value(&day, DIFFUSE) <= row->radiation)
        return day.values[DIFFUSE];
    day.values[RADIATION] = row->radiation;
    day_check(&day, ONLY(RADIATION), almanac);
    return diffuse_radiation(diffuse_usual(day.period), &day);
}

static double series_number(const SeriesCursor *cursor, const Day *day, const Estimate *row,
                            SeriesColumn column) {
    const double elevation = day_value(day, ELEVATION);
    switch (column) {
    case SERIES_RADIATION:
        return row->radiation;
    case SERIES_LOW:
        return row->interval.low;
    case SERIES_HIGH:
        return row->interval.high;
    case SERIES_CLEAR_SKY:
        return clear_sky_radiation(day->sun.extraterrestrial, isnan(elevation) ? 0 : elevation);
    case SERIES_DIFFUSE:
        return diffuse_of(*day, row, cursor->almanac);
    case SERIES_ET0:
        return !has_et0(day, row)
                   ? NO_NUMBER
                   : reference_evapotranspiration(cursor->almanac, day->latitude, day->period,
                                                  (Weather){row->radiation, day->values[TMAX],
                                                            day->values[TMIN], elevation,
                                                            day_value(day, WIND), vapour_of(day)});
    case SERIES_LATITUDE:
        return day->latitude;
    case SERIES_LONGITUDE:
        return cursor->series.study->longitude;
    case SERIES_ELEVATION:
        return elevation;
    default:
        return column == SERIES_ERROR ? row->error : row->lasting_error;
    }
}

static void series_column(Call *call, const void *state, int column) {
    static const char *const sources[] = {NULL,      "measured", "station",
                                          "network", "world",    "climate"};
    const SeriesCursor *cursor = state;
    const Day *day = &cursor->series.study->days[cursor->base.row];
    const Estimate *row = &cursor->series.rows[cursor->base.row];
    if (column == SERIES_STATION)
        give_value(call, cursor->base.stations.station);
    else if (column == SERIES_DAY)
        give_period(call, day->period);
    else if (column == SERIES_SOURCE)
        give_word(call, sources[row->origin]);
    else if (column == SERIES_MODEL)
        give_word(call, row->model ? row->model->name : NULL);
    else if (column == SERIES_NOTE)
        give_series_note(call, cursor, day, row);
    else if (column == SERIES_CAUTION)
        give_caution(call, row);
    else
        give_number(call, series_number(cursor, day, row, (SeriesColumn)column));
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
