// Judges a fit of a radiation model, words its warnings, and writes it as JSON.
#include "study/solar_fit.h"

#include "base/memory.h"
#include "checks/checks.h"
#include "checks/note.h"
#include "checks/share.h"

static const char *const letters[] = {"a", "b", "c", "d"};

static const char general_advice[] =
    "check the units, the order of the arguments and any codes for missing values";

// False when memory runs out.
static bool warn_of_findings(const RecordSummary *summary, Variables inputs, FitNotes *notes) {
    Findings findings = {0};
    checks_run_on_summary(summary, inputs, &findings);
    for (size_t i = 0; i < findings.count; i++)
        findings_clause(&findings, &findings.items[i], fit_new_warning(notes));
    const bool ok = !findings_lack_memory(&findings);
    findings_free(&findings);
    return ok;
}

// Radiation and sunshine that have changed places still give a fit, from about half of the rows.
// The limits were set by judgement, well above what stray errors reach.
static void warn_of_many_impossible(SolarFit *fit, int64_t complete_rows) {
    enum { FEWEST_ROWS = 10 };
    const double too_many = 0.2;
    const int64_t impossible = fit->notes.skipped.impossible;
    if (fit->regression.status != FIT_OK || fit->notes.warning_count > 0)
        return;
    if (impossible >= FEWEST_ROWS && share_of(impossible, complete_rows) > too_many)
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

bool solar_fit_finish(const Fitter *fitter, const RecordSummary *summary, Submodels *submodels,
                      SolarFit *fit) {
    fit->estimator = estimator_of(fitter->model);
    fit->estimator.submodels = submodels;
    fit->ranges = fitter->ranges;
    fit->objective = fitter->objective;
    if (!fitter_solve(fitter, NO_FOLD, ALL_PATTERNS, &fit->estimator, &fit->regression))
        return false;

    const int64_t complete_rows = fitter->seen - fitter->missing;
    fit->notes.skipped =
        (Skipped){.missing = fitter->missing,
                  .impossible = fitter->impossible,
                  .undefined = complete_rows - fitter->impossible - fit->regression.rows};
    note_clear(&fit->notes.message);
    fit->notes.warning_count = 0;
    if (2 * fitter->impossible > complete_rows)
        fit->regression.status = FIT_MOSTLY_IMPOSSIBLE;
    if (!warn_of_findings(summary, fitter->inputs, &fit->notes))
        return false;
    warn_of_many_impossible(fit, complete_rows);
    const bool found_fault = fit->notes.warning_count > 0; // which would explain any odd curve
    explain_failure(fit, complete_rows);
    fit_review(&fit->regression, &fit->notes);
    fit->estimator.usable = fit->regression.status == FIT_OK;
    note_clear(&fit->absurdity);
    if (fit->estimator.usable)
        ranges_find_absurdity(&fit->ranges, &fit->estimator, &fit->absurdity);
    if (fit->absurdity.text[0] && !found_fault)
        *fit_new_warning(&fit->notes) = fit->absurdity;
    return true;
}

static void write_own_keys(Buffer *out, const Estimator *estimator, const Regression *regression) {
    const Model *model = estimator->model;
    const bool has_letters = model->formula[0] == 'a'; // some formulas hold their numbers instead
    for (int i = 0; i < (int)COUNT_OF(letters); i++) {
        if (has_letters)
            fit_write_coefficient(out, letters[i], regression, i);
        else
            json_put_null(out, letters[i]);
    }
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
        if (!estimator.submodels) {
            out->failed = true;
            return;
        }
        world_submodels(step, estimator.submodels);
        const Submodel *fullest = submodel_for(estimator.submodels, ALL_VARIABLES);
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
