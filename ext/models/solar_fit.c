#include "models/solar_fit.h"

#include "base/memory.h"

static const char *const letters[] = {"a", "b", "c", "d"};

static const char general_advice[] =
    "check the units, the order of the arguments and any codes for missing values";

// Radiation and sunshine that have changed places still give a fit, from about half of the rows.
static void warn_of_many_impossible(SolarFit *fit, int64_t complete_rows) {
    const int64_t impossible = fit->notes.skipped.impossible;
    if (fit->regression.status == FIT_OK && fit->notes.warning_count == 0 && impossible >= 10 &&
        impossible * 5 > complete_rows)
        message_set(fit_new_warning(&fit->notes),
                    "%lld of %lld rows are impossible, and were skipped; %s", (long long)impossible,
                    (long long)complete_rows, general_advice);
}

static void explain_failure(SolarFit *fit, int64_t complete_rows) {
    const Model *model = fit->estimator.model;
    Message *message = &fit->notes.message;
    switch (fit->regression.status) {
    case FIT_MOSTLY_IMPOSSIBLE:
        message_set(message, "%lld of %lld rows are impossible; %s",
                    (long long)fit->notes.skipped.impossible, (long long)complete_rows,
                    fit->notes.warning_count ? fit->notes.warnings[0].text : general_advice);
        break;
    case FIT_SINGULAR:
        message_set(message,
                    "the inputs vary too little to determine every coefficient of '%s'; add rows, "
                    "or try a simpler form",
                    model->name);
        break;
    case FIT_NOT_CONVERGED:
        message_set(message,
                    "'%s' has no best fit to these rows, since its coefficients run off without "
                    "limit; try a simpler form",
                    model->name);
        break;
    case FIT_TOO_FEW_ROWS:
        if (model->shape == SHAPE_COMBINED)
            message_set(message,
                        "too few usable rows: %lld, and 'combined' needs %d with sunshine, both "
                        "temperatures or cloud; try 'angstrom' or 'hargreaves'",
                        (long long)fit->regression.rows, COMBINED_FEWEST_ROWS);
        break;
    default:
        break;
    }
}

bool solar_fit_finish(const Fitter *fitter, const Tallies *tallies, Submodels *submodels,
                      SolarFit *fit) {
    fit->estimator = estimator_of(fitter->model);
    fit->estimator.submodels = submodels;
    fit->ranges = fitter->ranges;
    fit->objective = fitter->objective;
    if (!fitter_solve(fitter, NO_FOLD, ALL_PATTERNS, &fit->estimator, &fit->regression))
        return false;

    const int64_t complete_rows = fitter->seen - fitter->missing;
    fit->notes.skipped = (Skipped){fitter->missing, fitter->impossible,
                                   complete_rows - fitter->impossible - fit->regression.rows};
    fit->notes.message.text[0] = '\0';
    fit->notes.warning_count = 0;
    if (2 * fitter->impossible > complete_rows)
        fit->regression.status = FIT_MOSTLY_IMPOSSIBLE;
    if (!tallies_warn(tallies, fitter->inputs, &fit->notes))
        return false;
    warn_of_many_impossible(fit, complete_rows);
    const bool found_fault = fit->notes.warning_count > 0; // which would explain any odd curve
    explain_failure(fit, complete_rows);
    fit_review(&fit->regression, &fit->notes);
    fit->estimator.usable = fit->regression.status == FIT_OK;
    fit->absurdity.text[0] = '\0';
    if (fit->estimator.usable &&
        ranges_hide_absurdity(&fit->ranges, &fit->estimator, &fit->absurdity) && !found_fault)
        *fit_new_warning(&fit->notes) = fit->absurdity;
    return true;
}

static void write_own_keys(Buffer *out, const Estimator *estimator, const Regression *regression) {
    const Model *model = estimator->model;
    const bool lettered = model->formula[0] == 'a';
    for (int i = 0; i < (int)COUNT_OF(letters); i++)
        fit_write_coefficient(out, letters[i], regression, lettered ? i : MAX_TERMS);
    if (!estimator->usable)
        return;
    Message formula;
    model_write_formula(model, estimator->coefficients, &formula);
    message_prefix(&formula, "K = ");
    json_put_string(out, "equation", formula.text);
    if (model_has_submodels(model))
        submodels_write(out, estimator->submodels);
}

void solar_fit_write(Buffer *out, const SolarFit *fit, double radiation_sse) {
    Regression regression = fit->regression;
    regression.rmse = sqrt(quotient(radiation_sse, (double)regression.rows));
    fit_write_head(out, fit->estimator.model->name, &regression);
    write_own_keys(out, &fit->estimator, &regression);
    json_put_string(out, "objective",
                    fit->objective == OBJECTIVE_RADIATION ? "radiation" : "ratio");
    ranges_write(out, &fit->ranges);
    fit_write_tail(out, &regression, &fit->notes);
}

void solar_fit_write_published(Buffer *out, const Model *model, TimeStep step) {
    static const FitNotes no_notes;
    Estimator estimator = estimator_of(model);
    const double *coefficients = model->coefficients;
    int count = model_coefficient_count(model);
    if (model_has_submodels(model)) {
        estimator.submodels = memory_array(1, sizeof *estimator.submodels);
        out->failed |= !estimator.submodels;
        if (!estimator.submodels)
            return;
        world_submodels(step, estimator.submodels);
        const Submodel *fullest = &estimator.submodels->of[(PATTERN_COUNT - 1) & ~HAS_TMEAN];
        coefficients = fullest->coefficients;
        count = fullest->terms.count;
    }
    Regression regression;
    (void)regression_open(&regression, 0, count);
    regression.status = FIT_OK;
    memcpy(regression.coefficients, coefficients, (size_t)count * sizeof *coefficients);
    fit_write_head(out, model->name, &regression);
    write_own_keys(out, &estimator, &regression);
    ranges_write(out, NULL);
    fit_write_tail(out, &regression, &no_notes);
    memory_free(estimator.submodels);
}
