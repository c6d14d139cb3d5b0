// Error statistics, as aggregates and window functions.
//     SELECT rmse(angstrom(latitude, day, sunshine), radiation) FROM observations;
#include "stats/errors.h"
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "text/json_write.h"

static Pair take_pair(Call *call) {
    const double predicted = take_number(call, "predicted");
    return (Pair){predicted, take_number(call, "observed")};
}

static void running_change(sqlite3_context *context, int argc, sqlite3_value **argv, int weight) {
    Call call = call_open(context, argc, argv);
    const Pair pair = take_pair(&call);
    RunningError *running = call_state(&call, sizeof *running);
    if (!call_complete(&call))
        return;
    if (!running->sums && !running_error_open(running, (ErrorKind)call.function->variant))
        call_no_memory(&call);
    else if (!running_error_add(running, pair.predicted, pair.observed, weight))
        call_fail(&call, "the error of predicted %g against observed %g is too large for a number",
                  pair.predicted, pair.observed);
}

static void running_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    running_change(context, argc, argv, 1);
}

static void running_inverse(sqlite3_context *context, int argc, sqlite3_value **argv) {
    running_change(context, argc, argv, -1);
}

static void running_value(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    const RunningError *running = call_final_state(&call);
    if (running && running->sums)
        give_number(&call, running_error_value(running));
}

static void running_final(sqlite3_context *context) {
    running_value(context);
    RunningError *running = sqlite3_aggregate_context(context, 0);
    if (running)
        memory_free(running->sums);
}

typedef struct {
    Pair *pairs;
    size_t count, capacity;
    int64_t skipped;
} PairList;

static void stats_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Pair pair = take_pair(&call);
    PairList *list = call_state(&call, sizeof *list);
    if (!list)
        return;
    if (call.missing) {
        list->skipped++;
        return;
    }
    Pair *pairs = memory_grow(list->pairs, &list->capacity, list->count + 1, sizeof *pairs);
    if (!pairs) {
        call_no_memory(&call);
        return;
    }
    list->pairs = pairs;
    pairs[list->count++] = pair;
}

static void write_stats(Buffer *out, const PairList *list, const ErrorStats *stats) {
    const struct {
        const char *key;
        double value;
    } figures[] = {
        {"rmse", stats->running[ERROR_RMSE]},
        {"mbe", stats->running[ERROR_MBE]},
        {"mabe", stats->running[ERROR_MABE]},
        {"mae", stats->running[ERROR_MABE]},
        {"mpe", stats->running[ERROR_MPE]},
        {"mape", stats->running[ERROR_MAPE]},
        {"r2", stats->running[ERROR_R2]},
        {"pearson_r", stats->running[ERROR_PEARSON_R]},
        {"sse", stats->sse},
        {"ssr", stats->ssr},
        {"sst", stats->sst},
        {"rmbe", stats->rmbe},
        {"rmabe", stats->rmabe},
        {"rrmse", stats->rrmse},
        {"sd", stats->sd},
        {"crm", stats->crm},
        {"slope", stats->slope},
        {"intercept", stats->intercept},
        {"t_stat", stats->t_stat},
        {"willmott_d", stats->willmott_d},
        {"ac", stats->ac},
        {"acu", stats->acu},
        {"acs", stats->acs},
    };
    json_open(out, NULL, '{');
    json_put_integer(out, "n", (int64_t)list->count);
    json_put_integer(out, "skipped", list->skipped);
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        json_put_number(out, figures[i].key, figures[i].value);
    json_close(out, '}');
}

static void stats_final(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    const PairList *list = call_final_state(&call);
    if (!list || list->count == 0)
        return;
    ErrorStats stats;
    const ErrorsOutcome outcome = error_stats(list->pairs, list->count, &stats);
    if (outcome == ERRORS_NO_MEMORY) {
        call_no_memory(&call);
    } else if (outcome == ERRORS_TOO_LARGE) {
        call_fail(&call, "the sums of squares are too large for a number; rescale the values");
    } else {
        Buffer out = {0};
        write_stats(&out, list, &stats);
        give_json(&call, &out);
    }
    memory_free(list->pairs);
}

#define TWO_PAIRS "(column1, column2) FROM (VALUES (10, 12), (20, 18))"
#define RUNNING(name, kind, summary)                                                               \
    {                                                                                              \
        name, "predicted, observed", summary, "SELECT " name TWO_PAIRS, 2, 2, kind,                \
            .step = running_step, .final = running_final, .inverse = running_inverse,              \
            .value = running_value                                                                 \
    }

static const Function functions[] = {
    RUNNING("rmse", ERROR_RMSE, "Root mean square error."),
    RUNNING("mbe", ERROR_MBE, "Mean bias error; positive for an overestimate."),
    RUNNING("mabe", ERROR_MABE, "Mean absolute error."),
    RUNNING("mae", ERROR_MABE, "Another name for mabe."),
    RUNNING("mpe", ERROR_MPE, "Mean error in % of observed."),
    RUNNING("mape", ERROR_MAPE, "Mean absolute error in % of observed."),
    RUNNING("r2", ERROR_R2, "The coefficient of determination, 1 − SSE/SST."),
    RUNNING("pearson_r", ERROR_PEARSON_R, "Pearson's correlation coefficient."),
    {"error_stats", "predicted, observed", "Every error statistic at once, as JSON.",
     "SELECT error_stats" TWO_PAIRS, 2, 2, .gives_json = true, .step = stats_step,
     .final = stats_final},
};

const FunctionGroup error_functions = {functions, COUNT_OF(functions)};
