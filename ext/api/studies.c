// The three whole studies, as table-valued functions.
//     SELECT station, model, rmse FROM solar_compare('observations') WHERE rank = 1;
#include "api/groups.h"
#include "api/stations.h"
#include "study/compare.h"
#include "study/fill.h"
#include "study/qc.h"

// Each study's cursor starts with this.
typedef struct {
    Stations stations;
    size_t row, rows; // of the present station's result
} StudyCursor;

// Steps to the next row, and when a station's are used up, studies the next station.
static int next_row(TableQuery *query, StudyOutcome (*study_station)(void *cursor)) {
    StudyCursor *cursor = query->cursor;
    for (cursor->row++; cursor->row >= cursor->rows; cursor->row = 0) {
        const int result = stations_next(&cursor->stations, query);
        if (result != SQLITE_ROW)
            return result;
        const StudyOutcome outcome = study_station(cursor);
        if (outcome != STUDY_OK)
            return study_failure(outcome, &query->why);
    }
    return SQLITE_ROW;
}

static void give_value(Call *call, sqlite3_value *value) {
    if (value)
        sqlite3_result_value(call->context, value);
}

static void give_unless_empty(Call *call, const char *text) {
    if (text && text[0])
        give_text(call, text);
}

typedef struct {
    StudyCursor base;
    Comparison comparison;
} CompareCursor;

static StudyOutcome compare_one(void *state) {
    CompareCursor *cursor = state;
    const StudyOutcome outcome = compare_station(&cursor->base.stations.study, &cursor->comparison);
    cursor->base.rows = cursor->comparison.count;
    return outcome;
}

static int compare_next(TableQuery *query) {
    ((StudyCursor *)query->cursor)->stations.kind = STUDY_COMPARE;
    return next_row(query, compare_one);
}

static void compare_column(Call *call, const void *state, int column) {
    enum { STATION, RANK, MODEL, N, RMSE, FIT = RMSE + 6, NOTE };
    const CompareCursor *cursor = state;
    const Standing *row = &cursor->comparison.rows[cursor->base.row];
    const Score score = row->score;
    const double errors[] = {score.rmse, score.mbe, score.mabe, score.mpe, score.mape, score.r2};
    if (column == STATION) {
        give_value(call, cursor->base.stations.station);
    } else if (column == RANK && row->rank > 0) {
        sqlite3_result_int(call->context, row->rank);
    } else if (column == MODEL && row->candidate) {
        give_text(call, row->candidate->whole.estimator.model->name);
    } else if (column == N) {
        sqlite3_result_int64(call->context, (sqlite3_int64)score.days);
    } else if (column >= RMSE && column < FIT && isfinite(errors[column - RMSE])) {
        give_number(call, errors[column - RMSE]);
    } else if (column == FIT && row->candidate) {
        Buffer out = {0};
        compare_write_fit(&out, &cursor->comparison, row);
        give_json(call, &out);
    } else if (column == NOTE) {
        give_unless_empty(call, row->note.text);
    }
}

static void compare_close(void *state) {
    CompareCursor *cursor = state;
    stations_close(&cursor->base.stations);
    compare_free(&cursor->comparison);
}

typedef struct {
    StudyCursor base;
    Filled *filled;
    Message note;
} FillCursor;

static StudyOutcome fill_one(void *state) {
    FillCursor *cursor = state;
    const Study *study = &cursor->base.stations.study;
    memory_free(cursor->filled);
    cursor->filled = memory_array(study->count, sizeof *cursor->filled);
    cursor->base.rows = study->count;
    return cursor->filled ? fill_station(study, cursor->filled, &cursor->note) : STUDY_NO_MEMORY;
}

static int fill_next(TableQuery *query) {
    Stations *stations = &((StudyCursor *)query->cursor)->stations;
    stations->kind = STUDY_FILL;
    stations->keeps_labels = true;
    return next_row(query, fill_one);
}

