#include "models/kept_days.h"

static const double safe_margin = 0.05; // in K

static bool fold(KeptDays *kept, Fitter *fitter) {
    const int terms = model_coefficient_count(fitter->model);
    if (!kept->folded)
        kept->folded = gram_new(terms, GRAM_FINE);
    const FitRequest request = {.parts = {fitter}, .part_count = 1};
    Estimator so_far = estimator_of(fitter->model);
    Regression regression;
    if (!kept->folded || !fitter_solve(&request, &so_far, &regression))
        return false;
    size_t left = 0;
    for (size_t i = 0; i < kept->count; i++) {
        const Day *day = &kept->days[i];
        double row[MODEL_MAX_TERMS + 1];
        if (!has_all(day->valid, fitter->inputs) || !term_values(fitter->model->terms, day, row))
            continue;
        row[terms] = day->clearness;
        const double clearness =
            estimator_radiation(&so_far, day, ALL_VARIABLES) / day->sun.extraterrestrial;
        if (clearness < safe_margin || clearness > 1 - safe_margin)
            kept->days[left++] = *day;
        else
            gram_add(kept->folded, row, day->sun.extraterrestrial);
    }
    kept->count = kept->left_by_last_fold = left;
    return true;
}

bool kept_days_add(KeptDays *kept, const Day *day, Fitter *fitter) {
    if (!day_is_measured(day))
        return true;
    Day *days = memory_grow(kept->days, &kept->capacity, kept->count + 1, sizeof *days);
    if (!days)
        return false;
    kept->days = days;
    days[kept->count++] = *day;
    return kept->count < 2 * kept->left_by_last_fold + DAYS_KEPT_WHOLE ||
           fitter->model->shape != SHAPE_LINEAR || fold(kept, fitter);
}

double kept_days_sse(const KeptDays *kept, const Estimator *estimator) {
    double sse = 0;
    if (kept->folded) {
        NormalEquations equations;
        gram_open_equations(&equations, kept->folded->columns - 1);
        gram_collect(kept->folded, NULL, &equations);
        sse = normal_sse_at(&equations, estimator->coefficients);
    }
    return sse + days_sse(kept->days, kept->count, estimator);
}

void kept_days_free(KeptDays *kept) {
    memory_free(kept->days);
    memory_free(kept->folded);
}
