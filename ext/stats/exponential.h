// exp() for loops over many days. It is within 2 units in the last place of the C library's, but
// has no call and no branch, so the compiler can run it on several days at once.
#ifndef SOLAR_STATS_EXPONENTIAL_H
#define SOLAR_STATS_EXPONENTIAL_H

#include <stdint.h>
#include <string.h>

#include "base/numeric.h"

// Beyond ±700 it stays at the value there. NAN gives NAN.
static ALWAYS_INLINE double exponential(double x) {
    // Adding this rounds to a whole number, which lands in the low bits.
    const double rounder = 0x1.8p52;
    const double per_ln_2 = 1.4426950408889634;
    const double ln_2_head = 0x1.62e42fee00000p-1, ln_2_tail = 0x1.a39ef35793c76p-33;
    x = clamp(x, -700, 700);
    const double shifted = x * per_ln_2 + rounder, twos = shifted - rounder;
    const double r = (x - twos * ln_2_head) - twos * ln_2_tail;

    // Taylor's series to the 13th power, in pairs that need not wait for each other.
    const double r2 = r * r, r4 = r2 * r2;
    const double low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    const double middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    const double high =
        (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800.0));
    const double series = 1 + (r + r2 * (low + r4 * (middle + r4 * high)));

    uint64_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    bits = (bits + 1023) << 52;
    double power_of_two;
    memcpy(&power_of_two, &bits, sizeof power_of_two);
    return series * power_of_two;
}

#endif
