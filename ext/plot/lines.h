// Lines and bands, broken where the data has gaps.
#ifndef SOLAR_PLOT_LINES_H
#define SOLAR_PLOT_LINES_H

#include "plot/pen.h"

void lines_draw(const Pen *pen, double width);

// Shades from the least to the greatest y at each x.
void lines_draw_band(const Pen *pen);

// Each writes a <path> up to the start of its `d`, for the legend to finish.
void lines_open_stroke(const Pen *pen, double width);
void lines_open_band(const Pen *pen);

#endif
