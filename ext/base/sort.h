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

// Where in a sorted list a quantile lies, from 0. It is at share·(count + 1), so that the share is
// also the chance of a new value falling below it.
double quantile_place(size_t count, double share);

// The key below which this share of a sorted list lies.
double sorted_quantile(const Keyed *items, size_t count, double share);

#endif
