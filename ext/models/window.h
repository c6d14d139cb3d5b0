// The mean of a value over the days around each day. Only rows of consecutive dates count, so
// absent days, duplicates and months do no harm: a month stands for its own surroundings.
#ifndef SOLAR_MODELS_WINDOW_H
#define SOLAR_MODELS_WINDOW_H

#include "models/day.h"

typedef struct {
    int before, after; // days
    // So many made-up days at the typical value are counted too, which steadies the mean of a few.
    double made_up_days, typical;
} Window;

// The mean in each row's window, of the values that are not NAN. The days are in order of time.
void window_means(const Day *days, size_t count, const double *values, Window window,
                  double *means);

#endif
