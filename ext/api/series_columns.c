#include "api/series_columns.h"

#include "study/derived.h"

void fill_column(Call *call, const void *state, int column) {
    enum { STATION, DAY, VALUE, SOURCE, LOW, HIGH, NOTE };
    const SeriesCursor *cursor = state;
    const Estimate *row = &cursor->series.rows[cursor->base.row];
    if (column == STATION || column == DAY) {
        give_value(call, column == DAY ? cursor->base.stations.labels[cursor->base.row]
                                       : cursor->base.stations.station);
    } else if (column == SOURCE) {
        give_word(call, row->model                       ? row->model->name
                        : row->source == SOURCE_MEASURED ? "measured"
                                                         : NULL);
    } else if (column == NOTE) {
        Message note;
        note.text[0] = '\0';
        series_append_note(&cursor->series, cursor->base.row, &note);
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

static void give_series_note(Call *call, const SeriesCursor *cursor, const Day *day,
                             const Estimate *row) {
    Message note;
    note.text[0] = '\0';
    if (!day_is_placed(day))
        message_append(&note, "the row has no %s", day->period.first_day ? "latitude" : "day");
    else if (day->merges_differing_rows)
        message_append(&note, "the day has duplicates that differ, and their mean was used");
    if (day_is_placed(day) && day->given & ~day->valid & ONLY(RADIATION))
        message_append(&note, "%sthe measurement is impossible, and was set aside",
                       note_joint(&note));
    series_append_note(&cursor->series, cursor->base.row, &note);
    const char *defaults = derived_et0_defaults(day, row->radiation);
    if (defaults)
        message_append(&note, "%set0 takes FAO's default %s", note_joint(&note), defaults);
    give_unless_empty(call, note.text);
}

static void give_caution(Call *call, const Estimate *row) {
    Message caution;
    caution.text[0] = '\0';
    estimate_append_caution(row, &caution);
    give_unless_empty(call, caution.text);
}

static double series_number(const SeriesCursor *cursor, const Day *day, const Estimate *row,
                            SeriesColumn column) {
    switch (column) {
    case SERIES_RADIATION:
        return row->radiation;
    case SERIES_LOW:
        return row->interval.low;
    case SERIES_HIGH:
        return row->interval.high;
    case SERIES_CLEAR_SKY:
        return derived_clear_sky(day);
    case SERIES_DIFFUSE:
        return derived_diffuse(day, row->radiation, cursor->almanac);
    case SERIES_ET0:
        return derived_et0(day, row->radiation, cursor->almanac);
    case SERIES_LATITUDE:
        return day->latitude;
    case SERIES_LONGITUDE:
        return cursor->series.study->longitude;
    case SERIES_ELEVATION:
        return day_value(day, ELEVATION);
    default:
        return column == SERIES_ERROR ? row->error : row->lasting_error;
    }
}

void series_column(Call *call, const void *state, int column) {
    const SeriesCursor *cursor = state;
    const Day *day = &cursor->series.study->record.days[cursor->base.row];
    const Estimate *row = &cursor->series.rows[cursor->base.row];
    if (column == SERIES_STATION)
        give_value(call, cursor->base.stations.station);
    else if (column == SERIES_DAY)
        give_period(call, day->period);
    else if (column == SERIES_SOURCE)
        give_word(call, value_source_name(row->source));
    else if (column == SERIES_MODEL)
        give_word(call, row->model ? row->model->name : NULL);
    else if (column == SERIES_NOTE)
        give_series_note(call, cursor, day, row);
    else if (column == SERIES_CAUTION)
        give_caution(call, row);
    else
        give_number(call, series_number(cursor, day, row, (SeriesColumn)column));
}
