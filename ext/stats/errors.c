// Works out the error statistics, from exact running sums or from plain arrays.
#include "stats/errors.h"

#include "base/memory.h"
#include "stats/vectors.h"

enum { OBSERVED, PREDICTED, DIFFERENCE }; // the columns of the sums, for r2 and pearson_r

static bool needs_both_columns(ErrorKind kind) {
    return kind == ERROR_R2 || kind == ERROR_PEARSON_R;
}

bool running_error_open(RunningError *running, ErrorKind kind) {
    running->kind = kind;
    running->sums = linear_new(needs_both_columns(kind) ? DIFFERENCE : 0);
    return running->sums != NULL;
}

// What a pair adds to a statistic. Each but rmse, r2 and pearson_r is the mean of these.
static ALWAYS_INLINE double error_term(ErrorKind kind, double predicted, double observed) {
    const double error = predicted - observed;
    const double term = kind == ERROR_MPE || kind == ERROR_MAPE ? error / observed * 100 : error;
    return kind == ERROR_MABE || kind == ERROR_MAPE ? fabs(term) : term;
}

// The same terms as error_term() gives, each summed in several lanes.
typedef struct {
    LaneMask minus_pairs;  // since a set lane of a mask is -1
    Lanes terms[ERROR_R2]; // by kind; squared for rmse
    Lanes observed, observed_squares;
} ErrorSums;

// Adds a pair to each lane. One that has a NAN adds zeroes.
static ALWAYS_INLINE void add_pairs(ErrorSums *sums, const double *predicted,
                                    const double *observed) {
    const Lanes difference = LANES_AT(predicted, 0) - LANES_AT(observed, 0);
    const LaneMask known = (LaneMask)(difference <= UNBOUNDED);
    const Lanes error = LANES_WHERE(known, difference);
    const Lanes percent = LANES_WHERE(known, difference / LANES_AT(observed, 0) * 100);
    const Lanes counted = LANES_WHERE(known, LANES_AT(observed, 0));
    sums->minus_pairs += known;
    sums->terms[ERROR_RMSE] += error * error;
    sums->terms[ERROR_MBE] += error;
    sums->terms[ERROR_MABE] += LANES_ABS(error);
    sums->terms[ERROR_MPE] += percent;
    sums->terms[ERROR_MAPE] += LANES_ABS(percent);
    sums->observed += counted;
    sums->observed_squares += counted * counted;
}

WIDE_IF_POSSIBLE static void sum_errors(const double *predicted, const double *observed,
                                        size_t count, ErrorSums *total) {
    ErrorSums sums = {0};
    size_t i = 0;
    for (; i + LANES <= count; i += LANES)
        add_pairs(&sums, predicted + i, observed + i);
    double last_predicted[LANES], last_observed[LANES];
    for (size_t lane = 0; lane < LANES; lane++) {
        last_predicted[lane] = i + lane < count ? predicted[i + lane] : NO_NUMBER;
        last_observed[lane] = i + lane < count ? observed[i + lane] : NO_NUMBER;
    }
    add_pairs(&sums, last_predicted, last_observed);
    *total = sums;
}

size_t error_summary(const double *predicted, const double *observed, size_t count,
                     double values[ERROR_KIND_COUNT]) {
    ErrorSums sums;
    sum_errors(predicted, observed, count, &sums);
    const int64_t pairs = -LANES_TOTAL(sums.minus_pairs);
    for (int kind = 0; kind < ERROR_R2; kind++)
        values[kind] = quotient(LANES_TOTAL(sums.terms[kind]), (double)pairs);
    values[ERROR_RMSE] = sqrt(values[ERROR_RMSE]);
    values[ERROR_R2] =
        r2_from_sums(LANES_TOTAL(sums.terms[ERROR_RMSE]), LANES_TOTAL(sums.observed_squares),
                     LANES_TOTAL(sums.observed), pairs);
    return (size_t)pairs;
}

bool running_error_add(RunningError *running, double predicted, double observed, int weight) {
    const ErrorKind kind = running->kind;
    if ((kind == ERROR_MPE || kind == ERROR_MAPE) && observed == 0)
        return true;
    const double term = error_term(kind, predicted, observed);
    if (!isfinite(term))
        return false;
    const double row[] = {observed, predicted, term};
    linear_add(running->sums, needs_both_columns(kind) ? row : &term, weight);
    return true;
}

static double scaled_number(Scaled value) {
    return ldexp(value.fraction.high, value.exponent);
}

static double scaled_ratio(Scaled dividend, Scaled divisor) {
    return ldexp(quotient(dividend.fraction.high, divisor.fraction.high),
                 dividend.exponent - divisor.exponent);
}

static Scaled scaled_per(Scaled value, int64_t count) {
    return (Scaled){wide_divide(value.fraction, wide((double)count)), value.exponent};
}

static Scaled scaled_root(Scaled value) {
    const int half = value.exponent / 2;
    return (Scaled){wide(sqrt(scaled_in_units(value, 2 * half).high)), half};
}

