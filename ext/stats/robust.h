// Statistics that a few wild values do not move.
#ifndef SOLAR_STATS_ROBUST_H
#define SOLAR_STATS_ROBUST_H

#include "base/sort.h"

// The standard deviation of normal errors, as a multiple of the median of their sizes.
#define SIGMAS_PER_MEDIAN_ERROR 1.4826

// What sorted_quantile() gives, for at least one item in any order. It reorders them.
double quantile_of(Keyed *items, size_t count, double share);

#endif
