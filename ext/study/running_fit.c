#include "study/running_fit.h"

#include "base/memory.h"

enum { BATCH = 200, ROWS_KEPT_WHOLE = 1 << 17 };

static const double safe_margin = 0.05; // in K

// Estimates K for up to a batch of the kept rows, and returns how many.
static size_t estimate_kept(const RunningFit *running, const Estimator *estimator, size_t first,
                            double *clearness) {
    const size_t count = running->row_count - first < BATCH ? running->row_count - first : BATCH;
    const double *terms[MODEL_MAX_TERMS] = {NULL};
    for (int i = 0; i < model_coefficient_count(estimator->model); i++)
        terms[i] = running->kept[i] + first;
    estimator_apply(estimator, terms, count, clearness);
    return count;
}

static bool fold_rows(RunningFit *running, int terms) {
    if (!running->folded)
        running->folded = gram_new(terms, GRAM_FINE);
    Estimator so_far = estimator_of(running->fitter.model);
    Regression regression;
    if (!running->folded || !fitter_solve(&running->fitter, NO_FOLD, 0, &so_far, &regression))
        return false;
    size_t left = 0;
    for (size_t first = 0, count; first < running->row_count; first += count) {
        double clearness[BATCH]; // NAN if there is no fit yet
        count = estimate_kept(running, &so_far, first, clearness);
        for (size_t i = 0; i < count; i++) {
            double row[MODEL_MAX_TERMS + 2] = {0}, sum = 0;
            for (int column = 0; column < terms + 2; column++)
                sum += running->kept[column][left] = row[column] = running->kept[column][first + i];
            if (isnan(sum))
                continue; // a day that the fit skips
            if (clearness[i] < safe_margin || clearness[i] > 1 - safe_margin)
                left++;
            else
                gram_add(running->folded, row, row[terms + 1]);
        }
    }
    running->row_count = running->rows_left_by_folding = left;
    return true;
}

static bool keep_rows(RunningFit *running) {
    const DayTable *table = &running->table;
    const Model *model = running->fitter.model;
    const int terms = model_coefficient_count(model);
    size_t capacity = 0;
    for (int column = 0; column < terms + 2; column++) {
        capacity = running->row_capacity;
        double *kept = memory_grow(running->kept[column], &capacity,
                                   running->row_count + table->count, sizeof *kept);
        if (!kept)
            return false;
        running->kept[column] = kept;
        memcpy(kept + running->row_count,
               table->columns[column < terms    ? model->terms[column]
                              : column == terms ? CLEARNESS
                                                : H0],
               table->count * sizeof *kept);
    }
    running->row_capacity = capacity;
    running->row_count += table->count;
    return running->row_count < 2 * running->rows_left_by_folding + ROWS_KEPT_WHOLE ||
           fold_rows(running, terms);
}

static bool hand_over(RunningFit *running) {
    summary_add(&running->summary, running->days, running->day_count);
    day_table_set(&running->table, running->days, running->day_count);
    running->day_count = 0;
    return fitter_add(&running->fitter, &running->table) &&
           (running->fitter.model->shape != SHAPE_LINEAR || keep_rows(running));
}

bool running_fit_reserve(RunningFit *running) {
    if (running->fitter.model->shape == SHAPE_LINEAR && running->day_count >= BATCH)
        return hand_over(running);
    Day *days =
        memory_grow(running->days, &running->day_capacity, running->day_count + 1, sizeof *days);
    running->days = days ? days : running->days;
    return days != NULL;
}

// Not inlined, so that its equations and those of the fit are never on the stack together.
__attribute__((noinline)) static double linear_sse(const RunningFit *running,
                                                   const Estimator *estimator) {
    const int terms = model_coefficient_count(estimator->model);
    double sse = 0;
    if (running->folded) {
        NormalEquations equations;
        gram_open_equations(&equations, terms);
        gram_collect(running->folded, NULL, &equations);
        sse = normal_sse_at(&equations, estimator->coefficients);
    }
    for (size_t first = 0, count; first < running->row_count; first += count) {
        double clearness[BATCH];
        count = estimate_kept(running, estimator, first, clearness);
        const double *measured = running->kept[terms] + first,
                     *h0 = running->kept[terms + 1] + first;
        for (size_t i = 0; i < count; i++) {
            const double error = (clamp(clearness[i], 0, 1) - measured[i]) * h0[i];
            sse += isnan(error) ? 0 : error * error;
        }
    }
    return sse;
}

void running_fit_write(Buffer *out, RunningFit *running) {
    const bool has_submodels = model_has_submodels(running->fitter.model);
    Submodels *submodels = memory_array(has_submodels, sizeof *submodels);
    SolarFit fit;
    if (!submodels || !hand_over(running) ||
        !solar_fit_finish(&running->fitter, &running->summary, submodels, &fit))
        out->failed = true;
    else if (running->fitter.model->shape == SHAPE_LINEAR)
        solar_fit_write(out, &fit, linear_sse(running, &fit.estimator));
    else
        solar_fit_write(out, &fit, estimator_sse(&fit.estimator, &running->table));
    memory_free(submodels);
}

void running_fit_free(RunningFit *running) {
    fitter_free(&running->fitter);
    day_table_free(&running->table);
    memory_free(running->days);
    for (size_t i = 0; i < COUNT_OF(running->kept); i++)
        memory_free(running->kept[i]);
    memory_free(running->folded);
}
