// Applies a stored fit or a published set to the open rows of a series.
#include "study/given_fit.h"

#include "base/memory.h"

// A stored `adaptive` or `world` fit states its own errors. Any other is given assumed ones.
static KEstimate with_errors(const Estimator *fit, const Day *day, double radiation) {
    KEstimate k =
        k_with_assumed_errors(day, day_is_dark(day) ? 0 : radiation / day->sun.extraterrestrial);
    const Submodel *submodel = fit->submodels ? submodel_for(fit->submodels, day->valid) : NULL;
    if (submodel && !isnan(submodel->noise) && !isnan(submodel->bias)) {
        k.noise = submodel->noise;
        k.station_error = k.lasting_error = submodel->bias;
    }
    return k;
}

static void fill_row(Series *series, size_t i, const Estimator *fit, double radiation) {
    Estimate *row = &series->rows[i];
    if (series->study->choices.kind == STUDY_SERIES) {
        const KEstimate k = with_errors(fit, series_day(series, i), radiation);
        estimate_set_from_k(row, series_day(series, i), &k);
    }
    row->radiation = radiation; // exactly the model's, without the rounding of a way through K
    estimate_set_model(row, fit->model);
}

bool given_fit_fill(Series *series, const Estimator *fit) {
    // `world` by its name alone has no submodels here. adapt.c applies it.
    if (model_has_submodels(fit->model) && !fit->submodels)
        return true;
    double *estimates = memory_array(series_count(series), sizeof *estimates);
    const bool ok = estimates && series_run_model(series, fit, ALL_VARIABLES, estimates);
    for (size_t i = 0; ok && i < series_count(series); i++)
        if (series_is_open(series, i) && !isnan(estimates[i]))
            fill_row(series, i, fit, estimates[i]);
    memory_free(estimates);
    return ok;
}

static bool fill_by_set(Series *series, const Model *model) {
    const Estimator set = estimator_of(model);
    return given_fit_fill(series, &set);
}

bool published_sets_fill(Series *series) {
    static const char *const advised_by_fao[] = {"fao56", "hargreaves_inland"};
    const StudyChoices *choices = &series->study->choices;
    for (size_t i = 0; i < model_count(); i++) {
        const Model *model = model_at(i);
        if (model->kind == KIND_PUBLISHED && choices_name(choices, model) &&
            !fill_by_set(series, model))
            return false;
    }
    if (choices_allow(choices, model_called("adaptive")) ||
        choices_name(choices, model_called("world")))
        return true;
    for (size_t i = 0; i < COUNT_OF(advised_by_fao); i++) {
        const Model *model = model_called(advised_by_fao[i]);
        if (choices_allow(choices, model) && !fill_by_set(series, model))
            return false;
    }
    return true;
}
