// One series of a chart as it is drawn: its points in order, and its colour.
#ifndef SOLAR_PLOT_PEN_H
#define SOLAR_PLOT_PEN_H

#include <math.h>

#include "plot/axis.h"
#include "plot/chart.h"

enum { COLOUR_COUNT = 8 };

typedef struct {
    Buffer *out;
    const Chart *chart;
    const Axis *x, *y;
    int series;
} Pen;

// Dashes and shapes differ from series to series, for printing in grey. One that has an ink of its
// own gets the first: a solid line and round dots.
static inline size_t pen_style(const Pen *pen) {
    return pen->chart->series[pen->series].ink[0] ? 0 : (size_t)pen->series;
}

// Okabe and Ito's colours, which readers with any colour blindness can tell apart.
static inline const char *pen_colour(const Pen *pen) {
    static const char *const colours[COLOUR_COUNT] = {"#0072B2", "#D55E00", "#009E73", "#000000",
                                                      "#CC79A7", "#E69F00", "#56B4E9", "#777777"};
    const char *ink = pen->chart->series[pen->series].ink;
    return ink[0] ? ink : colours[pen->series % COLOUR_COUNT];
}

// The series' next point in order of x, from place *at on; NULL after the last.
static inline const Point *pen_next(const Pen *pen, size_t *at) {
    while (*at < pen->chart->count) {
        const Point *point = &pen->chart->points[pen->chart->order[(*at)++].index];
        if (point->series == pen->series)
            return point;
    }
    return NULL;
}

// Of the points that are not gaps.
static inline size_t pen_count(const Pen *pen) {
    size_t count = 0, at = 0;
    for (const Point *point = pen_next(pen, &at); point; point = pen_next(pen, &at))
        count += isnan(point->y) ? 0U : 1U;
    return count;
}

#endif
