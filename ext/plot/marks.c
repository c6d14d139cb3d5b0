// Draws each series in the way that suits its kind and its number of points.
#include "plot/marks.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "plot/lines.h"
#include "plot/map.h"

enum {
    FEW_DOTS = 400,   // up to this many are drawn one by one
    FEW_ON_LINE = 24, // a line of up to this many points marks them
    CELL = 2          // more dots are counted on a grid of this many pixels
};

static const char *const shapes[] = {"m-3.5 0a3.5 3.5 0 107 0a3.5 3.5 0 10-7 0", "m-3 -3h6v6h-6z",
                                     "m0 -4l4 7h-8z", "m0 -4l4 4l-4 4l-4 -4z", "m0 4l4 -7h-8z"};

static void draw_shape(const Pen *pen, double x, double y) {
    buffer_format(pen->out, "<path d=\"M%.1f %.1f%s\" fill=\"%s\"/>\n", x, y,
                  shapes[pen_style(pen) % COUNT_OF(shapes)], pen_colour(pen));
}

static void draw_each_dot(const Pen *pen) {
    size_t at = 0;
    for (const Point *point = pen_next(pen, &at); point; point = pen_next(pen, &at))
        if (!isnan(point->y))
            draw_shape(pen, axis_place(pen->x, point->x), axis_place(pen->y, point->y));
}

// One dot for each cell that has any, darker where it has more. The size is then bounded by the
// area of the chart, and not by the rows.
static void draw_cloud(const Pen *pen) {
    static const struct {
        int fewest, most;
        double opacity;
    } shades[] = {{1, 1, 0.22}, {2, 4, 0.34}, {5, UINT8_MAX, 0.52}};
    const int columns = (int)((pen->x->to - pen->x->from) / CELL) + 2,
              rows = (int)((pen->y->from - pen->y->to) / CELL) + 2;
    uint8_t *counts = memory_array((size_t)columns * (size_t)rows, 1);
    if (!counts) {
        pen->out->failed = true;
        return;
    }
    size_t at = 0;
    for (const Point *point = pen_next(pen, &at); point; point = pen_next(pen, &at)) {
        if (isnan(point->y))
            continue;
        const int column =
            (int)clamp((axis_place(pen->x, point->x) - pen->x->from) / CELL + 0.5, 0, columns - 1);
        const int row =
            (int)clamp((axis_place(pen->y, point->y) - pen->y->to) / CELL + 0.5, 0, rows - 1);
        if (counts[row * columns + column] < UINT8_MAX)
            counts[row * columns + column]++;
    }
    for (size_t shade = 0; shade < COUNT_OF(shades); shade++) {
        buffer_format(pen->out,
                      "<path fill=\"none\" stroke=\"%s\" stroke-opacity=\"%g\" stroke-width=\"3\" "
                      "stroke-linecap=\"round\" d=\"M%.1f %.1f",
                      pen_colour(pen), shades[shade].opacity, pen->x->from, pen->y->to);
        for (int cell = 0, last = 0; cell < rows * columns; cell++) {
            if (counts[cell] < shades[shade].fewest || counts[cell] > shades[shade].most)
                continue;
            buffer_format(pen->out, "m%d %dh0", (cell % columns - last % columns) * CELL,
                          (cell / columns - last / columns) * CELL);
            last = cell;
        }
        buffer_format(pen->out, "\"/>\n");
    }
    memory_free(counts);
}

static void draw_box(const Pen *pen, double x, double y, double width, double height) {
    // Once the colours have all been used, they come again paler.
    const size_t round = pen_style(pen) / COLOUR_COUNT;
    buffer_format(pen->out,
                  "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" "
                  "fill-opacity=\"%.2g\"/>\n",
                  x, y, width, height, pen_colour(pen), 1 - 0.35 * (double)round);
}

