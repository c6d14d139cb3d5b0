#include "stats/gram.h"

#include "base/memory.h"

enum { LANES = 8 }; // independent partial sums, which the compiler keeps in vector registers

Gram *gram_new(int terms, GramPrecision precision) {
    const int columns = terms + 1;
    const size_t block_size = (size_t)columns * sizeof(double[GRAM_BLOCK_ROWS]);
    Gram *gram =
        memory_array(1, sizeof(Gram) + block_size + (size_t)cross_at(columns, 0) * sizeof(Wide));
    if (gram) {
        gram->precision = precision;
        gram->columns = columns;
        gram->cross = (Wide *)(void *)(gram->block + columns);
    }
    return gram;
}

void gram_clear(Gram *gram) {
    gram->pending = 0;
    gram->rows = 0;
    memset(gram->cross, 0, (size_t)cross_at(gram->columns, 0) * sizeof(Wide));
}

static double dot(const double *a, const double *b, int rows) {
    double lanes[LANES] = {0};
    for (int row = 0; row < rows; row += LANES) {
#pragma GCC unroll 8
        for (int lane = 0; lane < LANES; lane++)
            lanes[lane] += a[row + lane] * b[row + lane];
    }
    return ((lanes[0] + lanes[2]) + (lanes[4] + lanes[6])) +
           ((lanes[1] + lanes[3]) + (lanes[5] + lanes[7]));
}

// Rounds a column to a common grid of 23 bits. Products of two such values, and sums of 64 of
// them, are exact; only the far smaller products with the remainders are rounded.
static void split(const double *restrict column, int rows, double *restrict heads,
                  double *restrict tails) {
    int exponent;
    (void)frexp(sqrt(dot(column, column, rows)), &exponent); // no value is larger
    const double anchor = ldexp(1.5, exponent + 52 - 23);
    for (int row = 0; row < rows; row += LANES) {
        for (int lane = 0; lane < LANES; lane++) {
            heads[row + lane] = (column[row + lane] + anchor) - anchor;
            tails[row + lane] = column[row + lane] - heads[row + lane];
        }
    }
}

static void flush_fine(Gram *gram, int rows) {
    double heads[GRAM_FINE_TERMS + 1][GRAM_BLOCK_ROWS], tails[GRAM_FINE_TERMS + 1][GRAM_BLOCK_ROWS];
    Wide *cross = gram->cross;
    for (int i = 0; i < gram->columns; i++) {
        split(gram->block[i], rows, heads[i], tails[i]);
        for (int j = 0; j <= i; j++, cross++) {
            const double small =
                dot(heads[i], tails[j], rows) + dot(tails[i], gram->block[j], rows);
            *cross = wide_add(*cross, wide_sum(dot(heads[i], heads[j], rows), small));
        }
    }
}

static void flush_coarse(Gram *gram, int rows) {
    Wide *cross = gram->cross;
    for (int i = 0; i < gram->columns; i++)
        for (int j = 0; j <= i; j++, cross++)
            cross->high += dot(gram->block[i], gram->block[j], rows);
}

void gram_flush(Gram *gram) {
    if (gram->pending == 0)
        return;
    int rows = gram->pending;
    for (; rows % LANES != 0; rows++)
        for (int i = 0; i < gram->columns; i++)
            gram->block[i][rows] = 0;
    if (gram->precision == GRAM_FINE)
        flush_fine(gram, rows);
    else
        flush_coarse(gram, rows);
    gram->pending = 0;
}

void gram_open_equations(NormalEquations *equations, int terms) {
    equations->terms = terms;
    memset(equations->cross, 0, (size_t)cross_at(terms + 1, 0) * sizeof(Wide));
    memset(equations->noise, 0, sizeof equations->noise);
}

void gram_collect(Gram *gram, const int *chosen, NormalEquations *equations) {
    const double noise = gram->precision == GRAM_FINE ? 1e-20 : 1e-13;
    gram_flush(gram);
    Wide *total = equations->cross;
    for (int i = 0; i <= equations->terms; i++) {
        for (int j = 0; j <= i; j++, total++)
            *total = wide_add(
                *total, gram->cross[chosen ? cross_at(chosen[i], chosen[j]) : cross_at(i, j)]);
        equations->noise[i] = noise * total[-1].high;
    }
}
