// Finds steps and a drift in a series of monthly levels, by weighted least squares.
#ifndef SOLAR_STUDY_CHANGES_H
#define SOLAR_STUDY_CHANGES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t first_day;
    int number; // months since the year 0
    double weight;
    double level; // the logarithm of the ratio
    bool after_step;
} Month;

typedef struct {
    Month *months;
    size_t count, capacity;
    double noise; // the standard deviation of a level of weight 1
} Series;

typedef struct {
    size_t at;
    double slope;
    double explained; // of the weighted sum of squares
} Change;

// Takes each calendar month's mean from its levels.
void remove_seasons(Series *series);

// Sets the noise, which the others need, from two months or more. False when memory runs out.
bool measure_noise(Series *series);

// Among the months from `first` up to `end`. Its slope is 0 if there is none to report.
Change clearest_step(const Series *series, size_t first, size_t end);

// Apart from any steps that are marked. Likewise.
Change clearest_drift(const Series *series);

// Whether it has no step or drift, even by this share of the usual limits.
bool is_level_within(const Series *series, double share);

#endif
