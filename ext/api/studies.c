// Ranking and quality control, as table-valued functions.
//     SELECT station, model, rmse FROM solar_compare('observations') WHERE rank = 1;
#include "api/groups.h"
#include "api/stations.h"
#include "study/compare.h"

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
    return study_next_row(query, compare_one);
}

static void compare_column(Call *call, const void *state, int column) {
    enum { STATION, RANK, MODEL, N, RMSE, FIT = RMSE + ERROR_R2 + 1, NOTE };
    const CompareCursor *cursor = state;
    const ComparisonRow *row = &cursor->comparison.rows[cursor->base.row];
    const Score *score = row->candidate ? &row->candidate->score : NULL;
    if (column == STATION) {
        give_value(call, cursor->base.stations.station);
    } else if (column == RANK && row->rank > 0) {
        sqlite3_result_int(call->context, row->rank);
    } else if (column == MODEL && row->candidate) {
        give_text(call, row->candidate->whole.estimator.model->name);
    } else if (column == N) {
        sqlite3_result_int64(call->context, score ? (sqlite3_int64)score->days : 0);
    } else if (column >= RMSE && column < FIT && score && isfinite(score->errors[column - RMSE])) {
        give_number(call, score->errors[column - RMSE]);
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

// The checks that run as a station is read are the whole of this study.
static StudyOutcome qc_one(void *state) {
    StudyCursor *cursor = state;
    cursor->rows = cursor->stations.study.record.findings.count;
    return STUDY_OK;
}

static int qc_next(TableQuery *query) {
    Stations *stations = &((StudyCursor *)query->cursor)->stations;
    stations->kind = STUDY_QC;
    stations->keeps_labels = true;
    return study_next_row(query, qc_one);
}

static void qc_column(Call *call, const void *state, int column) {
    enum { STATION, DAY, VARIABLE, VALUE, SEVERITY, PROBLEM, KIND, AFFECTS_RESULTS };
    const StudyCursor *cursor = state;
    const Findings *findings = &cursor->stations.study.record.findings;
    const Finding *finding = &findings->items[cursor->row];
    if (column == STATION)
        give_value(call, cursor->stations.station);
    else if (column == DAY && finding->row != WHOLE_RECORD)
        give_value(call, cursor->stations.labels[finding->row]);
    else if (column == VARIABLE)
        give_text(call, finding->column);
    else if (column == VALUE)
        give_number(call, finding->value);
    else if (column == SEVERITY)
        give_text(call, finding->kind == FINDING_IMPOSSIBLE ? "impossible" : "suspect");
    else if (column == PROBLEM)
        give_text(call, findings_sentence(findings, finding));
    else if (column == KIND)
        give_text(call, finding_kind_name(finding->kind));
    else if (column == AFFECTS_RESULTS)
        sqlite3_result_int(call->context, finding->affects_results);
}

static void qc_close(void *state) {
    stations_close(&((StudyCursor *)state)->stations);
}

static const Table compare = {
    .columns = "station, rank INTEGER, model TEXT, n INTEGER, rmse REAL, mbe REAL, "
               "mabe REAL, mpe REAL, mape REAL, r2 REAL, fit TEXT, note TEXT",
    STUDY_TABLE,
    .cursor_size = sizeof(CompareCursor),
    .next = compare_next,
    .column = compare_column,
    .close = compare_close};
static const Table qc = {.columns =
                             "station, day, variable TEXT, value REAL, severity TEXT, problem TEXT",
                         STUDY_TABLE,
                         .extra_columns = "kind TEXT, affects_results INTEGER",
                         .cursor_size = sizeof(StudyCursor),
                         .next = qc_next,
                         .column = qc_column,
                         .close = qc_close};

static const Function functions[] = {
    {"solar_compare", "table [, options]",
     "A table that ranks every model at each station, on years that it never saw.",
     "SELECT station, model, rmse FROM solar_compare('observations') WHERE rank = 1",
     .module = &table_module, .table = &compare},
    {"solar_qc", "table [, options]", "A table of what is impossible or suspect in the data.",
     "SELECT station, day, problem FROM solar_qc('observations')", .module = &table_module,
     .table = &qc},
};

const FunctionGroup study_functions = {functions, COUNT_OF(functions)};
