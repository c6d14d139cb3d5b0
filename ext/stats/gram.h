// Sums of cross products, for fits that are made many times over and whose terms are of ordinary
// size. Rows are gathered into blocks, so that the sums run in vector registers.
#ifndef SOLAR_STATS_GRAM_H
#define SOLAR_STATS_GRAM_H

#include <stddef.h>
#include <stdint.h>

#include "stats/normal.h"

enum { GRAM_BLOCK_ROWS = 64, GRAM_FINE_TERMS = 20 };

typedef enum {
    GRAM_FINE,  // about 75 bits, for at most GRAM_FINE_TERMS terms
    GRAM_COARSE // 53 bits at a third of the work, for problems known to be well conditioned
} GramPrecision;

// With a little spare, so that the columns do not all compete for the same lines of the cache.
typedef double GramColumn[GRAM_BLOCK_ROWS + 4];

typedef struct {
    GramPrecision precision;
    int columns; // the terms, then y
    int pending; // rows in the block
    int64_t rows;
    Wide *cross;
    GramColumn *block; // a column for each of them, aligned for vector registers
} Gram;

// Release with memory_free().
Gram *gram_new(int terms, GramPrecision precision);
void gram_clear(Gram *gram);

// Brings `cross` up to date.
void gram_flush(Gram *gram);

// A row may be added value by value: set each of its columns, and then end it.
static inline void gram_set(Gram *gram, int column, double value) {
    gram->block[column][gram->pending] = value;
}

static inline void gram_end_row(Gram *gram) {
    gram->rows++;
    gram->pending++;
    if (gram->pending == GRAM_BLOCK_ROWS)
        gram_flush(gram);
}

// Adds weight times the row, which holds the terms and then y.
static inline void gram_add(Gram *gram, const double *row, double weight) {
#pragma GCC unroll 4
    for (int i = 0; i < gram->columns; i++)
        gram_set(gram, i, row[i] * weight);
    gram_end_row(gram);
}

// Adds the picked rows of whole columns, each times its weight.
void gram_add_picked(Gram *gram, const double *const *columns, const double *weights,
                     const size_t *picked, size_t count);

// Makes empty equations, for gram_collect() to add to.
void gram_open_equations(NormalEquations *equations, int terms);

// Adds the sums to the equations: those of the columns in `chosen` (y last), or if NULL of all.
void gram_collect(Gram *gram, const int *chosen, NormalEquations *equations);

#endif
