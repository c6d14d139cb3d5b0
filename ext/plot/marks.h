// Draws the data: dots and bars, the other kinds of series, and their samples for the legend.
#ifndef SOLAR_PLOT_MARKS_H
#define SOLAR_PLOT_MARKS_H

#include "plot/axis.h"
#include "plot/chart.h"

enum { SAMPLE_WIDTH = 26 };

// Bars at the back, then bands, then dots, then lines.
void marks_draw(Buffer *out, const Chart *chart, const Axis *x, const Axis *y);
void marks_draw_sample(Buffer *out, const Chart *chart, int series, double x, double y);

#endif
