// Adds blocks of rows to sums of cross products, in vector registers.
#include "stats/gram.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "stats/vectors.h"

enum { STEP = 2 * LANES }; // the rows that dot() takes at a time

// The sums and the block follow the Gram, in the same allocation.
Gram *gram_new(int terms, GramPrecision precision) {
    const int columns = terms + 1;
    const size_t cross_size = (size_t)cross_at(columns, 0) * sizeof(Wide);
    const size_t block_size = (size_t)columns * sizeof(GramColumn);
    Gram *gram = memory_resize(NULL, sizeof(Gram) + cross_size + sizeof(Lanes) + block_size);
    if (!gram)
        return NULL;
    gram->precision = precision;
    gram->columns = columns;
    gram->cross = (Wide *)(void *)(gram + 1);
    char *after_cross = (char *)gram->cross + cross_size;
    const size_t padding = sizeof(Lanes) - (uintptr_t)after_cross % sizeof(Lanes);
    gram->block = (GramColumn *)(void *)(after_cross + padding);
    gram_clear(gram);
    return gram;
}

void gram_clear(Gram *gram) {
    gram->pending = 0;
    gram->rows = 0;
    memset(gram->cross, 0, (size_t)cross_at(gram->columns, 0) * sizeof(Wide));
}

static ALWAYS_INLINE void copy_columns(Gram *gram, int count, const double *const *columns,
                                       const double *weights, const size_t *picked, size_t rows) {
    GramColumn *restrict block = gram->block;
    const size_t first = (size_t)gram->pending;
    for (size_t row = 0; row < rows; row++) {
        const double weight = weights[picked[row]];
        for (int i = 0; i < count; i++)
            block[i][first + row] = columns[i][picked[row]] * weight;
    }
}

// The block must have room for the rows. The usual numbers of columns are compiled by themselves.
static void copy_picked(Gram *gram, const double *const *columns, const double *weights,
                        const size_t *picked, size_t rows) {
    if (gram->columns == 3)
        copy_columns(gram, 3, columns, weights, picked, rows);
    else if (gram->columns == 4)
        copy_columns(gram, 4, columns, weights, picked, rows);
    else if (gram->columns == 5)
        copy_columns(gram, 5, columns, weights, picked, rows);
    else
        copy_columns(gram, gram->columns, columns, weights, picked, rows);
}

void gram_add_picked(Gram *gram, const double *const *columns, const double *weights,
                     const size_t *picked, size_t count) {
    while (count > 0) {
        const size_t room = (size_t)(GRAM_BLOCK_ROWS - gram->pending),
                     rows = count < room ? count : room;
        copy_picked(gram, columns, weights, picked, rows);
        gram->rows += (int64_t)rows;
        gram->pending += (int)rows;
        if (gram->pending == GRAM_BLOCK_ROWS)
            gram_flush(gram);
        picked += rows;
        count -= rows;
    }
}

static ALWAYS_INLINE double dot(const double *a, const double *b, int rows) {
    Lanes even = {0}, odd = {0};
    for (int row = 0; row < rows; row += STEP) {
        even += LANES_AT(a, row) * LANES_AT(b, row);
        odd += LANES_AT(a, row + LANES) * LANES_AT(b, row + LANES);
    }
    even += odd;
    return LANES_TOTAL(even);
}

// Rounds a column to a common grid of about 23 bits. Products of two such values, and a block's sum
// of them, are exact; only the far smaller products with the remainders are rounded.
static ALWAYS_INLINE void split(const double *column, int rows, double length, double *heads,
                                double *tails) {
    // Adding this rounds away all but the top bits: no value is larger than the column's length.
    const double anchor = length * 0x1p29;
    for (int row = 0; row < rows; row += LANES) {
        const Lanes head = (LANES_AT(column, row) + anchor) - anchor;
        *(Lanes *)(heads + row) = head;
        *(Lanes *)(tails + row) = LANES_AT(column, row) - head;
    }
}