static void draw_bars(const Pen *pen) {
    int place = 0, count = 0;
    for (int i = 0; i < pen->chart->series_count; i++) {
        count += pen->chart->series[i].kind == PLOT_BAR;
        place += pen->chart->series[i].kind == PLOT_BAR && i < pen->series;
    }
    const double group = fmin(0.76 * (axis_place(pen->x, 1) - axis_place(pen->x, 0)), 60.0 * count),
                 width = group / count;
    const double base = axis_place(pen->y, 0);
    size_t at = 0;
    for (const Point *point = pen_next(pen, &at); point; point = pen_next(pen, &at)) {
        const double top = axis_place(pen->y, point->y);
        if (!isnan(top))
            draw_box(pen, axis_place(pen->x, point->x) - group / 2 + place * width, fmin(top, base),
                     fmax(width, 0.1), fmax(fabs(top - base), 0.5));
    }
}

// The more points a line has, the thinner it is drawn, so that they stay apart.
static double line_width(size_t values) {
    enum { MANY_ON_LINE = 200 };
    if (values > MANY_ON_LINE)
        return 1;
    return values > FEW_ON_LINE ? 1.6 : 2.2;
}

static bool marks_each_point(PlotKind kind, size_t values) {
    return (kind == PLOT_SCATTER && values <= FEW_DOTS) ||
           (kind == PLOT_LINE && values <= FEW_ON_LINE);
}

static void draw_series(const Pen *pen, PlotKind kind, size_t values) {
    if (kind == PLOT_BAR)
        draw_bars(pen);
    else if (kind == PLOT_BAND)
        lines_draw_band(pen);
    else if (kind == PLOT_MAP)
        map_draw_places(pen);
    else if (kind == PLOT_LINE)
        lines_draw(pen, line_width(values));
    else if (values > FEW_DOTS)
        draw_cloud(pen);
    if (marks_each_point(kind, values))
        draw_each_dot(pen);
}

void marks_draw(Buffer *out, const Chart *chart, const Axis *x, const Axis *y) {
    static const PlotKind layers[] = {PLOT_BAR, PLOT_BAND, PLOT_SCATTER, PLOT_LINE, PLOT_MAP};
    for (size_t layer = 0; layer < COUNT_OF(layers); layer++) {
        for (Pen pen = {.out = out, .chart = chart, .x = x, .y = y};
             pen.series < chart->series_count; pen.series++) {
            const size_t values =
                chart->series[pen.series].kind == layers[layer] ? pen_count(&pen) : 0;
            if (values > 0)
                draw_series(&pen, layers[layer], values);
        }
    }
    if (chart_is_map(chart))
        map_write_names(out, chart, x, y);
}

void marks_draw_sample(Buffer *out, const Chart *chart, int series, double x, double y) {
    const Pen pen = {.out = out, .chart = chart, .series = series};
    const PlotKind kind = chart->series[series].kind;
    const size_t values = pen_count(&pen);
    if (kind == PLOT_BAR)
        draw_box(&pen, x + SAMPLE_WIDTH - 14, y - 6, 12, 12);
    if (kind == PLOT_BAND) {
        lines_open_band(&pen);
        buffer_format(out, "M%.1f %.1fh%dv10h-%dz\"/>\n", x, y - 5, SAMPLE_WIDTH, SAMPLE_WIDTH);
    }
    if (kind == PLOT_LINE) {
        lines_open_stroke(&pen, 2);
        buffer_format(out, "M%.1f %.1fh%d\"/>\n", x, y, SAMPLE_WIDTH);
    }
    if (kind == PLOT_MAP || (kind == PLOT_SCATTER && values > FEW_DOTS))
        buffer_format(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\" fill=\"%s\"/>\n",
                      x + SAMPLE_WIDTH - 6, y, kind == PLOT_MAP ? 5 : 3, pen_colour(&pen));
    else if (marks_each_point(kind, values))
        draw_shape(&pen, x + (kind == PLOT_LINE ? SAMPLE_WIDTH / 2.0 : SAMPLE_WIDTH - 6), y);
}
