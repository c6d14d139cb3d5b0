// Finds steps and a drift in a series of monthly levels, by weighted least squares. It does not
// know what the levels were measured against.
#ifndef SOLAR_CHECKS_CHANGES_H
#define SOLAR_CHECKS_CHANGES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t first_row; // in the station's record
    int number;       // of months since the year 0
    double weight;
    double level; // the logarithm of the ratio of what was measured to what was expected
    bool follows_step;
} MonthLevel;

// Start from zeroes.
typedef struct {
    MonthLevel *months; // in order of time
    size_t count, capacity;
    double noise; // the standard deviation of a level of weight 1
} Levels;

typedef struct {
    size_t at;        // the month at which it begins
    double size;      // of a step, or of a drift in each month; 0 for no change
    double explained; // the part of the weighted sum of squares that it accounts for
} Change;

// Takes from each level the mean of its calendar month.
void levels_remove_seasons(Levels *levels);

// Sets the noise, which the functions below need, from two months or more. False when memory runs
// out.
bool levels_measure_noise(Levels *levels);

// The clearest step that is large enough to report, among the months from `first` up to `end`.
Change levels_clearest_step(const Levels *levels, size_t first, size_t end);

// The drift that is left beside the steps that are marked, if it is large enough to report.
Change levels_drift(const Levels *levels);

// Whether there is no step or drift, even by this share of the usual limits.
bool levels_are_steady(const Levels *levels, double share_of_limits);

#endif
