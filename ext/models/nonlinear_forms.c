// Fits the exponential and saturating forms, on binned days first and then on the days themselves.
#include "models/nonlinear_forms.h"

#include "base/memory.h"
#include "stats/exponential.h"
#include "stats/marquardt.h"
#include "stats/vectors.h"

enum { CURVE_BATCH = 256 };

_Static_assert(2 * CURVE_BINS <= CURVE_BATCH, "the points are one batch");

enum { FEW_DAYS = 4 * CURVE_BINS }; // so few gain nothing from bins

// K, and its derivatives by the coefficients.
typedef struct {
    double clearness[CURVE_BATCH];
    double slopes[3][CURVE_BATCH];
} CurveValues;

// x^c from the logarithm of x, which is not used where x is 0.
static ALWAYS_INLINE double power_of(double x, double log_x, double c) {
    const double power = exponential(c * log_x);
    return x == 0 ? 0 : power;
}

WIDE_IF_POSSIBLE static void exponential_values(const double *coefficients, CurveInput input,
                                                size_t count, CurveValues *restrict values) {
    const double a = coefficients[0], b = coefficients[1];
    for (size_t i = 0; i < count; i++) {
        const double growth = exponential(b * input.x[i]);
        values->clearness[i] = a * growth;
        values->slopes[0][i] = growth;
        values->slopes[1][i] = a * growth * input.x[i];
    }
}

// The powers have a loop of their own, since two short loops overlap better than one long one.
WIDE_IF_POSSIBLE static void saturating_values(const double *coefficients, CurveInput input,
                                               size_t count, CurveValues *restrict values) {
    const double a = coefficients[0], b = coefficients[1], c = coefficients[2];
    double powers[CURVE_BATCH];
    for (size_t i = 0; i < count; i++)
        powers[i] = power_of(input.x[i], input.log_x[i], c);
    for (size_t i = 0; i < count; i++) {
        const double left = exponential(-b * powers[i]), log_x = input.log_x[i];
        values->clearness[i] = a * (1 - left);
        values->slopes[0][i] = 1 - left;
        values->slopes[1][i] = a * left * powers[i];
        values->slopes[2][i] = a * left * powers[i] * b * (input.x[i] == 0 ? 0 : log_x);
    }
}

// At up to CURVE_BATCH values of x.
static void curve_values(Shape shape, const double *coefficients, CurveInput input, size_t count,
                         CurveValues *values) {
    if (shape == SHAPE_EXPONENTIAL)
        exponential_values(coefficients, input, count, values);
    else
        saturating_values(coefficients, input, count, values);
}

static CurveInput input_from(CurveInput input, size_t first) {
    return (CurveInput){.x = input.x + first, .log_x = input.log_x + first};
}

void nonlinear_form_values(Shape shape, const double *coefficients, CurveInput input, size_t count,
                           double *clearness) {
    for (size_t first = 0; first < count; first += CURVE_BATCH) {
        const size_t size = count - first < CURVE_BATCH ? count - first : CURVE_BATCH;
        CurveValues values;
        curve_values(shape, coefficients, input_from(input, first), size, &values);
        memcpy(clearness + first, values.clearness, size * sizeof *clearness);
    }
}

static double bin_middle(const CurveSums *sums, int bin) {
    return sums->low + (bin + 0.5) * sums->width;
}

static ALWAYS_INLINE void bin_add(CurveBin *bin, CurveBin more) {
    bin->weight += more.weight;
    bin->d += more.d;
    bin->dd += more.dd;
    bin->k += more.k;
    bin->kd += more.kd;
}

// Adds the days from `first` up to `end`, which are all of one fold.
static void add_to_bins(CurveSums *sums, int fold, size_t first, size_t end) {
    const double *x = sums->input.x, *clearness = sums->table->columns[CLEARNESS];
    double k_squares = sums->folds[fold].k_squares;
    int64_t rows = 0;
    for (size_t i = first; i < end; i++) {
        if (isnan(x[i] + clearness[i]))
            continue;
        const int at = (int)((x[i] - sums->low) / sums->width);
        const double weight = square(sums->scales[i]), d = x[i] - bin_middle(sums, at),
                     k = clearness[i];
        bin_add(&sums->folds[fold].bins[at], (CurveBin){.weight = weight,
                                                        .d = weight * d,
                                                        .dd = weight * d * d,
                                                        .k = weight * k,
                                                        .kd = weight * k * d});
        k_squares += weight * k * k;
        rows++;
    }
    sums->folds[fold].k_squares = k_squares;
    sums->folds[fold].rows += rows;
}

