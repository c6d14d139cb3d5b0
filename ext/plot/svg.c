// Writes a chart's title, legend, axes and marks. All lengths are in pixels.
#include "plot/svg.h"

#include "base/numeric.h"
#include "plot/lettering.h"
#include "plot/map.h"
#include "plot/marks.h"
#include "text/markup.h"

enum { WIDTH = 520, PLOT_HEIGHT = 270, MARGIN = 8, TICK = 5, MOST_LINES = 3, SLANTED_WIDTH = 180 };

static const double slant_cosine = 0.71; // slanted names stand at 45°

static const char centred[] = "text-anchor=\"middle\"";
static const char diagonal_stroke[] = "stroke=\"#555\" stroke-dasharray=\"5 4\"";

typedef struct {
    Buffer *out;
    const Chart *chart;
    Axis x, y;
    double bottom; // of what has been laid out so far
    bool slanted;  // the categories' names
} Page;

typedef struct {
    double x_low, x_high, y_low, y_high;
    bool whole_x;
} Extent;

static int count_lines(const char *label, double width) {
    int lines = 0;
    for (Span rest = span_trim(span_of(label)); rest.length > 0 && lines < MOST_LINES; lines++)
        (void)lettering_take_line(&rest, width);
    return lines;
}

// Wraps the label, with the first line's top at y. Returns the height that it took.
static double write_label(Buffer *out, double x, double y, const char *attributes,
                          const char *label, double width) {
    const int lines = count_lines(label, width);
    Span rest = span_trim(span_of(label));
    for (int line = 0; line < lines; line++)
        lettering_write(out, x, y + FONT_SIZE + line * LINE_HEIGHT, attributes,
                        line + 1 < lines ? lettering_take_line(&rest, width) : rest, width);
    return lines * LINE_HEIGHT;
}

// The 1:1 line comes after the series, as number series_count.
static const char *legend_name(const Chart *chart, int number) {
    if (number == chart->series_count)
        return "1:1";
    return chart->series[number].name[0] ? chart->series[number].name : "(unnamed)";
}

static void write_legend(Page *page) {
    const Chart *chart = page->chart;
    double x = WIDTH;
    for (int i = 0; i < chart->series_count + chart->options.diagonal; i++) {
        const bool unnamed = i < chart->series_count && !chart->series[i].name[0];
        if (unnamed && chart->series_count == 1)
            continue;
        const Span name = span_of(legend_name(chart, i));
        const double room = WIDTH - 2 * MARGIN - SAMPLE_WIDTH - TICK,
                     width = fmin(lettering_width(name), room);
        if (x + SAMPLE_WIDTH + TICK + width > WIDTH - MARGIN) {
            x = MARGIN;
            page->bottom += LINE_HEIGHT + 2;
        }
        const double middle = page->bottom - LINE_HEIGHT / 2.0;
        if (i < chart->series_count)
            marks_draw_sample(page->out, chart, i, x, middle);
        else
            buffer_format(page->out, "<path d=\"M%.1f %.1fh%d\" %s/>\n", x, middle, SAMPLE_WIDTH,
                          diagonal_stroke);
        lettering_write(page->out, x + SAMPLE_WIDTH + TICK, middle + 5, "", name, room);
        x += SAMPLE_WIDTH + TICK + width + MARGIN;
    }
}

// False if there is nothing to draw.
static bool measure(const Chart *chart, Extent *extent) {
    *extent = (Extent){.x_low = UNBOUNDED,
                       .x_high = -UNBOUNDED,
                       .y_low = UNBOUNDED,
                       .y_high = -UNBOUNDED,
                       .whole_x = !chart->options.diagonal};
    for (size_t i = 0; i < chart->count; i++) { // fmin and fmax pass over a gap
        const Point *point = &chart->points[i];
        extent->x_low = fmin(extent->x_low, point->x);
        extent->x_high = fmax(extent->x_high, point->x);
        extent->y_low = fmin(extent->y_low, point->y);
        extent->y_high = fmax(extent->y_high, point->y);
        extent->whole_x &= point->x == floor(point->x);
    }
    if (extent->y_low > extent->y_high)
        return false;
    if (chart->options.zero || chart_has_bars(chart)) {
        extent->y_low = fmin(extent->y_low, 0);
        extent->y_high = fmax(extent->y_high, 0);
    }
    if (chart->options.diagonal) {
        extent->x_low = extent->y_low = fmin(extent->x_low, extent->y_low);
        extent->x_high = extent->y_high = fmax(extent->x_high, extent->y_high);
    }
    return true;
}

