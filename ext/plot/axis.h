// An axis: its range, and its ticks at round numbers or round dates.
#ifndef SOLAR_PLOT_AXIS_H
#define SOLAR_PLOT_AXIS_H

#include <stdbool.h>

enum { MOST_TICKS = 16, TICK_LABEL_SIZE = 32 };

typedef struct {
    double low, high; // values
    double from, to;  // where they are drawn
    int tick_count;
    struct {
        double value;
        char label[TICK_LABEL_SIZE];
    } ticks[MOST_TICKS];
} Axis;

// Each sets the range and at most `most` ticks, for data from low to high; they may be equal.
// `whole` keeps the ticks on whole numbers.
void axis_of_numbers(Axis *axis, double low, double high, int most, bool whole);
void axis_of_times(Axis *axis, double low, double high, int most);

double axis_widest_label(const Axis *axis);

static inline double axis_place(const Axis *axis, double value) {
    return axis->from + (value - axis->low) / (axis->high - axis->low) * (axis->to - axis->from);
}

#endif