void nonlinear_form_sum(CurveSums *sums, const Model *model, const DayTable *table,
                        const double *scales) {
    const double narrowest = 1e-6; // range of x, so that a constant one still has bins
    const double *x = table->columns[model->terms[0]];
    sums->input = (CurveInput){
        .x = x, .log_x = model->shape == SHAPE_SATURATING ? table->columns[LOG_OF_SATURATING] : x};
    sums->shape = model->shape;
    sums->table = table;
    sums->scales = scales;
    double low = UNBOUNDED, high = -UNBOUNDED;
    for (size_t i = 0; i < table->count; i++) {
        low = x[i] < low ? x[i] : low;
        high = x[i] > high ? x[i] : high;
    }
    sums->low = low;
    sums->width = fmax(high - low, narrowest) / (CURVE_BINS - 0.5);
    for (size_t first = 0, end; first < table->count; first = end) {
        end = day_table_run_end(table, first);
        add_to_bins(sums, day_table_fold(table, first), first, end);
    }
}

typedef struct {
    const CurveSums *sums;
    int held_out;
    // Of the points.
    double x[2 * CURVE_BINS], log_x[2 * CURVE_BINS];
    double clearness[2 * CURVE_BINS], scales[2 * CURVE_BINS];
    size_t point_count;
    double scatter; // the sum of squares that the points leave out
    double mean_x, mean_clearness;
    Gram *gram;
} Work;

// Puts two points a standard deviation either side of each bin's mean, on its regression line.
static void make_points(Work *work) {
    const CurveSums *sums = work->sums;
    const double only_rounding = 1e-10; // a variance within a bin, as a share of its width squared
    double total_weight = 0;
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        work->scatter += fold == work->held_out ? 0 : sums->folds[fold].k_squares;
    for (int at = 0; at < CURVE_BINS; at++) {
        CurveBin bin = {0};
        for (int fold = 0; fold < MAX_FOLDS; fold++) {
            const CurveBin *part = &sums->folds[fold].bins[at];
            if (fold != work->held_out && sums->folds[fold].rows > 0)
                bin_add(&bin, *part);
        }
        if (bin.weight == 0)
            continue;
        const double d = bin.d / bin.weight, k = bin.k / bin.weight,
                     variance = bin.dd / bin.weight - d * d;
        const double spread = variance > only_rounding * square(sums->width) ? sqrt(variance) : 0;
        const double rise = spread > 0 ? (bin.kd / bin.weight - k * d) / spread : 0;
        for (int side = -1; side <= 1; side += 2) {
            const double x = bin_middle(sums, at) + d + side * spread;
            work->x[work->point_count] = x;
            if (sums->shape == SHAPE_SATURATING) { // dT has no powers below 0
                work->x[work->point_count] = fmax(0, x);
                work->log_x[work->point_count] = x > 0 ? log(x) : NO_NUMBER;
            }
            work->clearness[work->point_count] = k + side * rise;
            work->scales[work->point_count++] = sqrt(bin.weight / 2);
        }
        work->scatter -= bin.weight * (k * k + rise * rise);
        work->mean_x += bin.weight * (bin_middle(sums, at) + d);
        work->mean_clearness += bin.k;
        total_weight += bin.weight;
    }
    work->scatter = fmax(0, work->scatter);
    work->mean_x /= total_weight;
    work->mean_clearness /= total_weight;
}

// Adds up to CURVE_BATCH rows, but for those that are missing or, if `folds` is given, held out.
static void add_rows(const Work *work, const double *coefficients, CurveInput input,
                     const double *clearness, const double *scales, const uint8_t *folds,
                     size_t count) {
    CurveValues values;
    curve_values(work->sums->shape, coefficients, input, count, &values);
    size_t picked[CURVE_BATCH], used = 0;
    for (size_t i = 0; i < count; i++) {
        values.clearness[i] = clearness[i] - values.clearness[i];
        picked[used] = i;
        used += !isnan(input.x[i] + clearness[i]) && !(folds && folds[i] == work->held_out);
    }
    const double *columns[] = {values.slopes[0], values.slopes[1], values.slopes[2], NULL};
    columns[work->gram->columns - 1] = values.clearness;
    gram_add_picked(work->gram, columns, scales, picked, used);
}

