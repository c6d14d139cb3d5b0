// The terms and penalties of `combined`, and the choice of its submodels.
#include "models/combined.h"

#include "base/memory.h"

enum { A_YEAR_OF_ROWS = 365 };

// A penalty is a number of made-up days that say the term has no effect. It decides little on a
// long record, and keeps a short one from following its own weather. Seasons get the most: a year
// has 365 days, but only one summer. The terms and the penalties were set by trial, with the five
// stations of docs/accuracy.md in view.
#define MAIN 0.01 // for an input's own slope, which every record has
#define SHAPE 0.5 // for the curve against the sunshine
#define WEATHER_TERM 25
#define SEASON 250
#define FINE_SEASON 1000

static const struct {
    Product term;
    double penalty;
} terms[] = {
    {{F_ONE, F_ONE}, 0},
    {{F_SUN, F_ONE}, MAIN},
    {{F_ROOT_SUN, F_ONE}, MAIN},
    {{F_SUN, F_SUN}, SHAPE},
    {{F_SUNLESS, F_ONE}, 4 * SHAPE},
    {{F_COS1, F_ONE}, SEASON},
    {{F_SIN1, F_ONE}, SEASON},
    {{F_COS2, F_ONE}, FINE_SEASON},
    {{F_SIN2, F_ONE}, FINE_SEASON},
    {{F_COS3, F_ONE}, FINE_SEASON},
    {{F_SIN3, F_ONE}, FINE_SEASON},
    {{F_SUN, F_COS1}, SEASON / 4.0},
    {{F_SUN, F_SIN1}, SEASON / 4.0},
    {{F_ROOT_RANGE, F_ONE}, MAIN},
    {{F_RANGE, F_ONE}, WEATHER_TERM},
    {{F_ROOT_RANGE, F_RANGE}, WEATHER_TERM},
    {{F_ROOT_RANGE, F_COS1}, SEASON},
    {{F_ROOT_RANGE, F_SUN}, WEATHER_TERM},
    {{F_TMIN, F_ONE}, WEATHER_TERM},
    {{F_TMIN, F_TMIN}, WEATHER_TERM},
    {{F_TMIN, F_COS1}, SEASON},
    {{F_TMIN, F_SIN1}, SEASON},
    {{F_TMIN, F_ROOT_SUN}, WEATHER_TERM},
    {{F_TMEAN, F_ONE}, WEATHER_TERM},
    {{F_TMEAN, F_ROOT_RANGE}, WEATHER_TERM},
    {{F_SKEW, F_ONE}, WEATHER_TERM},
    {{F_SKEW, F_ROOT_RANGE}, WEATHER_TERM},
    {{F_HUMIDITY, F_ONE}, WEATHER_TERM},
    {{F_HUMIDITY, F_HUMIDITY}, WEATHER_TERM},
    {{F_HUMIDITY, F_SUN}, WEATHER_TERM},
    {{F_HUMIDITY, F_COS1}, SEASON},
    {{F_CLOUD, F_ONE}, MAIN},
    {{F_CLOUD, F_CLOUD}, WEATHER_TERM},
    {{F_CLOUD, F_ROOT_RANGE}, WEATHER_TERM},
    {{F_CLOUD, F_SUN}, WEATHER_TERM},
};

void combined_open(RidgeSums *sums) {
    sums->inputs = WEATHER;
    sums->step = STEP_ANY;
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        sums->terms.items[sums->terms.count++] = terms[i].term;
}

// The rows that have at least the pattern's inputs, and a main one.
static int64_t rows_with(const PatternSums *totals, int count, Pattern pattern) {
    int64_t rows = 0;
    for (int i = 0; i < count; i++)
        if (has_all(totals[i].pattern, pattern) && totals[i].pattern >= LEAST_MAIN_PATTERN)
            rows += totals[i].rows;
    return rows;
}

// A further input is taken only if it leaves a year of rows, or half of those that the main
// input has: a few weeks of cloud must not displace decades of sunshine.
static Patterns well_founded(const PatternSums *totals, int count) {
    Patterns found = 0;
    int64_t main_rows = 0;
    for (Pattern pattern = LEAST_MAIN_PATTERN; pattern < PATTERN_COUNT; pattern++) {
        const int64_t rows = rows_with(totals, count, pattern);
        // A main input by itself comes before all its mixes with lesser ones.
        const bool is_main_input_alone = __builtin_popcount(pattern) == 1;
        if (is_main_input_alone)
            main_rows = rows;
        if (rows >= COMBINED_FEWEST_ROWS && (rows >= A_YEAR_OF_ROWS || 2 * rows >= main_rows))
            found |= ONLY(pattern);
    }
    return found;
}

static bool fit_submodel(const RidgeSums *sums, const PatternSums *totals, int count,
                         Pattern pattern, Submodel *submodel) {
    RidgeEquations equations;
    ridge_open(sums, pattern, &equations);
    for (int i = 0; i < count; i++)
        if (has_all(totals[i].pattern, pattern))
            ridge_collect(&totals[i], 1, NULL, &equations);
    submodel->rows = rows_with(totals, count, pattern);
    submodel->noise = submodel->bias = NO_NUMBER;
    submodel->terms.count = equations.count;
    const double day_weight = equations.rows[0][0] / (double)submodel->rows;
    for (int i = 0; i < equations.count; i++) {
        submodel->terms.items[i] = terms[equations.places[i]].term;
        equations.rows[i][i] += terms[equations.places[i]].penalty * day_weight;
    }
    if (!ridge_solve(&equations))
        return false;
    // Further decimals would be noise, and only lengthen the JSON.
    for (int i = 0; i < equations.count; i++)
        submodel->coefficients[i] = round(equations.rows[equations.count][i] * 1e12) / 1e12;
    return true;
}

void combined_fit(const RidgeSums *sums, const PatternSums *totals, int count, Patterns wanted,
                  Submodels *submodels, Regression *result) {
    const Patterns possible = well_founded(totals, count);
    (void)regression_open(result, rows_with(totals, count, 0), 0);
    submodels->step = STEP_ANY;
    submodels->fitted = 0;
    result->status = possible ? FIT_OK : FIT_TOO_FEW_ROWS;
    for (Pattern pattern = 1; pattern < PATTERN_COUNT && result->status == FIT_OK; pattern++) {
        const Pattern best = pattern_best_within(possible, pattern);
        if (!(wanted & ONLY(pattern)) || best == 0 || submodels->fitted & ONLY(best))
            continue;
        submodels->fitted |= ONLY(best);
        result->status =
            fit_submodel(sums, totals, count, best, &submodels->of[best]) ? FIT_OK : FIT_SINGULAR;
    }
}
