// Double-double arithmetic: about 106 bits, as the unevaluated sum of two doubles.
// It needs each operation rounded to a double: no -ffast-math, no contraction, no x87.
#ifndef SOLAR_STATS_WIDE_H
#define SOLAR_STATS_WIDE_H

#include <float.h>
#include <math.h>

#if defined(__FAST_MATH__) || FLT_EVAL_METHOD == 2
#error "build without -ffast-math; on 32-bit x86 add -msse2 -mfpmath=sse"
#endif

typedef struct {
    double high;
    double low;
} Wide;

static inline Wide wide(double value) {
    return (Wide){value, 0};
}

// a + b exactly (Knuth).
static inline Wide wide_sum(double a, double b) {
    const double sum = a + b;
    const double from_b = sum - a;
    return (Wide){sum, (a - (sum - from_b)) + (b - from_b)};
}

// The same, when |a| >= |b|.
static inline Wide wide_ordered_sum(double a, double b) {
    const double sum = a + b;
    return (Wide){sum, b - (sum - a)};
}

// Two halves of 26 bits, whose products are exact (Veltkamp).
static inline Wide wide_halves(double value) {
    const double spread = 134217729.0 * value;
    const double high = spread - (spread - value);
    return (Wide){high, value - high};
}

// a * b exactly (Dekker), without the fused multiply-add that older processors lack.
static inline Wide wide_product(double a, double b) {
    const double product = a * b;
    const Wide x = wide_halves(a);
    const Wide y = wide_halves(b);
    return (Wide){product,
                  ((x.high * y.high - product) + x.high * y.low + x.low * y.high) + x.low * y.low};
}

static inline Wide wide_add(Wide a, Wide b) {
    const Wide highs = wide_sum(a.high, b.high);
    const Wide lows = wide_sum(a.low, b.low);
    const Wide partial = wide_ordered_sum(highs.high, highs.low + lows.high);
    return wide_ordered_sum(partial.high, partial.low + lows.low);
}

static inline Wide wide_negate(Wide a) {
    return (Wide){-a.high, -a.low};
}

static inline Wide wide_subtract(Wide a, Wide b) {
    return wide_add(a, wide_negate(b));
}

static inline Wide wide_multiply(Wide a, Wide b) {
    const Wide product = wide_product(a.high, b.high);
    return wide_ordered_sum(product.high, product.low + (a.high * b.low + a.low * b.high));
}

static inline Wide wide_divide(Wide a, Wide b) {
    const double first = a.high / b.high;
    const Wide remainder = wide_subtract(a, wide_multiply(b, wide(first)));
    return wide_ordered_sum(first, remainder.high / b.high);
}

// a * 2^exponent.
static inline Wide wide_scale(Wide a, int exponent) {
    return (Wide){ldexp(a.high, exponent), ldexp(a.low, exponent)};
}

#endif
