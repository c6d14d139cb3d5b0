#include "plot/marks.h"

#include "base/memory.h"
#include "base/numeric.h"

enum {
    FEW_DOTS = 400,   // up to this many are drawn one by one
    FEW_ON_LINE = 24, // a line of up to this many points marks them
    CELL = 2          // more dots are counted on a grid of this many pixels
};

// Okabe and Ito's colours, which readers with any colour blindness can tell apart. Dashes and
// shapes differ too, for printing in grey.
static const char *const colours[] = {"#0072B2", "#D55E00", "#009E73", "#000000",
                                      "#CC79A7", "#E69F00", "#56B4E9", "#777777"};
static const char *const dashes[] = {"none", "9 5", "5 5", "1 4", "10 4 1 4", "none", "14 5"};
static const char *const shapes[] = {"m-3.5 0a3.5 3.5 0 107 0a3.5 3.5 0 10-7 0", "m-3 -3h6v6h-6z",
                                     "m0 -4l4 7h-8z", "m0 -4l4 4l-4 4l-4 -4z", "m0 4l4 -7h-8z"};

typedef struct {
    Buffer *out;
    const Chart *chart;
    const Axis *x, *y;
    int series;
} Pen;

static const char *colour_of(int series) {
    return colours[(size_t)series % COUNT_OF(colours)];
}

// The series' next point in order of x, from place *at on; NULL after the last.
static const Point *next_point(const Pen *pen, size_t *at) {
    while (*at < pen->chart->count) {
        const Point *point = &pen->chart->points[pen->chart->order[(*at)++].index];
        if (point->series == pen->series)
            return point;
    }
    return NULL;
}

static size_t count_values(const Pen *pen) {
    size_t count = 0, at = 0;
    for (const Point *point; (point = next_point(pen, &at));)
        count += isnan(point->y) ? 0U : 1U;
    return count;
}

static void draw_shape(Buffer *out, int series, double x, double y) {
    buffer_format(out, "<path d=\"M%.1f %.1f%s\" fill=\"%s\"/>\n", x, y,
                  shapes[(size_t)series % COUNT_OF(shapes)], colour_of(series));
}

