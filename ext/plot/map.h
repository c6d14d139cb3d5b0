// Places by longitude and latitude, with a kilometre as long across as up in the map's middle.
#ifndef SOLAR_PLOT_MAP_H
#define SOLAR_PLOT_MAP_H

#include "plot/pen.h"

enum { MAP_LEFT = 70 }; // leaves room for the latitudes

// Sets the ranges and ticks of axes that have their places on the page. Needs at least one point.
void map_scale(const Chart *chart, Axis *x, Axis *y);

void map_draw_places(const Pen *pen);

// Beside its dot, each name that has room there. On a crowded map they are only tooltips.
void map_write_names(Buffer *out, const Chart *chart, const Axis *x, const Axis *y);

#endif
