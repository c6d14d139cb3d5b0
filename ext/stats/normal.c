// Factors and solves normal equations in double-double arithmetic.
#include "stats/normal.h"

// Factors one row. The row of y is treated like the rest: its pivot is the sum of squared errors.
static void factor_row(const NormalEquations *equations, int row, Wide *factors) {
    Wide undivided[MAX_TERMS + 1]; // this row of L D
    Wide *lower = factors + cross_at(row, 0);
    for (int column = 0; column <= row; column++) {
        const Wide *above = factors + cross_at(column, 0);
        Wide rest = equations->cross[cross_at(row, column)];
        for (int k = 0; k < column; k++)
            rest = wide_subtract(rest, wide_multiply(undivided[k], above[k]));
        undivided[column] = rest;
        lower[column] = column < row ? wide_divide(rest, above[column]) : rest;
    }
}

bool normal_solve(const NormalEquations *equations, Solution *solution) {
    const int terms = equations->terms;
    Wide *factors = solution->factors;
    solution->terms = terms;
    for (int row = 0; row < terms; row++) {
        factor_row(equations, row, factors);
        if (!(factors[cross_at(row, row)].high > equations->noise[row])) {
            solution->dependent = row;
            return false;
        }
    }
    factor_row(equations, terms, factors);
    const double left = factors[cross_at(terms, terms)].high;
    solution->dependent = -1;
    solution->sse = left > equations->noise[terms] ? left : 0;
    solution->explained = 0;
    for (int i = terms - 1; i >= 0; i--) {
        Wide value = factors[cross_at(terms, i)];
        solution->explained += value.high * value.high * factors[cross_at(i, i)].high;
        for (int k = i + 1; k < terms; k++)
            value = wide_subtract(
                value, wide_multiply(factors[cross_at(k, i)], solution->coefficients[k]));
        solution->coefficients[i] = value;
    }
    return true;
}

double normal_variance(const Solution *solution, const Wide *weights) {
    Wide solved[MAX_TERMS];
    double variance = 0;
    for (int i = 0; i < solution->terms; i++) {
        const Wide *lower = solution->factors + cross_at(i, 0);
        solved[i] = weights[i];
        for (int k = 0; k < i; k++)
            solved[i] = wide_subtract(solved[i], wide_multiply(lower[k], solved[k]));
        variance += solved[i].high / lower[i].high * solved[i].high;
    }
    return variance;
}

double normal_term_variance(const Solution *solution, int term) {
    Wide weights[MAX_TERMS] = {{0, 0}};
    weights[term] = wide(1);
    return normal_variance(solution, weights);
}

double normal_sse_at(const NormalEquations *equations, const double *coefficients) {
    const int terms = equations->terms;
    Wide sse = equations->cross[cross_at(terms, terms)];
    for (int i = 0; i < terms; i++) {
        Wide row = wide_scale(wide_negate(equations->cross[cross_at(terms, i)]), 1);
        for (int j = 0; j < terms; j++)
            row = wide_add(row,
                           wide_multiply(equations->cross[cross_at(i, j)], wide(coefficients[j])));
        sse = wide_add(sse, wide_multiply(row, wide(coefficients[i])));
    }
    return sse.high > equations->noise[terms] ? sse.high : 0;
}
