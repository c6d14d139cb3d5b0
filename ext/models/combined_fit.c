#include "models/combined_fit.h"

#include "models/objective.h"

enum { A_YEAR_OF_ROWS = 365, Y = COMBINED_TERMS };

bool combined_sum(CombinedSums *sums, const DayTable *table, const double *scales) {
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        const Pattern pattern = combined_pattern(day->valid);
        if (pattern == 0 || !day_is_measured(day))
            continue;
        int *terms = sums->terms[pattern];
        Gram **gram = &sums->grams[day_table_fold(table, i)][pattern];
        if (!*gram)
            *gram = gram_new(combined_terms_of(pattern, terms), GRAM_COARSE);
        if (!*gram)
            return false;
        double values[COMBINED_TERMS + 1];
        combined_term_values(day, pattern,
                             (Season){table->columns[SEASON_COS][i], table->columns[SEASON_SIN][i]},
                             values);
        const int count = (*gram)->columns - 1;
        for (int j = 0; j < count && count < COMBINED_TERMS;
             j++) // terms[j] >= j: it packs in place
            values[j] = values[terms[j]];
        values[count] = day->clearness;
        gram_add(*gram, values, scales[i]);
        sums->y_sums[pattern] += day->clearness * scales[i];
    }
    return true;
}

void combined_free(CombinedSums *sums) {
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        for (int pattern = 0; pattern < PATTERN_COUNT; pattern++)
            memory_free(sums->grams[fold][pattern]);
}

// Cross products of all the terms, and then y, with 0 for a term that the days lack.
typedef struct {
    int64_t rows;
    double cross[(Y + 1) * (Y + 2) / 2];
} Totals;

static void add_gram(Totals *totals, Gram *gram, const int *terms) {
    gram_flush(gram);
    const Wide *from = gram->cross;
    const int last = gram->columns - 1;
    for (int i = 0; i <= last; i++) {
        double *row = totals->cross + cross_at(i < last ? terms[i] : Y, 0);
        for (int j = 0; j <= i; j++)
            row[j < last ? terms[j] : Y] += from++->high;
    }
    totals->rows += gram->rows;
}

// Those of the days with just each pattern.
static void total_by_pattern(const CombinedSums *sums, int held_out, Totals *own) {
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        for (int pattern = 0; pattern < PATTERN_COUNT; pattern++)
            if (fold != held_out && sums->grams[fold][pattern])
                add_gram(&own[pattern], sums->grams[fold][pattern], sums->terms[pattern]);
}

// A further input is taken only if it leaves a year of rows, or half of those that the main
// input has: a few weeks of cloud must not displace decades of sunshine.
static Patterns well_founded(const Totals *own, Combined *combined) {
    Patterns found = 0;
    Pattern main_input = 0;
    for (Pattern pattern = 0; pattern < PATTERN_COUNT; pattern++) {
        main_input = pattern & (pattern - 1) ? main_input : pattern;
        int64_t rows = 0;
        for (Pattern fuller = pattern; fuller < PATTERN_COUNT; fuller = (fuller + 1) | pattern)
            rows += own[fuller].rows;
        combined->submodels[pattern].rows = rows;
        if (combined_pattern(combined_inputs(pattern)) && rows >= COMBINED_FEWEST_ROWS &&
            (rows >= A_YEAR_OF_ROWS || 2 * rows >= combined->submodels[main_input].rows))
            found |= (Patterns)1 << pattern;
    }
    return found;
}

// Cholesky's method, with the right-hand side as row `count`. The penalties keep the equations
// well conditioned, so plain doubles do, at a twentieth of the work of normal_solve().
static bool solve_in_place(double rows[Y + 1][Y], int count) {
    for (int i = 0; i <= count; i++) {
        for (int j = 0; j <= i && j < count; j++) {
            double rest = rows[i][j];
            for (int k = 0; k < j; k++)
                rest -= rows[i][k] * rows[j][k];
            if (j == i && !(rest > 0))
                return false;
            rows[i][j] = j == i ? sqrt(rest) : rest / rows[j][j];
        }
    }
    for (int i = count - 1; i >= 0; i--) {
        rows[count][i] /= rows[i][i];
        for (int k = 0; k < i; k++)
            rows[count][k] -= rows[i][k] * rows[count][i];
    }
    return true;
}

