// The series summed over years and months, with intervals.
//     SELECT period, total, low, high FROM solar_totals('observations');
#include "api/groups.h"
#include "api/series_cursor.h"
#include "base/memory.h"
#include "study/total_sources.h"

typedef struct {
    SeriesCursor series;
    TotalsRequest request;
    Totals totals;
} TotalsCursor;

// clang-format off
typedef enum {
    TOTALS_STATION, TOTALS_PERIOD, TOTALS_DAYS, TOTALS_MEASURED, TOTALS_RADIATION, TOTALS_TOTAL,
    TOTALS_LOW, TOTALS_HIGH, TOTALS_ET0, TOTALS_NOTE,
    TOTALS_PERIOD_KIND, TOTALS_CLIMATE, TOTALS_MARGIN, TOTALS_LASTING_ERROR, TOTALS_DIFFUSE,
    TOTALS_DAILY_ET0, TOTALS_SOURCES
} TotalsColumn;
// clang-format on

static StudyOutcome sum_station(void *state) {
    TotalsCursor *cursor = state;
    const StudyOutcome outcome = series_cursor_make(&cursor->series);
    if (outcome != STUDY_OK)
        return outcome;
    if (!totals_make(&cursor->totals, &cursor->series.series, &cursor->request))
        return STUDY_NO_MEMORY;
    cursor->series.base.rows = cursor->totals.count;
    return STUDY_OK;
}

static int open_totals(TotalsCursor *cursor, TableQuery *query) {
    const SeriesUses uses = {.et0 = table_uses(query, TOTALS_ET0) ||
                                    table_uses(query, TOTALS_DAILY_ET0) ||
                                    table_uses(query, TOTALS_NOTE),
                             .diffuse = table_uses(query, TOTALS_DIFFUSE)};
    const int result = series_cursor_open(&cursor->series, query, STUDY_TOTALS, uses);
    cursor->request = (TotalsRequest){.by = cursor->series.base.stations.options.by,
                                      .with_et0 = uses.et0,
                                      .with_diffuse = uses.diffuse,
                                      .almanac = cursor->series.almanac};
    return result;
}

static int totals_next(TableQuery *query) {
    TotalsCursor *cursor = query->cursor;
    const int result = cursor->series.almanac ? SQLITE_OK : open_totals(cursor, query);
    return result == SQLITE_OK ? study_next_row(query, sum_station) : result;
}

static void give_period(Call *call, const Total *total) {
    char text[DATE_TEXT_SIZE] = "";
    if (total->year != 0 && total->month != 0)
        format_text(text, sizeof text, "%04d-%02d", total->year, total->month);
    else if (total->year != 0)
        format_text(text, sizeof text, "%04d", total->year);
    else if (total->month != 0)
        format_text(text, sizeof text, "%.*s", 3, calendar_month_name(total->month));
    give_unless_empty(call, text);
}

static void give_sources_or_note(Call *call, const Series *series, const Total *total,
                                 TotalsColumn column) {
    TotalSources sources = {0};
    if (!total_sources_find(&sources, series, total)) {
        call_no_memory(call);
    } else if (column == TOTALS_SOURCES) {
        Buffer json = {0};
        total_sources_write(&sources, &json);
        give_json(call, &json);
    } else {
        Message note = {.text = ""};
        total_write_note(total, &sources, series, &note);
        give_unless_empty(call, note.text);
    }
    total_sources_free(&sources);
}

static double total_number(const Total *total, TotalsColumn column) {
    switch (column) {
    case TOTALS_MEASURED:
        return quotient(total->count.measured, total->count.days);
    case TOTALS_CLIMATE:
        return quotient(total->count.climate, total->count.days);
    case TOTALS_RADIATION:
        return mean_value(total->radiation);
    case TOTALS_TOTAL:
        return total_radiation(total);
    case TOTALS_LOW:
        return total_interval(total).low;
    case TOTALS_HIGH:
        return total_interval(total).high;
    case TOTALS_ET0:
        return total_et0(total);
    case TOTALS_MARGIN:
        return total_daily_margin(total);
    case TOTALS_LASTING_ERROR:
        return quotient(total->lasting_error, total->radiation.days);
    case TOTALS_DIFFUSE:
        return mean_value(total->diffuse);
    case TOTALS_DAILY_ET0:
        return total_daily_et0(total);
    default:
        return NO_NUMBER;
    }
}

static void totals_column(Call *call, const void *state, int column) {
    const TotalsCursor *cursor = state;
    const Total *total = &cursor->totals.rows[cursor->series.base.row];
    switch (column) {
    case TOTALS_STATION:
        give_value(call, cursor->series.base.stations.station);
        break;
    case TOTALS_PERIOD:
        give_period(call, total);
        break;
    case TOTALS_DAYS:
        sqlite3_result_int(call->context, total->count.days);
        break;
    case TOTALS_PERIOD_KIND:
        give_word(call, totals_period_name(total->kind));
        break;
    case TOTALS_NOTE:
    case TOTALS_SOURCES:
        give_sources_or_note(call, &cursor->series.series, total, (TotalsColumn)column);
        break;
    default:
        give_number(call, total_number(total, (TotalsColumn)column));
    }
}

static void totals_close(void *state) {
    TotalsCursor *cursor = state;
    series_cursor_close(&cursor->series);
    totals_free(&cursor->totals);
}

static const Table totals = {
    .columns = "station, period TEXT, days INTEGER, measured REAL, radiation REAL, total REAL, "
               "low REAL, high REAL, et0 REAL, note TEXT",
    STUDY_TABLE,
    .extra_columns = "period_kind TEXT, climate REAL, margin REAL, lasting_error REAL, "
                     "diffuse REAL, daily_et0 REAL, sources TEXT",
    .cursor_size = sizeof(TotalsCursor),
    .next = totals_next,
    .column = totals_column,
    .close = totals_close,
    .rewind = series_cursor_rewind};

static const Function functions[] = {
    {"solar_totals", "table [, options]",
     "A table of the series' totals by year or month, or of the mean year, with 90% intervals.",
     "SELECT station, period, total, low, high, note FROM solar_totals('observations')",
     .module = &table_module, .table = &totals},
};

const FunctionGroup totals_functions = {functions, COUNT_OF(functions)};
