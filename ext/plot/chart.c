// Reads a chart's options, gathers its points, and decides what its x is.
#include "plot/chart.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "text/json_read.h"
#include "text/number.h"
#include "text/when.h"

static const double largest_value = 1e300; // so that a range can be padded and rounded

static bool read_label(Json root, const char *key, char *label, Message *why) {
    const Json value = json_member(root, key);
    (void)json_string(value, label, LABEL_SIZE); // a longer one is cut, as it would be in the chart
    return !json_given(value) || value.type == JSON_STRING ||
           message_set(why, "option '%s' must be text", key);
}

// SQL's json_object() writes true as 1.
static bool read_flag(Json root, const char *key, bool *flag, Message *why) {
    const Json value = json_member(root, key);
    *flag = span_matches(value.source, "true") || json_number(value) == 1;
    return *flag || !json_given(value) || value.type == JSON_BOOLEAN || json_number(value) == 0 ||
           message_set(why, "option '%s' must be true or false", key);
}

static bool read_kind(Json root, PlotKind *kind, Message *why) {
    static const char *const names[] = {[PLOT_LINE] = "line",
                                        [PLOT_SCATTER] = "scatter",
                                        [PLOT_BAR] = "bar",
                                        [PLOT_BAND] = "band",
                                        [PLOT_MAP] = "map"};
    char name[LABEL_SIZE];
    if (!read_label(root, "kind", name, why))
        return false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        *kind = (PlotKind)i;
        if (!name[0] || span_matches(span_of(name), names[i]))
            return true;
    }
    return message_set(why, "kind '%.*s' is not one of line, scatter, bar, band, map",
                       SPAN_SHOWN(span_of(name)));
}

// Only hexadecimal digits pass, since the text goes into an attribute as it is.
static bool read_ink(Json root, char ink[INK_SIZE], Message *why) {
    char text[LABEL_SIZE];
    if (!read_label(root, "ink", text, why))
        return false;
    if (text[0] && (text[0] != '#' || strlen(text) != INK_SIZE - 1 ||
                    strspn(text + 1, "0123456789abcdefABCDEF") != INK_SIZE - 2))
        return message_set(why, "ink '%.*s' is not a colour such as #0072B2",
                           SPAN_SHOWN(span_of(text)));
    format_text(ink, INK_SIZE, "%s", text);
    return true;
}

bool plot_options_read(Span json, PlotOptions *options, Message *why) {
    static const char *const keys[] = {"kind",     "title", "x_label", "y_label",
                                       "diagonal", "zero",  "ink",     NULL};
    *options = (PlotOptions){.kind = PLOT_LINE};
    Json root;
    if (json.length == 0)
        return true;
    if (!json_parse_object(json, &root, why))
        return message_prefix(why, "the options argument ");
    return json_check_keys(root, keys, why) && read_kind(root, &options->kind, why) &&
           read_ink(root, options->ink, why) && read_label(root, "title", options->title, why) &&
           read_label(root, "x_label", options->x_label, why) &&
           read_label(root, "y_label", options->y_label, why) &&
           read_flag(root, "diagonal", &options->diagonal, why) &&
           read_flag(root, "zero", &options->zero, why);
}

static void copy_name(Span name, char copy[LABEL_SIZE]) {
    format_text(copy, LABEL_SIZE, "%.*s", name.length < LABEL_SIZE ? (int)name.length : LABEL_SIZE,
                name.text ? name.text : "");
}

int chart_find_series(const Chart *chart, Span name) {
    char wanted[LABEL_SIZE];
    copy_name(name, wanted);
    for (int i = 0; i < chart->series_count; i++)
        if (strcmp(chart->series[i].name, wanted) == 0)
            return i;
    return -1;
}

bool chart_add_series(Chart *chart, Span name, const PlotOptions *options, Message *why) {
    if (chart->series_count == MOST_SERIES)
        return message_set(
            why, "there are more series than the limit of %d; the arguments are (series, x, y)",
            MOST_SERIES);
    if (chart->series_count == 0)
        chart->options = *options;
    if (chart_is_map(chart) != (options->kind == PLOT_MAP))
        return message_set(why, "on a map, every series must be of the kind map");
    Series *series = &chart->series[chart->series_count++];
    copy_name(name, series->name);
    series->kind = options->kind;
    memcpy(series->ink, options->ink, INK_SIZE);
    return true;
}

