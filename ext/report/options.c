#include "report/options.h"

#include "base/memory.h"
#include "reading/options.h"
#include "study/options.h"
#include "text/json_option.h"
#include "text/json_write.h"

static const struct {
    const char *name, *file;
} formats[FORMAT_COUNT] = {
    [FORMAT_HTML] = {"html", "report.html"}, [FORMAT_CSV] = {"csv", "series.csv"}};

const char *report_format_name(ReportFormat format) {
    return formats[format].name;
}

const char *report_format_file(ReportFormat format) {
    return formats[format].file;
}

static bool is_listed(const char *key, const char *const *keys) {
    while (*keys && strcmp(*keys, key) != 0)
        keys++;
    return *keys != NULL;
}

static bool check_keys(Json root, Message *why) {
    static const char *const own_keys[] = {"formats", "full", NULL};
    const char *const *const lists[] = {own_keys, read_option_keys, series_option_keys};
    const char *known[JSON_MOST_KEYS + 1] = {NULL};
    size_t count = 0;
    for (size_t list = 0; list < COUNT_OF(lists); list++)
        for (const char *const *key = lists[list]; *key && count < JSON_MOST_KEYS; key++)
            if (!is_listed(*key, known))
                known[count++] = *key;
    return json_check_keys(root, known, why);
}

static void copy_option(Json root, const char *key, Buffer *object) {
    const Json value = json_member(root, key);
    if (json_given(value))
        json_put_written(object, key, value.source);
}

// An option that both functions know, such as `unit`, goes to solar_read alone. The series is made
// from what that gives, which is in the standard units already.
static void split_options(Json root, ReportOptions *options) {
    json_open(&options->reading, NULL, '{');
    for (const char *const *key = read_option_keys; *key; key++)
        copy_option(root, *key, &options->reading);
    json_close(&options->reading, '}');

    json_open(&options->series, NULL, '{');
    for (const char *const *key = series_option_keys; *key; key++)
        if (!is_listed(*key, read_option_keys))
            copy_option(root, *key, &options->series);
    json_close(&options->series, '}');
}

static bool add_format(Json value, ReportOptions *options, Message *why) {
    char text[OPTION_TEXT_SIZE];
    const Span name = option_text(value, text);
    for (int format = 0; format < FORMAT_COUNT; format++) {
        if (span_matches(name, formats[format].name)) {
            options->wants[format] = true;
            return true;
        }
    }
    message_set(why, "\"formats\" has '%.*s', which is not one of ", SPAN_SHOWN(name));
    for (int format = 0; format < FORMAT_COUNT; format++)
        message_list_item(why, format == 0, formats[format].name);
    return false;
}

// False if the value is neither a string nor a number.
static bool append_text(Json value, Buffer *out) {
    if (value.type == JSON_NUMBER) {
        buffer_add(out, value.source);
        return true;
    }
    const size_t size = value.source.length + 1; // decoding never makes a string longer
    char *text = memory_array(size, 1);
    if (!text) {
        out->failed = true;
        return true;
    }
    const bool is_string = json_string(value, text, size);
    if (is_string)
        buffer_add(out, span_of(text));
    memory_free(text);
    return is_string;
}

static bool add_full_station(Json name, ReportOptions *options, Message *why) {
    if (options->full.length > 0)
        buffer_add(&options->full, span_of(","));
    if (append_text(name, &options->full))
        return true;
    return message_set(why, "\"full\" must name stations, as in \"Dubai,Sharjah\", or be \"*\" "
                            "for all of them");
}

typedef bool ItemReader(Json item, ReportOptions *options, Message *why);

// The option may be a list, or a single item.
static bool read_each(Json root, const char *key, ItemReader *read_item, ReportOptions *options,
                      Message *why) {
    const Json value = json_member(root, key);
    if (!json_given(value))
        return true;
    if (value.type != JSON_ARRAY)
        return read_item(value, options, why);
    size_t count = 0;
    for (JsonItems items = json_items(value); json_next(&items); count++)
        if (!read_item(items.value, options, why))
            return false;
    return count > 0 || message_set(why, "\"%s\" is an empty list", key);
}

bool report_options_read(Span text, ReportOptions *options, Message *why) {
    Json root = {.type = JSON_ABSENT};
    if (span_trim(text).length > 0 && !json_parse_object(text, &root, why))
        return message_prefix(why, "the options argument ");
    if (!check_keys(root, why))
        return false;
    options->wants[FORMAT_HTML] = !json_given(json_member(root, "formats"));
    if (!read_each(root, "formats", add_format, options, why))
        return false;
    if (!read_each(root, "full", add_full_station, options, why))
        return false;
    split_options(root, options);
    (void)append_text(json_member(root, "stations"), &options->stations); // solar_read judges it
    if (options->reading.failed || options->series.failed || options->full.failed ||
        options->stations.failed)
        return message_no_memory(why);
    return true;
}

void report_options_free(ReportOptions *options) {
    buffer_free(&options->reading);
    buffer_free(&options->series);
    buffer_free(&options->full);
    buffer_free(&options->stations);
}