static void draw_each_dot(const Pen *pen) {
    size_t at = 0;
    for (const Point *point; (point = next_point(pen, &at));)
        if (!isnan(point->y))
            draw_shape(pen->out, pen->series, axis_place(pen->x, point->x),
                       axis_place(pen->y, point->y));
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
    pen->out->failed |= !counts;
    size_t at = 0;
    for (const Point *point; counts && (point = next_point(pen, &at));) {
        if (isnan(point->y))
            continue;
        const int column =
            (int)clamp((axis_place(pen->x, point->x) - pen->x->from) / CELL + 0.5, 0, columns - 1);
        const int row =
            (int)clamp((axis_place(pen->y, point->y) - pen->y->to) / CELL + 0.5, 0, rows - 1);
        if (counts[row * columns + column] < UINT8_MAX)
            counts[row * columns + column]++;
    }
    for (size_t shade = 0; shade < COUNT_OF(shades) && counts; shade++) {
        buffer_format(pen->out,
                      "<path fill=\"none\" stroke=\"%s\" stroke-opacity=\"%g\" stroke-width=\"3\" "
                      "stroke-linecap=\"round\" d=\"M%.1f %.1f",
                      colour_of(pen->series), shades[shade].opacity, pen->x->from, pen->y->to);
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

// The longest step in x that a line may bridge. A category that is passed over is a gap, and so is
// a missing row among times that are evenly spaced. Numbers are joined however far apart.
static double longest_step(const Pen *pen) {
    if (pen->chart->x_kind != X_TIME)
        return pen->chart->x_kind == X_CATEGORY ? 1 : UNBOUNDED;
    Keyed *steps = memory_array(pen->chart->count, sizeof *steps);
    pen->out->failed |= !steps;
    size_t count = 0, at = 0;
    for (const Point *last = next_point(pen, &at), *point; steps && (point = next_point(pen, &at));
         last = point)
        if (point->x > last->x)
            steps[count++] = (Keyed){point->x - last->x, 0};
    sort_keyed(steps, count);
    const double median = count ? steps[(count - 1) / 2].key : UNBOUNDED;
    const bool even = count > 0 && steps[0].key > 0.85 * median;
    memory_free(steps);
    return median * (even ? 1.5 : 5);
}

static void open_stroke(Buffer *out, int series, double width) {
    buffer_format(out,
                  "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%g\" stroke-dasharray=\"%s\" "
                  "stroke-linejoin=\"round\" stroke-linecap=\"round\" d=\"",
                  colour_of(series), width, dashes[(size_t)series % COUNT_OF(dashes)]);
}

// The points of a line that fall within one pixel's width.
typedef struct {
    double x, top, bottom, last;
    int count;
} Stack;

static void flush_stack(Buffer *out, Stack *stack) {
    if (stack->count > 2)
        buffer_format(out, "V%.1fV%.1f", stack->top, stack->bottom);
    if (stack->count > 1)
        buffer_format(out, "V%.1f", stack->last);
    stack->count = 0;
}

static void draw_line(const Pen *pen, size_t values) {
    const double longest = longest_step(pen);
    open_stroke(pen->out, pen->series, values > 200 ? 1 : 2.2);
    Stack stack = {.count = 0};
    size_t at = 0;
    for (const Point *last = NULL, *point; (point = next_point(pen, &at)); last = point) {
        if (isnan(point->y))
            continue;
        const double x = axis_place(pen->x, point->x), y = axis_place(pen->y, point->y);
        const bool joined = last && !isnan(last->y) && point->x - last->x <= longest;
        if (joined && stack.count > 0 && x - stack.x < 0.5) {
            stack = (Stack){stack.x, fmin(stack.top, y), fmax(stack.bottom, y), y, stack.count + 1};
            continue;
        }
        flush_stack(pen->out, &stack);
        // The empty stroke after a move shows a point that has no neighbour.
        buffer_format(pen->out, "%c%.1f %.1f%s", joined ? 'L' : 'M', x, y, joined ? "" : "h0");
        stack = (Stack){x, y, y, y, 1};
    }
    flush_stack(pen->out, &stack);
    buffer_format(pen->out, "\"/>\n");
    if (values <= FEW_ON_LINE)
        draw_each_dot(pen);
}

static void draw_box(Buffer *out, int series, double x, double y, double width, double height) {
    // Once the colours have all been used, they come again paler.
    const size_t round = (size_t)series / COUNT_OF(colours);
    buffer_format(out,
                  "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" "
                  "fill-opacity=\"%.2g\"/>\n",
                  x, y, width, height, colour_of(series), 1 - 0.35 * (double)round);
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
    for (const Point *point; (point = next_point(pen, &at));) {
        const double top = axis_place(pen->y, point->y);
        if (!isnan(top))
            draw_box(pen->out, pen->series,
                     axis_place(pen->x, point->x) - group / 2 + place * width, fmin(top, base),
                     fmax(width, 0.1), fmax(fabs(top - base), 0.5));
    }
}

void marks_draw(Buffer *out, const Chart *chart, const Axis *x, const Axis *y) {
    static const PlotKind layers[] = {PLOT_BAR, PLOT_SCATTER, PLOT_LINE};
    for (size_t layer = 0; layer < COUNT_OF(layers); layer++) {
        for (Pen pen = {out, chart, x, y, 0}; pen.series < chart->series_count; pen.series++) {
            const size_t values =
                chart->series[pen.series].kind == layers[layer] ? count_values(&pen) : 0;
            if (values == 0)
                continue;
            if (layers[layer] == PLOT_BAR)
                draw_bars(&pen);
            else if (layers[layer] == PLOT_LINE)
                draw_line(&pen, values);
            else if (values <= FEW_DOTS)
                draw_each_dot(&pen);
            else
                draw_cloud(&pen);
        }
    }
}

void marks_draw_sample(Buffer *out, const Chart *chart, int series, double x, double y) {
    const PlotKind kind = chart->series[series].kind;
    const size_t values = count_values(&(Pen){.chart = chart, .series = series});
    if (kind == PLOT_BAR)
        draw_box(out, series, x + SAMPLE_WIDTH - 14, y - 6, 12, 12);
    if (kind == PLOT_LINE) {
        open_stroke(out, series, 2);
        buffer_format(out, "M%.1f %.1fh%d\"/>\n", x, y, SAMPLE_WIDTH);
    }
    if (kind == PLOT_SCATTER && values > FEW_DOTS)
        buffer_format(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"/>\n",
                      x + SAMPLE_WIDTH - 6, y, colour_of(series));
    else if (kind == PLOT_SCATTER || (kind == PLOT_LINE && values <= FEW_ON_LINE))
        draw_shape(out, series, x + (kind == PLOT_LINE ? SAMPLE_WIDTH / 2.0 : SAMPLE_WIDTH - 6), y);
}
