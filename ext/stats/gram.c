// Adds blocks of rows to sums of cross products, in vector registers.
#include "stats/gram.h"

#include "base/memory.h"
#include "base/numeric.h"

// Four doubles, worked on side by side. Every processor adds them in the same order, whatever the
// width of its registers, so the results are the same everywhere.
typedef double Lanes
    __attribute__((vector_size(4 * sizeof(double)), aligned(sizeof(double)), may_alias));
enum { LANES = 4, STEP = 2 * LANES };

#define LANES_AT(values, row) (*(const Lanes *)((values) + (row)))
#define LANES_TOTAL(lanes) (((lanes)[0] + (lanes)[2]) + ((lanes)[1] + (lanes)[3]))

Gram *gram_new(int terms, GramPrecision precision) {
    const int columns = terms + 1;
    const size_t block_size = (size_t)columns * sizeof(GramColumn);
    Gram *gram = memory_resize(NULL, sizeof(Gram) + block_size +
                                         (size_t)cross_at(columns, 0) * sizeof(Wide));
    if (gram) {
        gram->precision = precision;
        gram->columns = columns;
        gram->cross = (Wide *)(void *)(gram->block + columns);
        gram_clear(gram);
    }
    return gram;
}

void gram_clear(Gram *gram) {
    gram->pending = 0;
    gram->rows = 0;
    memset(gram->cross, 0, (size_t)cross_at(gram->columns, 0) * sizeof(Wide));
}

void gram_add_picked(Gram *gram, const double *const *columns, const double *weights,
                     const size_t *picked, size_t count) {
    while (count > 0) {
        const size_t room = (size_t)(GRAM_BLOCK_ROWS - gram->pending),
                     rows = count < room ? count : room;
        for (int i = 0; i < gram->columns; i++) {
            double *into = gram->block[i] + gram->pending;
            for (size_t row = 0; row < rows; row++)
                into[row] = columns[i][picked[row]] * weights[picked[row]];
        }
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
static ALWAYS_INLINE void split(const double *column, int rows, double *heads, double *tails) {
    // Adding this rounds away all but the top bits: no value is larger than the column's length.
    const double anchor = sqrt(dot(column, column, rows)) * 0x1p29;
    for (int row = 0; row < rows; row += LANES) {
        const Lanes head = (LANES_AT(column, row) + anchor) - anchor;
        *(Lanes *)(heads + row) = head;
        *(Lanes *)(tails + row) = LANES_AT(column, row) - head;
    }
}

static ALWAYS_INLINE void flush_fine(Gram *gram, int rows) {
    GramColumn heads[GRAM_FINE_TERMS + 1], tails[GRAM_FINE_TERMS + 1];
    Wide *cross = gram->cross;
    for (int i = 0; i < gram->columns; i++) {
        split(gram->block[i], rows, heads[i], tails[i]);
        for (int j = 0; j <= i; j++, cross++) {
            Lanes exact = {0}, small = {0};
            for (int row = 0; row < rows; row += LANES) {
                exact += LANES_AT(heads[i], row) * LANES_AT(heads[j], row);
                small += LANES_AT(heads[i], row) * LANES_AT(tails[j], row) +
                         LANES_AT(tails[i], row) * LANES_AT(gram->block[j], row);
            }
            const Wide sum = wide_sum(cross->high, LANES_TOTAL(exact));
            *cross = wide_sum(sum.high, sum.low + cross->low + LANES_TOTAL(small));
        }
    }
}

// Four products at a time share the loads of one column.
static ALWAYS_INLINE void flush_coarse(Gram *gram, int rows) {
    for (int i = 0; i < gram->columns; i++) {
        Wide *cross = gram->cross + cross_at(i, 0);
        int j = 0;
        for (; j + 3 <= i; j += 4) {
            Lanes a = {0}, b = {0}, c = {0}, d = {0};
            for (int row = 0; row < rows; row += LANES) {
                const Lanes shared = LANES_AT(gram->block[i], row);
                a += shared * LANES_AT(gram->block[j], row);
                b += shared * LANES_AT(gram->block[j + 1], row);
                c += shared * LANES_AT(gram->block[j + 2], row);
                d += shared * LANES_AT(gram->block[j + 3], row);
            }
            cross[j].high += LANES_TOTAL(a);
            cross[j + 1].high += LANES_TOTAL(b);
            cross[j + 2].high += LANES_TOTAL(c);
            cross[j + 3].high += LANES_TOTAL(d);
        }
        for (; j <= i; j++)
            cross[j].high += dot(gram->block[i], gram->block[j], rows);
    }
}

static ALWAYS_INLINE void flush(Gram *gram, int rows) {
    if (gram->precision == GRAM_FINE)
        flush_fine(gram, rows);
    else
        flush_coarse(gram, rows);
}

// The same code again in wider registers, for the processors that have them. Not on Windows, where
// GCC does not align the stack for them.
#if defined(__x86_64__) && defined(__linux__)
__attribute__((target("avx"))) static void flush_with_avx(Gram *gram, int rows) {
    flush(gram, rows);
}
#endif

void gram_flush(Gram *gram) {
    int rows = gram->pending;
    gram->pending = 0;
    if (rows == 0)
        return;
    for (; rows % STEP != 0; rows++)
        for (int i = 0; i < gram->columns; i++)
            gram->block[i][rows] = 0;
#if defined(__x86_64__) && defined(__linux__)
    if (__builtin_cpu_supports("avx")) {
        flush_with_avx(gram, rows);
        return;
    }
#endif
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