static Span category_name(const Chart *chart, int category) {
    return span_of(chart->text.text + chart->categories[category]);
}

static double widest_category(const Chart *chart) {
    double widest = 0;
    for (int i = 0; i < chart->category_count; i++)
        widest = fmax(widest, lettering_width(category_name(chart, i)));
    return widest;
}

static void scale_categories(Page *page, double left) {
    const int count = page->chart->category_count;
    const double widest = widest_category(page->chart);
    page->x = (Axis){.low = -0.5, .high = count - 0.5, .from = left, .to = WIDTH - MARGIN};
    page->slanted = widest + 2 > (page->x.to - left) / count && widest > 3 * FONT_SIZE;
    if (page->slanted) // the first name reaches out to the left
        page->x.from =
            fmax(left, MARGIN + slant_cosine * fmin(lettering_width(category_name(page->chart, 0)),
                                                    SLANTED_WIDTH));
}

// Takes fewer ticks until their labels clear each other.
static void scale_x(Page *page, const Extent *extent, double left, int most) {
    for (Axis *x = &page->x;; most--) {
        if (page->chart->x_kind == X_TIME)
            axis_of_times(x, extent->x_low, extent->x_high, most);
        else
            axis_of_numbers(x, extent->x_low, extent->x_high, most, extent->whole_x);
        const double widest = axis_widest_label(x);
        x->from = fmax(left, MARGIN + widest / 2);
        x->to = WIDTH - MARGIN - widest / 2;
        if (most == 3 || x->tick_count < 2 ||
            axis_place(x, x->ticks[1].value) - axis_place(x, x->ticks[0].value) >= widest + MARGIN)
            return;
    }
}

static void scale(Page *page, const Extent *extent) {
    enum { Y_TICKS = 8, X_TICKS = 11 };
    const PlotOptions *options = &page->chart->options;
    page->y.to = page->bottom + FONT_SIZE;
    page->y.from = page->y.to + PLOT_HEIGHT;
    if (chart_is_map(page->chart)) {
        page->x = (Axis){.from = MAP_LEFT, .to = WIDTH - MARGIN};
        map_scale(page->chart, &page->x, &page->y);
        return;
    }
    axis_of_numbers(&page->y, extent->y_low, extent->y_high, Y_TICKS, false);
    const double left = ceil(MARGIN + count_lines(options->y_label, PLOT_HEIGHT) * LINE_HEIGHT +
                             TICK + axis_widest_label(&page->y) + MARGIN);
    if (page->chart->x_kind == X_CATEGORY)
        scale_categories(page, left);
    else
        scale_x(page, extent, left, options->diagonal ? Y_TICKS : X_TICKS);
}

static void write_y_axis(const Page *page) {
    const Axis *x = &page->x, *y = &page->y;
    for (int i = 0; i < y->tick_count; i++) {
        const double place = axis_place(y, y->ticks[i].value);
        buffer_format(page->out, "<path d=\"M%.1f %.1fH%.1f\" stroke=\"%s\"/>\n", x->from - TICK,
                      place, x->to, y->ticks[i].value == 0 ? "#888" : "#e2e2e2");
        lettering_write(page->out, x->from - MARGIN, place + 5, "text-anchor=\"end\"",
                        span_of(y->ticks[i].label), WIDTH);
    }
    buffer_format(page->out, "<path d=\"M%.1f %.1fV%.1fH%.1f\" fill=\"none\" stroke=\"#444\"/>\n",
                  x->from, y->to, y->from, x->to);
    (void)write_label(page->out, -(y->from + y->to) / 2, MARGIN - 2,
                      "text-anchor=\"middle\" transform=\"rotate(-90)\"",
                      page->chart->options.y_label, PLOT_HEIGHT);
}

