// Sorting, in place: the C library's qsort may allocate behind the host's back.
#ifndef SOLAR_BASE_SORT_H
#define SOLAR_BASE_SORT_H

#include <stddef.h>

typedef struct {
    double key; // never NAN
    size_t index;
} Keyed;

// By key, and equal keys by index.
void sort_keyed(Keyed *items, size_t count);

// The key below which this share of a sorted list lies. Placed at share·(count + 1), so that it
// is also the chance of a new value falling below it.
double sorted_quantile(const Keyed *items, size_t count, double share);

#endif
