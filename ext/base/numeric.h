// Small numeric helpers. Throughout the C code a missing or undefined number is NAN.
#ifndef SOLAR_BASE_NUMERIC_H
#define SOLAR_BASE_NUMERIC_H

#include <float.h>
#include <math.h>

#define PI 3.14159265358979323846
#define NO_NUMBER ((double)NAN)
#define UNBOUNDED ((double)INFINITY)

// For the few functions on the path of every row.
#define ALWAYS_INLINE inline __attribute__((always_inline))
// For what such a function seldom calls, so that it stays small.
#define NEVER_INLINE __attribute__((noinline))

static inline double to_radians(double degrees) {
    return degrees * (PI / 180);
}

static inline double to_degrees(double radians) {
    return radians * (180 / PI);
}

// A missing value stays missing.
static inline double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
}

// Missing, not infinite, when the divisor is 0.
static inline double quotient(double dividend, double divisor) {
    return divisor == 0 ? NO_NUMBER : dividend / divisor;
}

static inline double square(double value) {
    return value * value;
}

// The coefficients run from the constant up.
static inline double polynomial(const double *coefficients, int count, double x) {
    double value = 0;
    for (int i = count - 1; i >= 0; i--)
        value = value * x + coefficients[i];
    return value;
}

#endif
