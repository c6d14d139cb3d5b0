// Lays a chart out from the top down, and writes it as SVG with no styles, scripts or ids, so that
// any number can share a page.
#ifndef SOLAR_PLOT_SVG_H
#define SOLAR_PLOT_SVG_H

#include "plot/chart.h"

// The chart must be arranged.
void svg_write(Buffer *out, const Chart *chart);

#endif