static ALWAYS_INLINE void flush_fine(Gram *gram, int rows) {
    _Alignas(sizeof(Lanes)) GramColumn heads[GRAM_FINE_TERMS + 1], tails[GRAM_FINE_TERMS + 1];
    double lengths[GRAM_FINE_TERMS + 1];
    GramColumn *block = gram->block;
    const int columns = gram->columns;
    for (int i = 0; i < columns; i++)
        lengths[i] = sqrt(dot(block[i], block[i], rows));
    for (int i = 0; i < columns; i++)
        split(block[i], rows, lengths[i], heads[i], tails[i]);
    Wide *cross = gram->cross;
    for (int i = 0; i < columns; i++) {
        for (int j = 0; j <= i; j++, cross++) {
            Lanes exact = {0}, small = {0};
            for (int row = 0; row < rows; row += LANES) {
                exact += LANES_AT(heads[i], row) * LANES_AT(heads[j], row);
                small += LANES_AT(heads[i], row) * LANES_AT(tails[j], row) +
                         LANES_AT(tails[i], row) * LANES_AT(block[j], row);
            }
            const Wide sum = wide_sum(cross->high, LANES_TOTAL(exact));
            *cross = wide_sum(sum.high, sum.low + cross->low + LANES_TOTAL(small));
        }
    }
}

enum { TILE_WIDTH = 4, TILE_HEIGHT = 3 }; // as many products as the registers hold

// The products of `height` columns from i on with TILE_WIDTH columns from j on, which share loads.
static ALWAYS_INLINE void add_tile(Gram *gram, int i, int j, int height, int rows) {
    Lanes sums[TILE_HEIGHT][TILE_WIDTH] = {{{0}}};
#pragma GCC unroll 1
    for (int row = 0; row < rows; row += LANES)
        for (int across = 0; across < TILE_WIDTH; across++)
            for (int down = 0; down < height; down++)
                sums[down][across] +=
                    LANES_AT(gram->block[i + down], row) * LANES_AT(gram->block[j + across], row);
    for (int down = 0; down < height; down++) {
        Wide *cross = gram->cross + cross_at(i + down, 0) + j;
        for (int across = 0; across < TILE_WIDTH; across++)
            cross[across].high += LANES_TOTAL(sums[down][across]);
    }
}

// Covers the triangle of products with tiles, and takes those near its diagonal one by one.
static ALWAYS_INLINE void flush_coarse(Gram *gram, int rows) {
    for (int top = 0; top < gram->columns; top += TILE_HEIGHT) {
        int tiled = 0;
        for (; top + TILE_HEIGHT <= gram->columns && tiled + TILE_WIDTH <= top + 1;
             tiled += TILE_WIDTH)
            add_tile(gram, top, tiled, TILE_HEIGHT, rows);
        for (int i = top; i < top + TILE_HEIGHT && i < gram->columns; i++) {
            int j = tiled;
            for (; j + TILE_WIDTH <= i + 1; j += TILE_WIDTH)
                add_tile(gram, i, j, 1, rows);
            for (; j <= i; j++)
                gram->cross[cross_at(i, j)].high += dot(gram->block[i], gram->block[j], rows);
        }
    }
}

WIDE_IF_POSSIBLE static void flush(Gram *gram, int rows) {
    // A full block is the usual case. It is compiled by itself, so that its loops unroll.
    if (gram->precision == GRAM_FINE && rows == GRAM_BLOCK_ROWS)
        flush_fine(gram, GRAM_BLOCK_ROWS);
    else if (gram->precision == GRAM_FINE)
        flush_fine(gram, rows);
    else if (rows == GRAM_BLOCK_ROWS)
        flush_coarse(gram, GRAM_BLOCK_ROWS);
    else
        flush_coarse(gram, rows);
}

void gram_flush(Gram *gram) {
    int rows = gram->pending;
    gram->pending = 0;
    if (rows == 0)
        return;
    for (; rows % STEP != 0; rows++)
        for (int i = 0; i < gram->columns; i++)
            gram->block[i][rows] = 0;
    flush(gram, rows);
}

void gram_open_equations(NormalEquations *equations, int terms) {
    equations->terms = terms;
    memset(equations->cross, 0, (size_t)cross_at(terms + 1, 0) * sizeof(Wide));
    memset(equations->noise, 0, sizeof equations->noise);
}

void gram_collect(Gram *gram, const int *chosen, NormalEquations *equations) {
    // A few hundred times the rounding of 75 and of 53 bits.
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
