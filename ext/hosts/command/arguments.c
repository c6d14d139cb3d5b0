#include "hosts/command/arguments.h"

#include "hosts/command/process.h"
#include "text/json_read.h"
#include "text/json_write.h"

const char command_usage[] =
    "usage: solar-report FILE=my.csv [NAME=value ...]\n"
    "\n"
    "  FILE=       a file, a folder or a 'pattern*'; text, gzip, zip or xlsx\n"
    "  DB=         or a SQLite database, which is only read\n"
    "  TABLE=      its table; by default observations, archive, or the only one\n"
    "  OUT=        the page; report.html by default\n"
    "  CSV=        also write the series to this file\n"
    "  LATITUDE=   for rows that have none; south is negative\n"
    "  LONGITUDE=  for every row; west is negative\n"
    "  ELEVATION=  for every row, in m\n"
    "  STATIONS=   a file with station, latitude, longitude and elevation\n"
    "  UNIT=       of the radiation, such as J/cm2\n"
    "  OPTIONS=    any option of solar_read or solar_series, such as '{\"date_order\":\"dmy\"}'\n"
    "  FULL=       the stations that get a full page, as name,name or '*'";

static const struct {
    const char *name;
    const char *option; // of the report, if the argument stands for one
    bool is_number;
} known[ARGUMENT_COUNT] = {
    [ARGUMENT_FILE] = {"FILE"},
    [ARGUMENT_DB] = {"DB"},
    [ARGUMENT_TABLE] = {"TABLE"},
    [ARGUMENT_OUT] = {"OUT"},
    [ARGUMENT_CSV] = {"CSV"},
    [ARGUMENT_LATITUDE] = {"LATITUDE", .option = "default_latitude", .is_number = true},
    [ARGUMENT_LONGITUDE] = {"LONGITUDE", .option = "longitude", .is_number = true},
    [ARGUMENT_ELEVATION] = {"ELEVATION", .option = "elevation", .is_number = true},
    [ARGUMENT_STATIONS] = {"STATIONS", .option = "stations"},
    [ARGUMENT_UNIT] = {"UNIT", .option = "unit"},
    [ARGUMENT_OPTIONS] = {"OPTIONS"},
    [ARGUMENT_FULL] = {"FULL", .option = "full"},
};

static const Argument output_arguments[FORMAT_COUNT] = {
    [FORMAT_HTML] = ARGUMENT_OUT, [FORMAT_CSV] = ARGUMENT_CSV};

const char *argument_for_format(ReportFormat format) {
    return known[output_arguments[format]].name;
}

// Not every shell expands the ~ in FILE=~/my.csv, and make never does.
static void set_value(Buffer *value, Span text) {
    buffer_clear(value);
    if (span_starts_with(text, "~/") && process_add_home_folder(value))
        text = span_after(text, 1);
    buffer_add(value, text);
}

bool arguments_add(Arguments *arguments, const char *word, Message *why) {
    const char *equals = strchr(word, '=');
    for (int argument = 0; equals && argument < ARGUMENT_COUNT; argument++) {
        if (!span_equal(span_between(word, equals), span_of(known[argument].name)))
            continue;
        if (equals[1] != '\0')
            set_value(&arguments->values[argument], span_of(equals + 1));
        return !arguments->values[argument].failed || message_no_memory(why);
    }
    arguments->needs_usage = true;
    return message_set(why, "unknown argument '%s'", word);
}

static bool is_overruled(const Arguments *arguments, const char *option) {
    for (int argument = 0; argument < ARGUMENT_COUNT; argument++)
        if (known[argument].option && strcmp(known[argument].option, option) == 0)
            return argument_value(arguments, (Argument)argument) != NULL;
    return false;
}

static bool copy_given_options(Arguments *arguments, Message *why) {
    const char *text = argument_value(arguments, ARGUMENT_OPTIONS);
    Json given = {.type = JSON_ABSENT};
    if (text && !json_parse_object(span_of(text), &given, why))
        return message_set(why, "OPTIONS= must be a JSON object, such as {\"date_order\":\"dmy\"}");
    for (JsonItems items = json_items(given); json_next(&items);) {
        if (strcmp(items.key, "formats") == 0)
            return message_set(why, "OPTIONS= cannot have \"formats\"; OUT= and CSV= choose them");
        if (is_overruled(arguments, items.key))
            continue;
        json_put_string(&arguments->options, NULL, items.key); // which may need escapes
        buffer_add(&arguments->options, span_of(":"));
        buffer_add(&arguments->options, items.value.source);
    }
    return true;
}

// A number is written as one, so that the page shows the same options as it does for a query.
// Other ways to write a place, such as 52°06', stay text.
static void put_argument(Arguments *arguments, Argument argument) {
    const char *option = known[argument].option, *value = argument_value(arguments, argument);
    if (!option || !value)
        return;
    if (known[argument].is_number && json_is_number(span_of(value)))
        json_put_written(&arguments->options, option, span_of(value));
    else
        json_put_string(&arguments->options, option, value);
}

static bool write_options(Arguments *arguments, Message *why) {
    Buffer *options = &arguments->options;
    json_open(options, NULL, '{');
    if (!copy_given_options(arguments, why))
        return false;
    for (int argument = 0; argument < ARGUMENT_COUNT; argument++)
        put_argument(arguments, (Argument)argument);
    json_open(options, "formats", '[');
    for (int format = 0; format < FORMAT_COUNT; format++)
        if (arguments->outputs[format])
            json_put_string(options, NULL, report_format_name((ReportFormat)format));
    json_close(options, ']');
    json_close(options, '}');
    return !options->failed || message_no_memory(why);
}

bool arguments_finish(Arguments *arguments, Message *why) {
    const char *file = argument_value(arguments, ARGUMENT_FILE);
    const char *database = argument_value(arguments, ARGUMENT_DB);
    if (!file == !database) {
        arguments->needs_usage = true;
        return message_set(why, "give either FILE= or DB=");
    }
    arguments->input = file ? file : database;
    for (int format = 0; format < FORMAT_COUNT; format++)
        arguments->outputs[format] = argument_value(arguments, output_arguments[format]);
    if (!arguments->outputs[FORMAT_HTML])
        arguments->outputs[FORMAT_HTML] = report_format_file(FORMAT_HTML);
    return write_options(arguments, why);
}

void arguments_free(Arguments *arguments) {
    for (int argument = 0; argument < ARGUMENT_COUNT; argument++)
        buffer_free(&arguments->values[argument]);
    buffer_free(&arguments->options);
}
