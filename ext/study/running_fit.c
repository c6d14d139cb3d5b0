// Takes solar_fit's rows one by one, in batches where the form allows it.
#include "study/running_fit.h"

#include "base/memory.h"

enum {
    BATCH = 200,              // days, which are few enough to stay in the processor's cache
    ROWS_KEPT_WHOLE = 1 << 17 // 360 years of days, so that only pooled networks are ever summed up
};

// A row whose K is this far inside 0..1 is taken to stay inside, however later rows move the fit.
// Set by judgement; docs/limits.md says what follows if one does not.
static const double safe_margin = 0.05;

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

// False for a row that the fit skips.
static bool get_kept_row(const RunningFit *running, size_t at, int columns, double *row) {
    bool is_complete = true;
    for (int column = 0; column < columns; column++) {
        row[column] = running->kept[column][at];
        is_complete &= !isnan(row[column]);
    }
    return is_complete;
}

// Moves the kept rows whose K is safely inside 0..1 into the sums. False when memory runs out.
static bool sum_up_safe_rows(RunningFit *running, int terms) {
    const int columns = terms + 2, h0_column = terms + 1;
    if (!running->summed)
        running->summed = gram_new(terms, GRAM_FINE);
    Estimator so_far = estimator_of(running->fitter.model);
    Regression regression;
    if (!running->summed || !fitter_solve(&running->fitter, NO_FOLD, 0, &so_far, &regression))
        return false;
    size_t left = 0;
    for (size_t first = 0, count; first < running->row_count; first += count) {
        double clearness[BATCH]; // NAN if there is no fit yet
        count = estimate_kept(running, &so_far, first, clearness);
        for (size_t i = 0; i < count; i++) {
            double row[MODEL_MAX_TERMS + 2] = {0};
            if (!get_kept_row(running, first + i, columns, row))
                continue;
            if (clearness[i] < safe_margin || clearness[i] > 1 - safe_margin) {
                for (int column = 0; column < columns; column++)
                    running->kept[column][left] = row[column];
                left++;
            } else {
                gram_add(running->summed, row, row[h0_column]);
            }
        }
    }
    running->row_count = running->rows_left_unsummed = left;
    return true;
}

static Term kept_term(const Model *model, int terms, int column) {
    if (column < terms)
        return model->terms[column];
    return column == terms ? CLEARNESS : H0;
}

// Adds the table's rows to those that are kept. False when memory runs out.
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
        memcpy(kept + running->row_count, table->columns[kept_term(model, terms, column)],
               table->count * sizeof *kept);
    }
    running->row_capacity = capacity;
    running->row_count += table->count;
    // The limit grows with the rows that stay, so that those are not gone through ever more often.
    if (running->row_count < 2 * running->rows_left_unsummed + ROWS_KEPT_WHOLE)
        return true;
    return sum_up_safe_rows(running, terms);
}

// Gives the waiting days to the summary and the fitter. False when memory runs out.
static bool hand_over(RunningFit *running) {
    summary_add(&running->summary, running->days, running->day_count);
    day_table_set(&running->table, running->days, running->day_count);
    running->day_count = 0;
    if (!fitter_add(&running->fitter, &running->table))
        return false;
    return running->fitter.model->shape != SHAPE_LINEAR || keep_rows(running);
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
    if (running->summed) {
        NormalEquations equations;
        gram_open_equations(&equations, terms);
        gram_collect(running->summed, NULL, &equations);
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
    memory_free(running->summed);
}
