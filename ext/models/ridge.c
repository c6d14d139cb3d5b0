// Sums the cross products of terms by fold and pattern, and solves ridge regressions from them.
#include "models/ridge.h"

#include "base/memory.h"
#include "stats/errors.h"

_Static_assert((int)MOST_PRODUCTS <= (int)MAX_TERMS,
               "a Regression holds a submodel's coefficients");

// The terms that one pattern allows, side by side, as its days are summed with them.
typedef struct {
    Products terms;
    double centres[MOST_PRODUCTS];
} PatternTerms;

static void find_terms(const RidgeSums *sums, Pattern pattern, PatternTerms *own) {
    int places[MOST_PRODUCTS];
    own->terms.count = products_allowed(&sums->terms, pattern_inputs(pattern), places);
    for (int i = 0; i < own->terms.count; i++) {
        own->terms.items[i] = sums->terms.items[places[i]];
        own->centres[i] = sums->centres[places[i]];
    }
}

static void add_day(Gram *gram, const PatternTerms *own, const Factors *factors, double clearness,
                    double scale) {
    const int count = own->terms.count;
#pragma GCC unroll 4
    for (int i = 0; i < count; i++)
        gram_set(gram, i, (product_value(own->terms.items[i], factors) - own->centres[i]) * scale);
    gram_set(gram, count, clearness * scale);
    gram_end_row(gram);
}

// `terms` has a place for each pattern, whose count is 0 until a day has that pattern.
static bool add_days(RidgeSums *sums, const DayTable *table, const double *scales,
                     size_t days_skipped, PatternTerms *terms) {
    size_t to_skip = 0;
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        const Pattern pattern = pattern_of(day->valid & sums->inputs);
        if (pattern == 0 || !day_is_measured(day) || !step_suits(sums->step, day))
            continue;
        if (to_skip > 0) {
            to_skip--;
            continue;
        }
        to_skip = days_skipped;
        if (terms[pattern].terms.count == 0)
            find_terms(sums, pattern, &terms[pattern]);
        Gram **gram = &sums->grams[day_table_fold(table, i)][pattern];
        if (!*gram)
            *gram = gram_new(terms[pattern].terms.count, GRAM_COARSE);
        if (!*gram)
            return false;
        Factors own;
        add_day(*gram, &terms[pattern], day_table_factors(table, i, &own), day->clearness,
                scales[i]);
        sums->y_sums[pattern] += day->clearness * scales[i];
    }
    return true;
}

bool ridge_add(RidgeSums *sums, const DayTable *table, const double *scales, size_t days_skipped) {
    PatternTerms *terms = memory_array(PATTERN_COUNT, sizeof *terms);
    const bool ok = terms && add_days(sums, table, scales, days_skipped, terms);
    memory_free(terms);
    return ok;
}

void ridge_free(RidgeSums *sums) {
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        for (int pattern = 0; pattern < PATTERN_COUNT; pattern++)
            if (sums->grams[fold][pattern])
                memory_free(sums->grams[fold][pattern]);
}

static bool has_days(const RidgeSums *sums, int held_out, Pattern pattern) {
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        if (fold != held_out && sums->grams[fold][pattern])
            return true;
    return false;
}

PatternSums *ridge_totals(const RidgeSums *sums, int held_out, int *count) {
    *count = 0;
    for (Pattern pattern = 0; pattern < PATTERN_COUNT; pattern++)
        *count += has_days(sums, held_out, pattern);
    PatternSums *totals = memory_array((size_t)*count, sizeof *totals), *total = totals;
    for (Pattern pattern = 0; pattern < PATTERN_COUNT && totals; pattern++) {
        if (!has_days(sums, held_out, pattern))
            continue;
        total->pattern = pattern;
        total->count = products_allowed(&sums->terms, pattern_inputs(pattern), total->places);
        for (int fold = 0; fold < MAX_FOLDS; fold++) {
            Gram *gram = fold == held_out ? NULL : sums->grams[fold][pattern];
            if (!gram)
                continue;
            gram_flush(gram);
            for (int i = 0, end = cross_at(total->count + 1, 0); i < end; i++)
                total->cross[i] += gram->cross[i].high;
            total->rows += gram->rows;
        }
        total++;
    }
    return totals;
}

void ridge_open(const RidgeSums *sums, Pattern pattern, RidgeEquations *equations) {
    equations->count = products_allowed(&sums->terms, pattern_inputs(pattern), equations->places);
    for (int i = 0; i <= equations->count; i++)
        memset(equations->rows[i], 0, (size_t)equations->count * sizeof(double));
}

