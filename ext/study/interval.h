// 90% intervals from held-out errors. An error in K depends on the season and on how clear the day
// is, so the errors are split by H0 and then by estimated K, and each cell gives its own quantiles.
#ifndef SOLAR_STUDY_INTERVAL_H
#define SOLAR_STUDY_INTERVAL_H

#include <stdbool.h>
#include <stddef.h>

// More cells than these would follow only the noise. Set by judgement.
enum { MOST_SEASONS = 6, MOST_LEVELS = 5 };

typedef struct {
    double extraterrestrial;
    double estimate;
    double measured;
} HeldOutDay;

typedef struct {
    double low, high;
} Interval;

typedef struct {
    size_t seasons, levels;
    double season_ends[MOST_SEASONS];             // the largest H0 in each
    double level_ends[MOST_SEASONS][MOST_LEVELS]; // the largest estimated K in each
    Interval errors[MOST_SEASONS][MOST_LEVELS];   // measured − estimated K
} IntervalTable;

// From at least one day. False when memory runs out.
bool interval_learn(IntervalTable *table, const HeldOutDay *days, size_t count);

// Holds the estimate, and lies within 0..H0.
Interval interval_around(const IntervalTable *table, double extraterrestrial, double estimate);

#endif