static void finish_equations(const Work *work, NormalEquations *equations) {
    gram_open_equations(equations, work->gram->columns - 1);
    gram_collect(work->gram, NULL, equations);
    gram_clear(work->gram);
}

static void linearise_points(void *context, const double *coefficients,
                             NormalEquations *equations) {
    const Work *work = context;
    add_rows(work, coefficients, (CurveInput){.x = work->x, .log_x = work->log_x}, work->clearness,
             work->scales, NULL, work->point_count);
    finish_equations(work, equations);
}

static void linearise_days(void *context, const double *coefficients, NormalEquations *equations) {
    const Work *work = context;
    const CurveSums *sums = work->sums;
    const DayTable *table = sums->table;
    const uint8_t *folds = work->held_out == NO_FOLD ? NULL : table->folds;
    for (size_t at = 0; at < table->count; at += CURVE_BATCH)
        add_rows(work, coefficients, input_from(sums->input, at), table->columns[CLEARNESS] + at,
                 sums->scales + at, folds ? folds + at : NULL,
                 table->count - at < CURVE_BATCH ? table->count - at : CURVE_BATCH);
    finish_equations(work, equations);
}

// A curve of the given steepness through the mean of the data.
static void start_through_mean(const Work *work, double steepness, double *start) {
    if (work->sums->shape == SHAPE_EXPONENTIAL) {
        start[1] = steepness / 2;
        start[0] = work->mean_clearness / exp(start[1] * work->mean_x);
    } else {
        const double just_below = 0.99, least_range = 0.1; // which keep the start finite
        start[0] = (1 + work->mean_clearness) / 2;
        start[2] = steepness;
        start[1] = -log(1 - just_below * work->mean_clearness / start[0]) /
                   pow(fmax(work->mean_x, least_range), steepness);
    }
}

bool nonlinear_form_fit(const CurveSums *sums, int held_out, const double *nearby,
                        Regression *result, double *sse) {
    // A usual curve is tried first, then a steep and a flat one. Set by judgement.
    static const double steepnesses[] = {1.3, 3, 0.4};
    enum { MOST_STEPS = 300 };      // a fit that takes more is running off without limit
    const double tolerance = 1e-12; // which leaves a coefficient far within its standard error
    const int count = nonlinear_coefficient_count(sums->shape);
    int64_t rows = 0;
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        rows += fold == held_out ? 0 : sums->folds[fold].rows;
    if (!regression_open(result, rows, count))
        return true;
    Work work = {.sums = sums, .held_out = held_out, .gram = gram_new(count, GRAM_FINE)};
    if (!work.gram)
        return false;
    make_points(&work);
    const NonlinearProblem on_days = {.parameters = count,
                                      .rows = rows,
                                      .data = &work,
                                      .linearise = linearise_days,
                                      .tolerance = tolerance,
                                      .most_steps = MOST_STEPS};
    NonlinearProblem on_points = on_days;
    on_points.linearise = linearise_points;
    on_points.fixed_sse = work.scatter;
    const NonlinearProblem *problem = rows <= FEW_DAYS ? &on_days : &on_points;

    result->status = FIT_NOT_CONVERGED;
    if (nearby)
        *sse = marquardt_fit(problem, nearby, result);
    double start[3] = {0, 0, 0};
    for (size_t i = 0; i < COUNT_OF(steepnesses) && result->status != FIT_OK; i++) {
        start_through_mean(&work, steepnesses[i], start);
        *sse = marquardt_fit(problem, start, result);
    }
    if (result->status == FIT_OK && held_out == NO_FOLD) {
        memcpy(start, result->coefficients, (size_t)count * sizeof *start);
        *sse = marquardt_fit(&on_days, start, result);
    }
    memory_free(work.gram);
    return true;
}
