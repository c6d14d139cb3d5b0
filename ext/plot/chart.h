// The data of one chart, gathered row by row.
#ifndef SOLAR_PLOT_CHART_H
#define SOLAR_PLOT_CHART_H

#include "base/sort.h"
#include "text/buffer.h"

enum { MOST_SERIES = 24, MOST_CATEGORIES = 500, LABEL_SIZE = 256, INK_SIZE = 8 };

typedef enum { PLOT_LINE, PLOT_SCATTER, PLOT_BAR, PLOT_BAND, PLOT_MAP } PlotKind;
typedef enum { X_NUMBER, X_TIME, X_CATEGORY } XKind;

typedef struct {
    char title[LABEL_SIZE], x_label[LABEL_SIZE], y_label[LABEL_SIZE];
    PlotKind kind;
    char ink[INK_SIZE]; // #rrggbb, or empty for the next colour in turn
    bool diagonal;      // a 1:1 line, and the same scale on both axes
    bool zero;          // the y axis takes in 0
} PlotOptions;

bool plot_options_read(Span json, PlotOptions *options, Message *why);

typedef struct {
    double x;     // Unix seconds for a time; in the end, a category's number
    double y;     // NAN for a gap
    size_t label; // where x as it was written, or a place's name, starts in the chart's text
    int series;
} Point;

typedef struct {
    char name[LABEL_SIZE];
    PlotKind kind;
    char ink[INK_SIZE];
} Series;

// Start from zeroes.
typedef struct {
    PlotOptions options; // those of the first series
    Series series[MOST_SERIES];
    int series_count;
    Point *points;
    size_t count, capacity;
    Buffer text;
    unsigned x_kinds_seen;

    // Set by chart_arrange().
    XKind x_kind;
    Keyed *order; // the points by x
    size_t categories[MOST_CATEGORIES];
    int category_count;
} Chart;

// The number of the series; -1 if it is new.
int chart_find_series(const Chart *chart, Span name);
bool chart_add_series(Chart *chart, Span name, const PlotOptions *options, Message *why);

// `x` is a number, a date or time, or else a category's name. A missing x adds nothing.
// `place` names a point of a map.
bool chart_add_point(Chart *chart, int series, Span x, double y, Span place, Message *why);

// Decides what x is, and puts the points in order.
bool chart_arrange(Chart *chart, Message *why);

static inline bool chart_is_map(const Chart *chart) {
    return chart->options.kind == PLOT_MAP;
}

bool chart_has_bars(const Chart *chart);
void chart_free(Chart *chart);

#endif