static bool fit_submodel(const Totals *own, Pattern pattern, Combined *combined) {
    Totals totals = {0, {0}};
    for (Pattern fuller = pattern; fuller < PATTERN_COUNT; fuller = (fuller + 1) | pattern)
        for (size_t i = 0; i < COUNT_OF(totals.cross) && own[fuller].rows > 0; i++)
            totals.cross[i] += own[fuller].cross[i];
    const double day_weight = totals.cross[0] / (double)combined->submodels[pattern].rows;
    int terms[COMBINED_TERMS];
    const int count = combined_terms_of(pattern, terms);
    double rows[Y + 1][Y] = {{0}};
    for (int i = 0; i < count; i++) {
        for (int j = 0; j <= i; j++)
            rows[i][j] = totals.cross[cross_at(terms[i], terms[j])];
        rows[i][i] += combined_term_penalty(terms[i]) * day_weight;
        rows[count][i] = totals.cross[cross_at(Y, terms[i])];
    }
    if (!solve_in_place(rows, count))
        return false;
    for (int i = 0; i < count; i++) // further decimals would be noise, and only lengthen the JSON
        combined->submodels[pattern].coefficients[terms[i]] = round(rows[count][i] * 1e12) / 1e12;
    return true;
}

static double sse_at(const Totals *totals, const double *coefficients) {
    double sse = totals->cross[cross_at(Y, Y)];
    for (int i = 0; i < COMBINED_TERMS; i++) {
        sse -= 2 * coefficients[i] * totals->cross[cross_at(Y, i)];
        for (int j = 0; j < COMBINED_TERMS; j++)
            sse += coefficients[i] * coefficients[j] * totals->cross[cross_at(i, j)];
    }
    return fmax(0, sse);
}

// Each day is judged by the submodel that would estimate it.
static void summarise(const CombinedSums *sums, const Totals *own, const Combined *combined,
                      Regression *result) {
    double sse = 0, y_squares = 0, y_sum = 0;
    int64_t rows = 0;
    for (Pattern pattern = 1; pattern < PATTERN_COUNT; pattern++) {
        const Pattern used = combined_best_within(combined->fitted, pattern);
        if (own[pattern].rows == 0 || used == 0)
            continue;
        sse += sse_at(&own[pattern], combined->submodels[used].coefficients);
        y_squares += own[pattern].cross[cross_at(Y, Y)];
        y_sum += sums->y_sums[pattern];
        rows += own[pattern].rows;
    }
    const Pattern fullest = combined_best_within(combined->fitted, PATTERN_COUNT - 1);
    int terms[COMBINED_TERMS];
    (void)regression_open(result, rows, combined_terms_of(fullest, terms));
    for (int i = 0; i < result->count; i++)
        result->coefficients[i] = combined->submodels[fullest].coefficients[terms[i]];
    result->r2 = r2_from_sums(sse, y_squares, y_sum, rows);
}

bool combined_fit(const CombinedSums *sums, int held_out, Patterns wanted, Combined *combined,
                  Regression *result) {
    Totals *own = memory_array(PATTERN_COUNT, sizeof *own);
    if (!own)
        return false;
    memset(combined, 0, sizeof *combined);
    total_by_pattern(sums, held_out, own);
    const Patterns possible = well_founded(own, combined);
    (void)regression_open(result, combined->submodels[0].rows, 0);
    result->status = possible ? FIT_OK : FIT_TOO_FEW_ROWS;
    for (Pattern pattern = 1; pattern < PATTERN_COUNT && result->status == FIT_OK; pattern++) {
        const Pattern best = combined_best_within(possible, pattern);
        if (!(wanted >> pattern & 1) || best == 0 || combined->fitted >> best & 1)
            continue;
        combined->fitted |= (Patterns)1 << best;
        result->status = fit_submodel(own, best, combined) ? FIT_OK : FIT_SINGULAR;
    }
    if (result->status == FIT_OK && held_out == NO_FOLD)
        summarise(sums, own, combined, result);
    memory_free(own);
    return true;
}
