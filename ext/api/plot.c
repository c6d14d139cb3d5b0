// Charts, and text that is safe to put beside them in a page.
//     SELECT plot_svg(station, day, radiation, '{"y_label":"MJ/m²"}') FROM observations;
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "plot/svg.h"
#include "text/markup.h"
#include "text/number.h"

// A series' options are those of its first row.
static int open_series(Call *call, Chart *chart, Span name, Span text) {
    PlotOptions options;
    Message why;
    if (!call->failed &&
        !(plot_options_read(text, &options, &why) && chart_add_series(chart, name, &options, &why)))
        call_report(call, &why);
    return chart->series_count - 1;
}

// SQLite would write a real number with only 15 digits.
static Span take_x(Call *call, char digits[NUMBER_TEXT_SIZE]) {
    if (call->failed || sqlite3_value_type(*call->next) != SQLITE_FLOAT)
        return take_text(call, "x");
    format_text(digits, NUMBER_TEXT_SIZE, "%g", take_number(call, "x"));
    return span_of(digits);
}

static void plot_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Span name = take_text(&call, "series");
    char digits[NUMBER_TEXT_SIZE];
    const Span x = take_x(&call, digits);
    const double y = take_number(&call, "y");
    const Span options = call.left > 0 ? take_json(&call, "options") : (Span){NULL, 0};
    const Span place = call.left > 0 ? take_text(&call, "place") : (Span){NULL, 0};
    Chart *chart = call_state(&call, sizeof *chart);
    if (!chart)
        return;
    int series = chart_find_series(chart, name);
    if (series < 0)
        series = open_series(&call, chart, name, options);
    Message why;
    if (!call.failed && x.text && !chart_add_point(chart, series, x, y, place, &why))
        call_report(&call, &why);
}

static void plot_final(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    Chart *chart = call_state(&call, sizeof *chart); // no rows make a chart that says so
    if (!chart)
        return;
    Message why;
    Buffer out = {0};
    if (chart_arrange(chart, &why)) {
        svg_write(&out, chart);
        give_buffer(&call, &out);
    } else {
        call_report(&call, &why);
    }
    chart_free(chart);
}

static void sql_escape_html(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Span text = take_text(&call, "text");
    if (call.failed || sqlite3_value_type(argv[0]) == SQLITE_NULL)
        return;
    Buffer out = {0};
    markup_escape(&out, text);
    give_buffer(&call, &out);
}

static const Function functions[] = {
    {"plot_svg", "series, x, y [, options [, place]]",
     "A chart of lines, dots, bars or bands, or a map, as SVG.",
     "SELECT plot_svg('H0', column1, extraterrestrial(52.1, column1)) FROM (VALUES ('Jan'), "
     "('Feb'))",
     3, 5, .step = plot_step, .final = plot_final},
    {"escape_html", "text", "The text, made safe for HTML or SVG.", "SELECT escape_html('A <b>')",
     1, 1, .scalar = sql_escape_html},
};

const FunctionGroup plot_functions = {functions, COUNT_OF(functions)};
