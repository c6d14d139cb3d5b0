#include "models/combined_fit.h"

enum { A_YEAR_OF_ROWS = 365 };

bool combined_add(CombinedSums *sums, const Day *day, Objective objective) {
    const Pattern pattern = combined_pattern(day->valid);
    int *chosen = sums->terms[pattern];
    if (!sums->grams[pattern])
        sums->grams[pattern] = gram_new(combined_terms_of(pattern, chosen), GRAM_COARSE);
    Gram *gram = sums->grams[pattern];
    if (!gram)
        return false;
    double values[COMBINED_TERMS + 1];
    combined_term_values(day, pattern, values);
    const int count = gram->columns - 1;
    for (int i = 0; i < count && count < COMBINED_TERMS; i++) // chosen[i] >= i: it packs in place
        values[i] = values[chosen[i]];
    values[count] = day->clearness;
    gram_add(gram, values, objective_scale(objective, day));
    sums->y_sums[pattern] += day->clearness * objective_scale(objective, day);
    return true;
}

void combined_free(CombinedSums *sums) {
    for (int i = 0; i < PATTERN_COUNT; i++)
        memory_free(sums->grams[i]);
}

// Adds the rows of one part that have just the pattern `own` to the equations of a submodel.
static void collect(Gram *gram, const int *own_terms, const int *terms,
                    NormalEquations *equations) {
    int columns[COMBINED_TERMS + 1];
    for (int i = 0, at = 0; i < equations->terms; i++) {
        while (own_terms[at] != terms[i])
            at++;
        columns[i] = at;
    }
    columns[equations->terms] = gram->columns - 1;
    gram_collect(gram, columns, equations);
}

static int64_t rows_with(CombinedSums *const *parts, int part_count, Pattern pattern) {
    int64_t rows = 0;
    for (int part = 0; part < part_count; part++)
        for (Pattern own = pattern; own < PATTERN_COUNT; own = (own + 1) | pattern)
            if (parts[part]->grams[own])
                rows += parts[part]->grams[own]->rows;
    return rows;
}

// A further input is taken only if it leaves a year of rows, or half of those that the main
// input has: a few weeks of cloud must not displace decades of sunshine.
static Patterns well_founded(CombinedSums *const *parts, int part_count, Combined *combined) {
    Patterns found = 0;
    Pattern main_input = 1;
    for (Pattern pattern = 1; pattern < PATTERN_COUNT; pattern++) {
        main_input = pattern == 2 * main_input ? pattern : main_input;
        const int64_t rows = combined->submodels[pattern].rows =
            rows_with(parts, part_count, pattern);
        if (combined_pattern(combined_inputs(pattern)) && rows >= COMBINED_FEWEST_ROWS &&
            (rows >= A_YEAR_OF_ROWS || 2 * rows >= combined->submodels[main_input].rows))
            found |= (Patterns)1 << pattern;
    }
    return found;
}

static bool fit_submodel(CombinedSums *const *parts, int part_count, Pattern pattern,
                         Combined *combined) {
    int terms[COMBINED_TERMS + 1];
    NormalEquations equations;
    gram_open_equations(&equations, combined_terms_of(pattern, terms));
    for (int part = 0; part < part_count; part++)
        for (Pattern own = pattern; own < PATTERN_COUNT; own = (own + 1) | pattern)
            if (parts[part]->grams[own])
                collect(parts[part]->grams[own], parts[part]->terms[own], terms, &equations);
    const double day_weight = equations.cross[0].high / (double)combined->submodels[pattern].rows;
    for (int i = 0; i < equations.terms; i++) {
        Wide *diagonal = &equations.cross[cross_at(i, i)];
        *diagonal = wide_add(*diagonal, wide(combined_term_penalty(terms[i]) * day_weight));
    }
    Solution solution;
    if (!normal_solve(&equations, &solution))
        return false;
    for (int i = 0; i < equations.terms; i++)
        combined->submodels[pattern].coefficients[terms[i]] = solution.coefficients[i].high;
    return true;
}

static double sse_of(Gram *gram, const int *own_terms, const double *all_coefficients,
                     double *y_squares) {
    NormalEquations equations;
    gram_open_equations(&equations, gram->columns - 1);
    gram_collect(gram, NULL, &equations);
    double coefficients[COMBINED_TERMS];
    for (int i = 0; i < equations.terms; i++)
        coefficients[i] = all_coefficients[own_terms[i]];
    *y_squares = equations.cross[cross_at(equations.terms, equations.terms)].high;
    return normal_sse_at(&equations, coefficients);
}

// Each row is judged by the submodel that would estimate it.
static void summarise(CombinedSums *const *parts, int part_count, const Combined *combined,
                      Regression *result) {
    double sse = 0, y_squares = 0, y_sum = 0;
    int64_t rows = 0;
    for (int part = 0; part < part_count; part++) {
        for (Pattern own = 1; own < PATTERN_COUNT; own++) {
            Gram *gram = parts[part]->grams[own];
            const Pattern used = combined_best_within(combined->fitted, own);
            if (!gram || used == 0)
                continue;
            const double *coefficients = combined->submodels[used].coefficients;
            double squares;
            sse += sse_of(gram, parts[part]->terms[own], coefficients, &squares);
            y_squares += squares;
            y_sum += parts[part]->y_sums[own];
            rows += gram->rows;
        }
    }
    const Pattern fullest = combined_best_within(combined->fitted, PATTERN_COUNT - 1);
    int terms[COMBINED_TERMS + 1];
    (void)regression_open(result, rows, combined_terms_of(fullest, terms));
    for (int i = 0; i < result->count; i++)
        result->coefficients[i] = combined->submodels[fullest].coefficients[terms[i]];
    result->r2 = r2_from_sums(sse, y_squares, y_sum, rows);
}

void combined_fit(CombinedSums *const *parts, int part_count, Patterns wanted, Combined *combined,
                  Regression *result) {
    memset(combined, 0, sizeof *combined);
    const Patterns possible = well_founded(parts, part_count, combined);
    (void)regression_open(result, rows_with(parts, part_count, 0), 0);
    if (!possible) {
        result->status = FIT_TOO_FEW_ROWS;
        return;
    }
    for (Pattern pattern = 1; pattern < PATTERN_COUNT; pattern++) {
        const Pattern best = combined_best_within(possible, pattern);
        if (!(wanted >> pattern & 1) || best == 0 || combined->fitted >> best & 1)
            continue;
        if (!fit_submodel(parts, part_count, best, combined)) {
            result->status = FIT_SINGULAR;
            return;
        }
        combined->fitted |= (Patterns)1 << best;
    }
    if (wanted == ALL_PATTERNS)
        summarise(parts, part_count, combined, result);
}
