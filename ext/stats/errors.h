// Error statistics of predicted against observed values, with e = predicted - observed.
#ifndef SOLAR_STATS_ERRORS_H
#define SOLAR_STATS_ERRORS_H

#include "stats/linear.h"

// Those that running sums can give, and so a window too.
typedef enum {
    ERROR_RMSE,
    ERROR_MBE,
    ERROR_MABE,
    ERROR_MPE,
    ERROR_MAPE,
    ERROR_R2,
    ERROR_PEARSON_R,
    ERROR_KIND_COUNT
} ErrorKind;

typedef struct {
    ErrorKind kind;
    LinearSums *sums; // of (observed, predicted), or of this kind's term alone
} RunningError;

// False when memory runs out. Release with memory_free(running->sums).
bool running_error_open(RunningError *running, ErrorKind kind);

// `weight` is 1 or -1. False if the row's error is too large for a double.
bool running_error_add(RunningError *running, double predicted, double observed, int weight);

// NAN when the statistic is undefined.
double running_error_value(const RunningError *running);

// Those up to r2, of the pairs that have no NAN, in plain doubles: for scoring many models on
// values of ordinary size. Returns the number of pairs.
size_t error_summary(const double *predicted, const double *observed, size_t count,
                     double values[ERROR_KIND_COUNT]);

// 1 − SSE/SST; missing when y does not vary beyond rounding.
static inline double r2_from_sums(double sse, double y_squares, double y_sum, int64_t rows) {
    const double sst = y_squares - y_sum * y_sum / (double)rows;
    const double only_rounding = 1e-12; // of the sum of squares, in plain doubles
    return sst > only_rounding * y_squares ? 1 - sse / sst : NO_NUMBER;
}

typedef struct {
    double predicted;
    double observed;
} Pair;

typedef struct {
    double running[ERROR_KIND_COUNT];
    double sse, ssr, sst;
    double rmbe, rmabe, rrmse;
    double sd, crm, slope, intercept, t_stat, willmott_d, ac, acu, acs;
} ErrorStats;

typedef enum { ERRORS_OK, ERRORS_TOO_LARGE, ERRORS_NO_MEMORY } ErrorsOutcome;

// Every statistic of at least one pair. The agreement indices need a second pass, hence the rows.
ErrorsOutcome error_stats(const Pair *pairs, size_t count, ErrorStats *stats);

#endif
