// Text in a chart. There is no font at hand to measure, so widths are generous estimates.
#ifndef SOLAR_PLOT_LETTERING_H
#define SOLAR_PLOT_LETTERING_H

#include "text/buffer.h"

enum { FONT_SIZE = 14, LINE_HEIGHT = 18 };

// At FONT_SIZE.
double lettering_width(Span text);

// Takes as many whole words as fit, and at least one character.
Span lettering_take_line(Span *text, double width);

// A <text> element, cut short with an ellipsis if it is too wide.
void lettering_write(Buffer *out, double x, double y, const char *attributes, Span text,
                     double width);

#endif
