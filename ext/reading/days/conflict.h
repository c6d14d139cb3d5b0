// Two rows of one station that differ about the same moment or day.
#ifndef SOLAR_READING_DAYS_CONFLICT_H
#define SOLAR_READING_DAYS_CONFLICT_H

#include "reading/source.h"

// A value that went through another unit may differ by rounding, up to a millionth.
static inline bool values_agree(double a, double b) {
    return fabs(a - b) <= 1e-6 * fmax(1, fabs(a));
}

// Returns false.
bool conflict_refuse(const Source *source, const Station *station, const Row *first,
                     const Row *second, Variable variable, Problem *why);

#endif