bool chart_add_point(Chart *chart, int series, Span x, double y, Span place, Message *why) {
    double position;
    const NumberStatus status = number_parse(x, MARK_EITHER, &position);
    if (status == NUMBER_MISSING)
        return true;
    if (status == NUMBER_INFINITE || fabs(position) > largest_value || fabs(y) > largest_value)
        return message_set(why, "a value is infinite, or beyond the limit of %g", largest_value);
    if (chart_is_map(chart) &&
        (status != NUMBER_OK || position < -180 || position > 360 || fabs(y) > 90))
        return message_set(why,
                           "on a map, x is a longitude of -180..360 and y a latitude of -90..90");
    XKind kind = X_NUMBER;
    Stamp stamp;
    if (status != NUMBER_OK) {
        kind = stamp_parse(x, ORDER_UNSTATED, &stamp, why) && stamp.date.year != 0 ? X_TIME
                                                                                   : X_CATEGORY;
        stamp.date.day += stamp.date.day == 0;
        position = kind == X_TIME ? when_unix_seconds(stamp, 0) : 0;
    }
    chart->x_kinds_seen |= 1U << kind;
    Point *points = memory_grow(chart->points, &chart->capacity, chart->count + 1, sizeof *points);
    if (!points)
        return message_no_memory(why);
    chart->points = points;
    points[chart->count] =
        (Point){.x = position, .y = y, .label = chart->text.length, .series = series};
    char label[LABEL_SIZE];
    copy_name(chart_is_map(chart) ? place : x, label);
    buffer_add(&chart->text, (Span){label, strlen(label) + 1});
    chart->count += !chart->text.failed;
    return !chart->text.failed || message_no_memory(why);
}

bool chart_has_bars(const Chart *chart) {
    for (int i = 0; i < chart->series_count; i++)
        if (chart->series[i].kind == PLOT_BAR)
            return true;
    return false;
}

// Each of these gives category_count for a new one. The points are in order of their values.
static int category_by_value(const Chart *chart, size_t place) {
    const bool is_repeat = place > 0 && chart->order[place].key == chart->order[place - 1].key;
    return is_repeat ? chart->category_count - 1 : chart->category_count;
}

static int category_by_name(const Chart *chart, const Point *point) {
    int category = 0;
    while (category < chart->category_count &&
           strcmp(chart->text.text + chart->categories[category],
                  chart->text.text + point->label) != 0)
        category++;
    return category;
}

// Numbers the categories in the present order of the points.
static bool number_categories(Chart *chart, bool by_value, Message *why) {
    uint32_t bars[MOST_CATEGORIES] = {0}; // the series that have one there
    for (size_t i = 0; i < chart->count; i++) {
        Point *point = &chart->points[chart->order[i].index];
        const int category =
            by_value ? category_by_value(chart, i) : category_by_name(chart, point);
        if (category == MOST_CATEGORIES)
            return message_set(why,
                               "x has more categories or bars than the limit of %d; if it holds "
                               "dates, read them with to_day()",
                               MOST_CATEGORIES);
        if (category == chart->category_count)
            chart->categories[chart->category_count++] = point->label;
        const uint32_t bar =
            (uint32_t)(chart->series[point->series].kind == PLOT_BAR && !isnan(point->y))
            << point->series;
        if (bars[category] & bar)
            return message_set(why, "a series has two bars at '%.*s'; aggregate its rows first",
                               SPAN_SHOWN(span_of(chart->text.text + point->label)));
        bars[category] |= bar;
        point->x = category;
    }
    return true;
}

static void sort_points(Chart *chart, bool by_x) {
    for (size_t i = 0; i < chart->count; i++)
        chart->order[i] = (Keyed){by_x ? chart->points[i].x : 0, i};
    sort_keyed(chart->order, chart->count);
}

bool chart_arrange(Chart *chart, Message *why) {
    chart->order = memory_array(chart->count, sizeof *chart->order);
    if (!chart->order)
        return message_no_memory(why);
    const bool ordered = chart->x_kinds_seen <= 1U << X_TIME;
    sort_points(chart, ordered);
    chart->x_kind = chart->x_kinds_seen == 1U << X_TIME ? X_TIME : X_NUMBER;
    if (chart->options.diagonal &&
        (!ordered || chart->x_kind == X_TIME || chart_has_bars(chart) || chart_is_map(chart)))
        return message_set(why, "a diagonal needs numbers for x, and no bars or map");
    if (ordered && !chart_has_bars(chart))
        return true;
    chart->x_kind = X_CATEGORY;
    if (!number_categories(chart, ordered, why))
        return false;
    sort_points(chart, true);
    return true;
}

void chart_free(Chart *chart) {
    memory_free(chart->points);
    memory_free(chart->order);
    buffer_free(&chart->text);
}