static void fill_column(Call *call, const void *state, int column) {
    enum { STATION, DAY, VALUE, SOURCE, LOW, HIGH, NOTE };
    const FillCursor *cursor = state;
    const Filled *row = &cursor->filled[cursor->base.row];
    if (column == STATION || column == DAY)
        give_value(call, column == DAY ? cursor->base.stations.labels[cursor->base.row]
                                       : cursor->base.stations.station);
    else if (column == SOURCE || column == NOTE)
        give_unless_empty(call, column == SOURCE ? row->source : cursor->note.text);
    else
        give_number(call, column == VALUE ? row->radiation
                          : column == LOW ? row->interval.low
                                          : row->interval.high);
}

static void fill_close(void *state) {
    FillCursor *cursor = state;
    stations_close(&cursor->base.stations);
    memory_free(cursor->filled);
}

typedef struct {
    StudyCursor base;
    Findings findings;
} QcCursor;

static StudyOutcome qc_one(void *state) {
    QcCursor *cursor = state;
    const StudyOutcome outcome = qc_station(&cursor->base.stations.study, &cursor->findings);
    cursor->base.rows = cursor->findings.count;
    return outcome;
}

static int qc_next(TableQuery *query) {
    ((StudyCursor *)query->cursor)->stations.keeps_labels = true;
    return next_row(query, qc_one);
}

static void qc_column(Call *call, const void *state, int column) {
    enum { STATION, DAY, VARIABLE, VALUE, SEVERITY, PROBLEM, KIND, AFFECTS_RESULTS };
    const QcCursor *cursor = state;
    const Finding *row = &cursor->findings.items[cursor->base.row];
    if (column == STATION)
        give_value(call, cursor->base.stations.station);
    else if (column == DAY)
        give_value(call, row->day == WHOLE_STATION ? NULL : cursor->base.stations.labels[row->day]);
    else if (column == VALUE)
        give_number(call, row->value);
    else if (column == SEVERITY)
        give_text(call, row->kind == FINDING_IMPOSSIBLE ? "impossible" : "suspect");
    else if (column == KIND)
        give_text(call, finding_kind_name(row->kind));
    else if (column == AFFECTS_RESULTS)
        sqlite3_result_int(call->context, row->affects_results);
    else
        give_text(call,
                  column == VARIABLE ? row->variable : cursor->findings.text.text + row->problem);
}

static void qc_close(void *state) {
    QcCursor *cursor = state;
    stations_close(&cursor->base.stations);
    findings_free(&cursor->findings);
}

#define STUDY .arguments = "table_name, options", .reads_data = true, .takes_filters = true

static const Table compare = {"station, rank INTEGER, model TEXT, n INTEGER, rmse REAL, mbe REAL, "
                              "mabe REAL, mpe REAL, mape REAL, r2 REAL, fit TEXT, note TEXT",
                              STUDY,
                              .cursor_size = sizeof(CompareCursor),
                              compare_next,
                              compare_column,
                              compare_close};
static const Table fill = {
    "station, day, radiation REAL, source TEXT, low REAL, high REAL, note TEXT",
    STUDY,
    .cursor_size = sizeof(FillCursor),
    fill_next,
    fill_column,
    fill_close};
static const Table qc = {"station, day, variable TEXT, value REAL, severity TEXT, problem TEXT",
                         STUDY,
                         .extra_columns = "kind TEXT, affects_results INTEGER",
                         sizeof(QcCursor),
                         qc_next,
                         qc_column,
                         qc_close};

static const Function functions[] = {
    {"solar_compare", "table [, options]",
     "A table that ranks every model at each station, on years that it never saw.",
     "SELECT station, model, rmse FROM solar_compare('observations') WHERE rank = 1",
     .module = &table_module, .table = &compare},
    {"solar_fill", "table [, options]",
     "A table of every day's radiation, measured or estimated, with 90% intervals.",
     "SELECT * FROM solar_fill('observations') WHERE source <> 'measured'", .module = &table_module,
     .table = &fill},
    {"solar_qc", "table [, options]", "A table of what is impossible or suspect in the data.",
     "SELECT station, day, problem FROM solar_qc('observations')", .module = &table_module,
     .table = &qc},
};

const FunctionGroup study_functions = {functions, COUNT_OF(functions)};