void ridge_collect(const PatternSums *days, double weight, const double *start,
                   RidgeEquations *equations) {
    // The terms that both have, by their places in the days' sums and in the equations.
    int from[MOST_PRODUCTS], into[MOST_PRODUCTS], shared = 0;
    double starts[MOST_PRODUCTS], explained[MOST_PRODUCTS];
    for (int i = 0, j = 0; i < days->count && j < equations->count;) {
        const int ahead = days->places[i] - equations->places[j];
        if (ahead == 0) {
            starts[shared] = start ? start[days->places[i]] : 0;
            from[shared] = i;
            into[shared] = j;
            shared++;
        }
        i += ahead <= 0;
        j += ahead >= 0;
    }
    for (int i = 0; i < shared; i++) {
        const double *cross = days->cross + cross_at(from[i], 0);
        double *row = equations->rows[into[i]], sum = cross[from[i]] * starts[i];
        for (int j = 0; j < i; j++) {
            const double value = cross[from[j]];
            row[into[j]] += weight * value;
            sum += value * starts[j];
            explained[j] += value * starts[i];
        }
        row[into[i]] += weight * cross[from[i]];
        explained[i] = sum;
    }
    for (int i = 0; i < shared; i++)
        equations->rows[equations->count][into[i]] +=
            weight * (days->cross[cross_at(days->count, from[i])] - explained[i]);
}

// The penalties keep the equations well conditioned, so plain doubles do, at a twentieth of the
// work of normal_solve().
bool ridge_solve(RidgeEquations *equations) {
    const int count = equations->count;
    for (int j = 0; j < count; j++) {
        if (!(equations->rows[j][j] > 0))
            return false;
        double column[MOST_PRODUCTS + 1];
        const double pivot = sqrt(equations->rows[j][j]);
        equations->rows[j][j] = pivot;
        for (int i = j + 1; i <= count; i++) {
            column[i] = equations->rows[i][j] / pivot;
            equations->rows[i][j] = column[i];
        }
        for (int i = j + 1; i <= count; i++)
            for (int k = j + 1, last = i < count ? i : count - 1; k <= last; k++)
                equations->rows[i][k] -= column[i] * column[k];
    }
    double *solution = equations->rows[count];
    for (int i = count - 1; i >= 0; i--) {
        solution[i] /= equations->rows[i][i];
        for (int k = 0; k < i; k++)
            solution[k] -= equations->rows[i][k] * solution[i];
    }
    return true;
}

static double sse_of(const RidgeSums *sums, const PatternSums *days, Pattern used,
                     const Submodel *submodel) {
    int places[MOST_PRODUCTS];
    double all[MOST_PRODUCTS] = {0}, weights[MOST_PRODUCTS + 1], sse = 0;
    for (int i = 0, count = products_allowed(&sums->terms, pattern_inputs(used), places); i < count;
         i++) {
        all[places[i]] += submodel->coefficients[i];
        all[0] += submodel->coefficients[i] * sums->centres[places[i]];
    }
    for (int i = 0; i <= days->count; i++) {
        weights[i] = i < days->count ? all[days->places[i]] : -1;
        for (int j = 0; j <= i; j++)
            sse += (j < i ? 2 : 1) * weights[i] * weights[j] * days->cross[cross_at(i, j)];
    }
    return fmax(0, sse);
}

void ridge_summarise(const RidgeSums *sums, const PatternSums *totals, int count,
                     const Submodels *submodels, Regression *result) {
    double sse = 0, y_squares = 0, y_sum = 0;
    int64_t rows = 0;
    for (const PatternSums *days = totals; days < totals + count; days++) {
        const Pattern used = pattern_best_within(submodels->fitted, days->pattern);
        if (used == 0)
            continue;
        sse += sse_of(sums, days, used, &submodels->of[used]);
        y_squares += days->cross[cross_at(days->count, days->count)];
        y_sum += sums->y_sums[days->pattern];
        rows += days->rows;
    }
    const Submodel *fullest = submodel_for(submodels, ALL_VARIABLES);
    (void)regression_open(result, rows, fullest->terms.count);
    result->status = FIT_OK; // the penalties stand in for rows
    memcpy(result->coefficients, fullest->coefficients, (size_t)result->count * sizeof(double));
    result->r2 = r2_from_sums(sse, y_squares, y_sum, rows);
}