static void write_x_tick(const Page *page, double value, Span label) {
    const double place = axis_place(&page->x, value), top = page->y.from + TICK;
    buffer_format(page->out, "<path d=\"M%.1f %.1fv-%d\" stroke=\"#444\"/>\n", place, top, TICK);
    if (chart_is_map(page->chart))
        buffer_format(page->out, "<path d=\"M%.1f %.1fv%d\" stroke=\"#e2e2e2\"/>\n", place,
                      page->y.to, PLOT_HEIGHT - 1);
    char slant[96];
    format_text(slant, sizeof slant, "text-anchor=\"end\" transform=\"rotate(-45 %.1f %.1f)\"",
                place + 4, top + 10);
    if (page->slanted) // and no further left than the edge
        lettering_write(page->out, place + 4, top + 10, slant, label,
                        fmin(SLANTED_WIDTH, (place - 4) / 0.7));
    else
        lettering_write(page->out, place, top + FONT_SIZE + 1, centred, label, WIDTH);
}

static void write_x_axis(Page *page) {
    const Chart *chart = page->chart;
    const double widest = widest_category(chart),
                 slot = axis_place(&page->x, 1) - axis_place(&page->x, 0);
    for (int i = 0; i < page->x.tick_count; i++)
        write_x_tick(page, page->x.ticks[i].value, span_of(page->x.ticks[i].label));
    // Where the names cannot all fit, every second or third is shown.
    for (int i = 0; i < chart->category_count;
         i += (int)ceil((page->slanted ? 1.4 * FONT_SIZE : widest + 2) / slot))
        if (page->slanted ||
            axis_place(&page->x, i) + lettering_width(category_name(chart, i)) / 2 <= WIDTH)
            write_x_tick(page, i, category_name(chart, i));
    page->bottom = page->y.from + TICK + LINE_HEIGHT + 4 +
                   (page->slanted ? slant_cosine * fmin(widest, SLANTED_WIDTH) : 0);
    page->bottom += write_label(page->out, (page->x.from + page->x.to) / 2, page->bottom, centred,
                                chart->options.x_label, page->x.to - page->x.from);
}

static void write_plot(Page *page) {
    Extent extent;
    if (!measure(page->chart, &extent)) {
        page->bottom += 2 * LINE_HEIGHT;
        page->bottom +=
            write_label(page->out, WIDTH / 2.0, page->bottom, centred, "No data", WIDTH) +
            2 * LINE_HEIGHT;
        return;
    }
    scale(page, &extent);
    write_y_axis(page);
    write_x_axis(page);
    marks_draw(page->out, page->chart, &page->x, &page->y);
    const double low = fmax(page->x.low, page->y.low), high = fmin(page->x.high, page->y.high);
    if (page->chart->options.diagonal)
        buffer_format(page->out, "<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>\n",
                      axis_place(&page->x, low), axis_place(&page->y, low),
                      axis_place(&page->x, high), axis_place(&page->y, high), diagonal_stroke);
}

void svg_write(Buffer *out, const Chart *chart) {
    const char *title = chart->options.title;
    Buffer body = {0};
    Page page = {.out = &body, .chart = chart, .bottom = MARGIN};
    page.bottom += write_label(&body, MARGIN, page.bottom, "font-weight=\"bold\"", title,
                               0.9 * (WIDTH - 2 * MARGIN));
    write_legend(&page);
    write_plot(&page);
    const int height = (int)page.bottom + MARGIN;
    buffer_format(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
        "%d\" role=\"img\" "
        "font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%d\" fill=\"#222\">\n<title>",
        WIDTH, height, WIDTH, height, FONT_SIZE);
    markup_escape(out, span_of(title[0] ? title : "Chart"));
    buffer_format(out, "</title>\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", WIDTH,
                  height);
    buffer_add(out, buffer_span(&body));
    buffer_add(out, span_of("</svg>"));
    out->failed |= body.failed;
    buffer_free(&body);
}
