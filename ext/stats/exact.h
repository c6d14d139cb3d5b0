// Sums of doubles, and of their products, with no rounding at all.
//
// A sum is one fixed-point integer that spans the whole range of such products, in 26-bit digits.
// So the order of the rows cannot matter, nothing overflows, and taking a row out again leaves no
// trace of it, however large it was: a window's value is that of a fresh aggregate, to the bit.
#ifndef SOLAR_STATS_EXACT_H
#define SOLAR_STATS_EXACT_H

#include <stdint.h>
#include <string.h>

#include "stats/wide.h"

enum {
    EXACT_DIGIT_BITS = 26,
    EXACT_FACTOR_UNIT = 42, // the place of 2^0 in a factor; 42 digits reach below 2^-1074
    EXACT_SUM_UNIT = 2 * EXACT_FACTOR_UNIT,
    EXACT_DIGITS = 174, // two sums of 2^63 doubles each can be multiplied
    EXACT_ADDS_PER_CARRY = 512
};

// A finite double as three signed digits.
typedef struct {
    int64_t digits[3];
    int place; // of the lowest digit
} ExactFactor;

// A zeroed ExactSum is 0.
typedef struct {
    int64_t digits[EXACT_DIGITS];
} ExactSum;

static inline ExactFactor exact_factor(double value) {
    const uint64_t mask = (UINT64_C(1) << EXACT_DIGIT_BITS) - 1;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const unsigned biased = (unsigned)(bits >> 52) & 0x7FF;
    const uint64_t mantissa = (bits & ((UINT64_C(1) << 52) - 1)) | (uint64_t)(biased != 0) << 52;
    const unsigned position = biased + (biased == 0) + EXACT_FACTOR_UNIT * EXACT_DIGIT_BITS - 1075;
    const unsigned shift = position % EXACT_DIGIT_BITS;
    const uint64_t upper = mantissa >> (EXACT_DIGIT_BITS - shift);
    const int64_t sign = 1 - 2 * (int64_t)(bits >> 63);
    return (ExactFactor){{sign * (int64_t)(mantissa << shift & mask),
                          sign * (int64_t)(upper & mask),
                          sign * (int64_t)(upper >> EXACT_DIGIT_BITS)},
                         (int)(position / EXACT_DIGIT_BITS)};
}

static inline ExactFactor exact_negate(ExactFactor a) {
    return (ExactFactor){{-a.digits[0], -a.digits[1], -a.digits[2]}, a.place};
}

// The two ways to add leave their carries for later: the owner of a sum must call exact_carry()
// at least once in EXACT_ADDS_PER_CARRY additions.
static inline void exact_add(ExactSum *sum, const ExactFactor *a) {
    int64_t *at = sum->digits + a->place + EXACT_FACTOR_UNIT;
    at[0] += a->digits[0];
    at[1] += a->digits[1];
    at[2] += a->digits[2];
}

static inline void exact_add_product(ExactSum *sum, const ExactFactor *a, const ExactFactor *b) {
    const int64_t x0 = a->digits[0], x1 = a->digits[1], x2 = a->digits[2];
    const int64_t y0 = b->digits[0], y1 = b->digits[1], y2 = b->digits[2];
    int64_t *at = sum->digits + a->place + b->place;
    at[0] += x0 * y0;
    at[1] += x0 * y1 + x1 * y0;
    at[2] += x0 * y2 + x1 * y1 + x2 * y0;
    at[3] += x1 * y2 + x2 * y1;
    at[4] += x2 * y2;
}

void exact_carry(ExactSum *sum);

// A value of any size, as fraction * 2^exponent. The fraction is 0, or from 0.5 to 1 in size.
typedef struct {
    Wide fraction;
    int exponent;
} Scaled;

Scaled exact_value(const ExactSum *sum);

// count * sum(a * b) - sum(a) * sum(b), rounded only at the end: count^2 times a covariance.
Scaled exact_comoment(int64_t count, const ExactSum *products, const ExactSum *a,
                      const ExactSum *b);

// The value divided by 2^exponent.
static inline Wide scaled_in_units(Scaled value, int exponent) {
    return wide_scale(value.fraction, value.exponent - exponent);
}

#endif
