#include "models/curved.h"

#include "base/memory.h"
#include "stats/marquardt.h"

double curved_value(Shape shape, const double *coefficients, double x, double gradient[3]) {
    const double a = coefficients[0], b = coefficients[1];
    if (shape == SHAPE_EXPONENTIAL) {
        gradient[0] = exp(b * x);
        gradient[1] = a * gradient[0] * x;
    } else {
        const double log_x = x > 0 ? log(x) : 0;
        const double power = x > 0 ? exp(coefficients[2] * log_x) : 0;
        const double left = exp(-b * power);
        gradient[0] = 1 - left;
        gradient[1] = a * left * power;
        gradient[2] = gradient[1] * b * log_x;
    }
    return a * gradient[0];
}

bool curved_add(CurvePoints *points, double x, const Day *day, Objective objective) {
    // 12.3 − 4.1 and 9.2 − 1.0 differ only in their rounding.
    const uint64_t key = (uint64_t)(int64_t)(x * 1e6 + 0.5);
    uint32_t *recent = &points->recent[(key * UINT64_C(0x9E3779B97F4A7C15) >> 40) % RECENT_POINTS];
    size_t at = *recent;
    if (at >= points->count || fabs(points->points[at].x - x) > 1e-13) {
        CurvePoint *grown =
            memory_grow(points->points, &points->capacity, points->count + 1, sizeof *grown);
        if (!grown)
            return false;
        points->points = grown;
        at = points->count++;
        grown[at] = (CurvePoint){x, 0, day->clearness};
        *recent = (uint32_t)at;
    }
    CurvePoint *point = &points->points[at];
    const double scale = objective_scale(objective, day), weight = scale * scale;
    const double step = day->clearness - point->clearness; // West's update of mean and scatter
    point->weight += weight;
    point->clearness += step * weight / point->weight;
    points->scatter += weight * step * (day->clearness - point->clearness);
    points->x_sum += x;
    points->clearness_sum += day->clearness;
    points->y_sum += scale * day->clearness;
    points->y_squares += square(scale * day->clearness);
    points->rows++;
    return true;
}

typedef struct {
    Shape shape;

    const CurvePoints *const *parts;
    int part_count;
    Gram *gram;
} Work;

typedef struct {
    int64_t rows;
    double scatter, mean_x, mean_clearness, y_sum, y_squares;
} Totals;

static Totals totals_of(const Work *work) {
    Totals totals = {0};
    for (int part = 0; part < work->part_count; part++) {
        const CurvePoints *points = work->parts[part];
        totals.rows += points->rows;
        totals.scatter += points->scatter;
        totals.mean_x += points->x_sum;
        totals.mean_clearness += points->clearness_sum;
        totals.y_sum += points->y_sum;
        totals.y_squares += points->y_squares;
    }
    totals.mean_x /= (double)totals.rows;
    totals.mean_clearness /= (double)totals.rows;
    return totals;
}

static void linearise(void *context, const double *coefficients, NormalEquations *equations) {
    const Work *work = context;
    const int count = work->gram->columns - 1;
    gram_clear(work->gram);
    for (int part = 0; part < work->part_count; part++) {
        for (size_t i = 0; i < work->parts[part]->count; i++) {
            const CurvePoint *point = &work->parts[part]->points[i];

            double row[4];
            row[count] = point->clearness - curved_value(work->shape, coefficients, point->x, row);
            gram_add(work->gram, row, point->weight == 1 ? 1 : sqrt(point->weight));
        }
    }
    gram_open_equations(equations, count);
    gram_collect(work->gram, NULL, equations);
}

// A curve of the given steepness through the mean of the data.
static void start_through_mean(Shape shape, const Totals *totals, double steepness, double *start) {
    if (shape == SHAPE_EXPONENTIAL) {
        start[1] = steepness / 2;
        start[0] = totals->mean_clearness / exp(start[1] * totals->mean_x);
    } else {
        start[0] = (1 + totals->mean_clearness) / 2;
        start[2] = steepness;
        start[1] = -log(1 - 0.99 * totals->mean_clearness / start[0]) /
                   pow(fmax(totals->mean_x, 0.1), steepness);
    }
}

bool curved_fit(Shape shape, const CurvePoints *const *parts, int part_count, const double *nearby,
                Regression *result) {
    static const double steepnesses[] = {1.3, 3, 0.4};
    const int count = shape == SHAPE_EXPONENTIAL ? 2 : 3;
    Work work = {shape, parts, part_count, NULL};
    const Totals totals = totals_of(&work);
    if (!regression_open(result, totals.rows, count))
        return true;
    work.gram = gram_new(count, shape == SHAPE_EXPONENTIAL ? GRAM_COARSE : GRAM_FINE);
    if (!work.gram)
        return false;
    const NonlinearProblem problem = {.parameters = count,
                                      .rows = totals.rows,
                                      .data = &work,
                                      .linearise = linearise,
                                      .fixed_sse = totals.scatter,
                                      .tolerance = nearby ? 1e-5 / (double)totals.rows : 1e-17,
                                      .most_steps = 300};
    double sse = nearby ? marquardt_fit(&problem, nearby, result) : UNBOUNDED;
    for (size_t i = 0; i < COUNT_OF(steepnesses) && (isinf(sse) || result->status != FIT_OK); i++) {
        double start[3];
        start_through_mean(shape, &totals, steepnesses[i], start);
        sse = marquardt_fit(&problem, start, result);
    }
    result->r2 = r2_from_sums(sse, totals.y_squares, totals.y_sum, totals.rows);
    memory_free(work.gram);
    return true;
}
