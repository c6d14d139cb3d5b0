// Stored fits, and every kind of options. An estimate lies between 0 and H0, or is missing.
#include "fuzz/fuzz.h"
#include "models/curve_fit.h"
#include "models/fitter.h"
#include "plot/chart.h"
#include "study/options.h"

static void try_estimator(Span text) {
    static Almanac almanac;
    static Submodels submodels;
    Estimator estimator;
    Message why;
    if (!estimator_read(text, false, &estimator, &submodels, &why))
        return;
    Day day = {period_of_day_number(170), .latitude = 50,
               .values = {8, 22, 11, 17, 60, 5, 100, 20}};
    if (almanac.orbits[1].full_sun == 0)
        almanac_open(&almanac);
    day_check(&day, ALL_VARIABLES, &almanac);
    const double estimate = estimator_radiation(&estimator, &day, ALL_VARIABLES);
    require(isnan(estimate) || (estimate >= 0 && estimate <= day.sun.extraterrestrial));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const double x[MAX_PREDICTORS] = {1, 2, 3};
    static Curve curve;
    const Span text = fuzz_text(data, size);
    Message why;
    double start[MAX_PARAMETERS];
    const Model *model;
    Objective objective;
    PlotOptions plot;
    StudyOptions study;
    try_estimator(text);
    if (curve_read(text, &curve, &why) && curve.usable)
        (void)curve_value(&curve, x);
    (void)curve_read_formula(text, &curve.formula, start, &why);
    (void)fitter_read_choice(text, &model, &objective, &why);
    (void)plot_options_read(text, &plot, &why);
    (void)study_options_read(text, STUDY_SERIES, &study, &why);
    study_options_free(&study);
    return 0;
}