static double mean_of(const LinearSums *sums, int column) {
    return scaled_number(scaled_per(linear_sum(sums, column), sums->rows));
}

static Scaled spread_of(const LinearSums *sums, int column) {
    return linear_cross(sums, column, column, true);
}

static double correlation(const LinearSums *sums) {
    const Scaled a = spread_of(sums, OBSERVED);
    const Scaled b = spread_of(sums, PREDICTED);
    const Scaled both = {wide_multiply(a.fraction, b.fraction), a.exponent + b.exponent};
    return clamp(scaled_ratio(linear_cross(sums, OBSERVED, PREDICTED, true), scaled_root(both)), -1,
                 1);
}

double running_error_value(const RunningError *running) {
    const LinearSums *sums = running->sums;
    if (sums->rows == 0)
        return NO_NUMBER;
    switch (running->kind) {
    case ERROR_RMSE:
        return scaled_number(scaled_root(scaled_per(linear_cross(sums, 0, 0, false), sums->rows)));
    case ERROR_R2:
        return 1 - scaled_ratio(linear_cross(sums, DIFFERENCE, DIFFERENCE, false),
                                spread_of(sums, OBSERVED));
    case ERROR_PEARSON_R:
        return correlation(sums);
    default:
        return mean_of(sums, 0);
    }
}

// Willmott's (1981) index, and Ji and Gallo's (2006) coefficients, whose unsystematic part is
// measured about the geometric mean regression line.
static void add_agreement(const Pair *pairs, size_t count, const LinearSums *sums,
                          ErrorStats *stats) {
    const double observed_mean = mean_of(sums, OBSERVED);
    const double predicted_mean = mean_of(sums, PREDICTED);
    const double bias = fabs(stats->running[ERROR_MBE]);
    const double steepness =
        sqrt(scaled_ratio(spread_of(sums, PREDICTED), spread_of(sums, OBSERVED)));
    const double slope = stats->running[ERROR_PEARSON_R] < 0 ? -steepness : steepness;
    double willmott_potential = 0, potential = 0, unsystematic = 0;
    for (size_t i = 0; i < count; i++) {
        const double observed = pairs[i].observed - observed_mean;
        const double predicted = pairs[i].predicted - predicted_mean;
        willmott_potential += square(fabs(pairs[i].predicted - observed_mean) + fabs(observed));
        potential += (bias + fabs(observed)) * (bias + fabs(predicted));
        unsystematic += quotient(square(predicted - slope * observed), steepness);
    }
    stats->willmott_d = 1 - quotient(stats->sse, willmott_potential);
    stats->ac = 1 - quotient(stats->sse, potential);
    stats->acu = 1 - quotient(unsystematic, potential);
    stats->acs = 1 - quotient(stats->sse - unsystematic, potential);
}

static void add_moments(const LinearSums *sums, ErrorStats *stats) {
    const double rows = (double)sums->rows;
    const double observed_mean = mean_of(sums, OBSERVED);
    const double bias = stats->running[ERROR_MBE];
    stats->sse = scaled_number(linear_cross(sums, DIFFERENCE, DIFFERENCE, false));
    stats->sst = scaled_number(spread_of(sums, OBSERVED));
    stats->ssr = scaled_number(spread_of(sums, PREDICTED)) + rows * square(bias);
    stats->rmbe = 100 * quotient(bias, observed_mean);
    stats->rmabe = 100 * quotient(stats->running[ERROR_MABE], observed_mean);
    stats->rrmse = 100 * quotient(stats->running[ERROR_RMSE], observed_mean);
    stats->sd = sqrt(quotient(scaled_number(spread_of(sums, DIFFERENCE)), rows - 1));
    stats->crm = -quotient(bias, observed_mean);
    stats->slope =
        scaled_ratio(linear_cross(sums, OBSERVED, PREDICTED, true), spread_of(sums, OBSERVED));
    stats->intercept = mean_of(sums, PREDICTED) - stats->slope * observed_mean;
    // Stone's sqrt((n - 1) mbe^2 / (rmse^2 - mbe^2)), without its cancellation.
    stats->t_stat = quotient(fabs(bias) * sqrt(rows), stats->sd);
}

ErrorsOutcome error_stats(const Pair *pairs, size_t count, ErrorStats *stats) {
    for (int kind = 0; kind < ERROR_KIND_COUNT; kind++) {
        RunningError running;
        if (!running_error_open(&running, (ErrorKind)kind))
            return ERRORS_NO_MEMORY;
        bool in_range = true;
        for (size_t i = 0; i < count && in_range; i++)
            in_range = running_error_add(&running, pairs[i].predicted, pairs[i].observed, 1);
        stats->running[kind] = running_error_value(&running);
        if (in_range && kind == ERROR_PEARSON_R) { // the last kind, whose sums serve for the rest
            add_moments(running.sums, stats);
            add_agreement(pairs, count, running.sums, stats);
            in_range = isfinite(stats->sse + stats->ssr + stats->sst);
        }
        memory_free(running.sums);
        if (!in_range)
            return ERRORS_TOO_LARGE;
    }
    return ERRORS_OK;
}
