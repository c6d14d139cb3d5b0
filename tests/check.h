// cmocka, with the headers it needs first, and a comparison of doubles that fails on NAN.
#ifndef SOLAR_TESTS_CHECK_H
#define SOLAR_TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <math.h>

#define assert_near(got, wanted, tolerance) check_near(got, wanted, tolerance, __FILE__, __LINE__)

static inline void check_near(double got, double wanted, double tolerance, const char *file,
                              int line) {
    if (!(fabs(got - wanted) <= tolerance))
        fail_msg("%s:%d: %.17g is not within %g of %.17g", file, line, got, tolerance, wanted);
}

// A seeded generator (SplitMix64), so that every run sees the same cases.
static inline uint64_t random_bits(uint64_t *seed) {
    uint64_t z = *seed += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

static inline double random_between(uint64_t *seed, double low, double high) {
    return low + (high - low) * ldexp((double)(random_bits(seed) >> 11), -53);
}

#endif
