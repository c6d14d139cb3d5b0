// Scales a map, draws its places, and finds room for their names.
#include "plot/map.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "plot/lettering.h"
#include "text/markup.h"

enum { FEW_PLACES = 30, DOT_RADIUS = 5, NAME_WIDTH = 140 };

typedef struct {
    double low, high;
} Range;

typedef struct {
    double left, right, top, bottom;
} Box;

// The same meridian, within the turn that starts at `west`.
static double longitude_from(double west, double longitude) {
    return longitude - 360 * floor((longitude - west) / 360);
}

static Range widened(Range range, double value) {
    return (Range){fmin(range.low, value), fmax(range.high, value)};
}

static double size_of(Range range) {
    return range.high - range.low;
}

// Ticks at the finest round step that gives at most `most`. `sides` are the letters for + and -.
static void tick_degrees(Axis *axis, int most, double limit, const char *sides) {
    static const double steps[] = {0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 90, 180};
    size_t at = 0;
    while (at + 1 < COUNT_OF(steps) && (axis->high - axis->low) / steps[at] >= most)
        at++;
    const double step = steps[at];
    axis->tick_count = 0;
    for (int i = (int)ceil(fmax(axis->low, -limit) / step);
         i * step <= fmin(axis->high, limit) && axis->tick_count < MOST_TICKS; i++) {
        const double degrees = longitude_from(-180, i * step);
        const bool sided = fabs(degrees) > step / 2 && fabs(degrees) < 180 - step / 2;
        axis->ticks[axis->tick_count].value = i * step;
        format_text(axis->ticks[axis->tick_count++].label, TICK_LABEL_SIZE, "%.*f°%.*s", step < 1,
                    fabs(degrees), sided, sides + (degrees < 0));
    }
}

void map_scale(const Chart *chart, Axis *x, Axis *y) {
    const double least_degrees = 0.5, padding = 1.16, least_cosine = 0.2;
    Range latitudes = {UNBOUNDED, -UNBOUNDED}, about_greenwich = latitudes,
          about_date_line = latitudes;
    for (size_t i = 0; i < chart->count; i++) {
        const Point *point = &chart->points[i];
        if (isnan(point->y))
            continue;
        latitudes = widened(latitudes, point->y);
        about_greenwich = widened(about_greenwich, longitude_from(-180, point->x));
        about_date_line = widened(about_date_line, longitude_from(0, point->x));
    }
    const Range longitudes =
        size_of(about_date_line) < size_of(about_greenwich) - 1 ? about_date_line : about_greenwich;
    const double across = (longitudes.low + longitudes.high) / 2,
                 up = (latitudes.low + latitudes.high) / 2;
    const double width = x->to - x->from, height = y->from - y->to,
                 cosine = fmax(cos(to_radians(up)), least_cosine);
    const double per_pixel = // degrees of latitude
        padding * fmax(fmax(size_of(latitudes), least_degrees) / height,
                       size_of(longitudes) * cosine / width);
    x->low = across - per_pixel * width / cosine / 2;
    x->high = 2 * across - x->low;
    y->low = up - per_pixel * height / 2;
    y->high = 2 * up - y->low;
    tick_degrees(x, 6, UNBOUNDED, "EW");
    tick_degrees(y, 7, 90, "NS");
    // A label at the very edge would be cut off.
    if (x->tick_count > 0 &&
        axis_place(x, x->ticks[x->tick_count - 1].value) > x->to - axis_widest_label(x) / 2)
        x->tick_count--;
}

static double place_x(const Axis *x, const Point *point) {
    return axis_place(x, longitude_from((x->low + x->high) / 2 - 180, point->x));
}

void map_draw_places(const Pen *pen) {
    const double radius = pen->chart->count <= FEW_PLACES ? DOT_RADIUS : DOT_RADIUS / 2.0;
    buffer_format(pen->out, "<g fill=\"%s\" stroke=\"#fff\" stroke-width=\"0.4\">\n",
                  pen_colour(pen));
    size_t at = 0;
    for (const Point *point = pen_next(pen, &at); point; point = pen_next(pen, &at)) {
        if (isnan(point->y))
            continue;
        buffer_format(pen->out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\"><title>",
                      place_x(pen->x, point), axis_place(pen->y, point->y), radius);
        markup_escape(pen->out, span_of(pen->chart->text.text + point->label));
        buffer_format(pen->out, "</title></circle>\n");
    }
    buffer_format(pen->out, "</g>\n");
}

static bool is_free(Box box, const Box *taken, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (box.left < taken[i].right && taken[i].left < box.right && box.top < taken[i].bottom &&
            taken[i].top < box.bottom)
            return false;
    return true;
}

void map_write_names(Buffer *out, const Chart *chart, const Axis *x, const Axis *y) {
    // Right of the dot, left, above and below.
    static const struct {
        int across, down;
        const char *anchor;
    } sides[] = {{1, 0, ""},
                 {-1, 0, "text-anchor=\"end\""},
                 {0, -1, "text-anchor=\"middle\""},
                 {0, 1, "text-anchor=\"middle\""}};
    if (chart->count > FEW_PLACES)
        return;
    Box taken[2 * FEW_PLACES]; // the dots, and then the names
    size_t count = 0;
    for (; count < chart->count; count++) {
        const double across = place_x(x, &chart->points[count]),
                     down = axis_place(y, chart->points[count].y);
        taken[count] =
            (Box){across - DOT_RADIUS, across + DOT_RADIUS, down - DOT_RADIUS, down + DOT_RADIUS};
    }
    for (size_t i = 0; i < chart->count; i++) {
        const Span name = span_of(chart->text.text + chart->points[i].label);
        const double width = fmin(lettering_width(name), NAME_WIDTH), half = FONT_SIZE / 2.0;
        for (size_t side = 0; side < COUNT_OF(sides) && name.length > 0; side++) {
            const double anchor =
                             taken[i].left + DOT_RADIUS + sides[side].across * (DOT_RADIUS + 2),
                         middle = taken[i].top + DOT_RADIUS + sides[side].down * FONT_SIZE,
                         left = anchor + (sides[side].across - 1) * width / 2;
            const Box box = {left, left + width, middle - half, middle + half};
            // A point without a latitude fails the first test.
            if (box.top > y->to && box.bottom < y->from && box.left > x->from &&
                box.right < x->to && is_free(box, taken, count)) {
                lettering_write(out, anchor, middle + 5, sides[side].anchor, name, NAME_WIDTH);
                taken[count++] = box;
                break;
            }
        }
    }
}
