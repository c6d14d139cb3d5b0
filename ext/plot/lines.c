// Draws lines and bands, with at most one stroke for each pixel across.
#include "plot/lines.h"

#include "base/memory.h"
#include "base/numeric.h"

// The longest step in x that a line may bridge. A category that is passed over is a gap, and so is
// a missing row among times that are evenly spaced. Numbers are joined however far apart.
static double longest_step(const Pen *pen) {
    if (pen->chart->x_kind != X_TIME)
        return pen->chart->x_kind == X_CATEGORY ? 1 : UNBOUNDED;
    // Months differ in length by a tenth, and still count as evenly spaced. Among uneven times,
    // only a step of several times the usual is a gap.
    const double least_if_even = 0.85, gap_if_even = 1.5, gap_if_uneven = 5; // times the median
    Keyed *steps = memory_array(pen->chart->count, sizeof *steps);
    if (!steps) {
        pen->out->failed = true;
        return UNBOUNDED;
    }
    size_t count = 0, at = 0;
    const Point *last = pen_next(pen, &at);
    for (const Point *point = pen_next(pen, &at); point; point = pen_next(pen, &at)) {
        if (point->x > last->x)
            steps[count++] = (Keyed){point->x - last->x, 0};
        last = point;
    }
    sort_keyed(steps, count);
    const double median = count ? steps[(count - 1) / 2].key : UNBOUNDED;
    const bool even = count > 0 && steps[0].key > least_if_even * median;
    memory_free(steps);
    return median * (even ? gap_if_even : gap_if_uneven);
}

void lines_open_stroke(const Pen *pen, double width) {
    static const char *const dashes[] = {"none", "9 5", "5 5", "1 4", "10 4 1 4", "none", "14 5"};
    buffer_format(pen->out,
                  "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%g\" stroke-dasharray=\"%s\" "
                  "stroke-linejoin=\"round\" stroke-linecap=\"round\" d=\"",
                  pen_colour(pen), width, dashes[pen_style(pen) % COUNT_OF(dashes)]);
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

void lines_draw(const Pen *pen, double width) {
    const double longest = longest_step(pen);
    lines_open_stroke(pen, width);
    Stack stack = {.count = 0};
    size_t at = 0;
    for (const Point *last = NULL, *point = pen_next(pen, &at); point;
         last = point, point = pen_next(pen, &at)) {
        if (isnan(point->y))
            continue;
        const double x = axis_place(pen->x, point->x), y = axis_place(pen->y, point->y);
        const bool joined = last && !isnan(last->y) && point->x - last->x <= longest;
        if (joined && stack.count > 0 && x - stack.x < 0.5) {
            stack.top = fmin(stack.top, y);
            stack.bottom = fmax(stack.bottom, y);
            stack.last = y;
            stack.count++;
            continue;
        }
        flush_stack(pen->out, &stack);
        // The empty stroke after a move shows a point that has no neighbour.
        buffer_format(pen->out, "%c%.1f %.1f%s", joined ? 'L' : 'M', x, y, joined ? "" : "h0");
        stack = (Stack){.x = x, .top = y, .bottom = y, .last = y, .count = 1};
    }
    flush_stack(pen->out, &stack);
    buffer_format(pen->out, "\"/>\n");
}

// The stroke shows a piece that is one x wide, or has no height.
void lines_open_band(const Pen *pen) {
    buffer_format(pen->out,
                  "<path fill=\"%s\" stroke=\"%s\" stroke-width=\"2\" stroke-linejoin=\"round\" "
                  "opacity=\"0.3\" d=\"",
                  pen_colour(pen), pen_colour(pen));
}

// Along the top, and back along the bottom.
static void write_outline(Buffer *out, const Stack *stacks, size_t count) {
    for (size_t i = 0; i < count; i++)
        buffer_format(out, "%c%.1f %.1f", i ? 'L' : 'M', stacks[i].x, stacks[i].top);
    for (size_t i = count; i-- > 0;)
        buffer_format(out, "L%.1f %.1f%s", stacks[i].x, stacks[i].bottom, i ? "" : "z");
}

void lines_draw_band(const Pen *pen) {
    const double longest = longest_step(pen);
    Stack *stacks = memory_array(pen->chart->count, sizeof *stacks);
    if (!stacks) {
        pen->out->failed = true;
        return;
    }
    lines_open_band(pen);
    size_t count = 0, at = 0;
    for (const Point *last = NULL, *point = pen_next(pen, &at); point;
         last = point, point = pen_next(pen, &at)) {
        if (isnan(point->y) || (last && point->x - last->x > longest)) {
            write_outline(pen->out, stacks, count);
            count = 0;
        }
        if (isnan(point->y))
            continue;
        const double x = axis_place(pen->x, point->x), y = axis_place(pen->y, point->y);
        if (count == 0 || x - stacks[count - 1].x >= 0.5)
            stacks[count++] = (Stack){.x = x, .top = y, .bottom = y};
        Stack *stack = &stacks[count - 1];
        stack->top = fmin(stack->top, y);
        stack->bottom = fmax(stack->bottom, y);
    }
    write_outline(pen->out, stacks, count);
    buffer_format(pen->out, "\"/>\n");
    memory_free(stacks);
}
