#include "models/running_fit.h"

enum { BATCH = 200, ROWS_KEPT_WHOLE = 1 << 17 };

static const double safe_margin = 0.05; // in K

static double clearness_at(const double *row, const Estimator *estimator, size_t terms) {
    double clearness = 0;
    for (size_t i = 0; i < terms; i++)
        clearness += estimator->coefficients[i] * row[i];
    return clearness;
}

static bool is_complete(const double *row, size_t terms) {
    double sum = 0;
    for (size_t i = 0; i <= terms; i++)
        sum += row[i];
    return !isnan(sum);
}

static bool fold_rows(RunningFit *running, size_t terms) {
    if (!running->folded)
        running->folded = gram_new((int)terms, GRAM_FINE);
    Estimator so_far = estimator_of(running->fitter.model);
    Regression regression;
    if (!running->folded || !fitter_solve(&running->fitter, NO_FOLD, 0, &so_far, &regression))
        return false;
    size_t left = 0;
    for (size_t i = 0; i < running->row_count; i++) {
        const double *row = running->rows + i * (terms + 2);
        const double clearness = clearness_at(row, &so_far, terms); // NAN if there is no fit yet
        if (!is_complete(row, terms))
            continue; // a day that the fit skips
        if (clearness < safe_margin || clearness > 1 - safe_margin)
            memmove(running->rows + left++ * (terms + 2), row, (terms + 2) * sizeof *row);
        else
            gram_add(running->folded, row, row[terms + 1]);
    }
    running->row_count = running->rows_left_by_folding = left;
    return true;
}

static bool keep_rows(RunningFit *running) {
    const DayTable *table = &running->table;
    const Model *model = running->fitter.model;
    const size_t terms = (size_t)model_coefficient_count(model), width = terms + 2;
    double *rows = memory_grow(running->rows, &running->row_capacity,
                               running->row_count + table->count, width * sizeof *rows);
    if (!rows)
        return false;
    running->rows = rows;
    rows += running->row_count * width;
    for (size_t column = 0; column < width; column++) {
        const double *values = table->columns[column < terms    ? model->terms[column]
                                              : column == terms ? CLEARNESS
                                                                : H0];
        for (size_t i = 0; i < table->count; i++)
            rows[i * width + column] = values[i];
    }
    running->row_count += table->count;
    return running->row_count < 2 * running->rows_left_by_folding + ROWS_KEPT_WHOLE ||
           fold_rows(running, terms);
}

static bool hand_over(RunningFit *running) {
    tallies_add(&running->tallies, running->days, running->day_count);
    day_table_set(&running->table, running->days, running->day_count);
    running->day_count = 0;
    return fitter_add(&running->fitter, &running->table) &&
           (running->fitter.model->shape != SHAPE_LINEAR || keep_rows(running));
}

bool running_fit_make_room(RunningFit *running) {
    if (running->fitter.model->shape == SHAPE_LINEAR && running->day_count >= BATCH)
        return hand_over(running);
    Day *days =
        memory_grow(running->days, &running->day_capacity, running->day_count + 1, sizeof *days);
    running->days = days ? days : running->days;
    return days != NULL;
}

static ALWAYS_INLINE double rows_sse(const RunningFit *running, const Estimator *estimator,
                                     size_t terms) {
    double sse = 0;
    for (size_t i = 0; i < running->row_count; i++) {
        const double *row = running->rows + i * (terms + 2);
        const double error =
            (clamp(clearness_at(row, estimator, terms), 0, 1) - row[terms]) * row[terms + 1];
        sse += isnan(error) ? 0 : error * error;
    }
    return sse;
}

static double linear_sse(const RunningFit *running, const Estimator *estimator) {
    const size_t terms = (size_t)model_coefficient_count(estimator->model);
    double sse = 0;
    if (running->folded) {
        NormalEquations equations;
        gram_open_equations(&equations, (int)terms);
        gram_collect(running->folded, NULL, &equations);
        sse = normal_sse_at(&equations, estimator->coefficients);
    }
    // Ångström's line, the usual case, gets a loop compiled for its two terms.
    return sse +
           (terms == 2 ? rows_sse(running, estimator, 2) : rows_sse(running, estimator, terms));
}

void running_fit_write(Buffer *out, RunningFit *running) {
    Combined room;
    SolarFit fit;
    if (!hand_over(running) || !solar_fit_finish(&running->fitter, &running->tallies, &room, &fit))
        out->failed = true;
    else if (running->fitter.model->shape == SHAPE_LINEAR)
        solar_fit_write(out, &fit, linear_sse(running, &fit.estimator));
    else
        solar_fit_write(out, &fit, estimator_sse(&fit.estimator, &running->table));
}

void running_fit_free(RunningFit *running) {
    fitter_free(&running->fitter);
    day_table_free(&running->table);
    memory_free(running->days);
    memory_free(running->rows);
    memory_free(running->folded);
}
