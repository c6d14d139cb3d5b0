// Reads the JSON options of solar_read and solar_columns.
#include "reading/options.h"

#include "reading/words/degrees.h"
#include "text/json_read.h"

const char *const read_option_keys[] = {
    "latitude", "longitude",  "elevation",  "station", "stations",         "columns",   "units",
    "unit",     "date_order", "utc_offset", "sheet",   "member",           "separator", "decimal",
    "header",   "skip",       "encoding",   "missing", "default_latitude", NULL};

const char *date_order_name(DateOrder order) {
    static const char *const names[] = {[ORDER_UNSTATED] = "",
                                        [ORDER_DMY] = "dmy",
                                        [ORDER_MDY] = "mdy",
                                        [ORDER_YMD] = "ymd",
                                        [ORDER_EXCEL] = "excel"};
    return names[order];
}

// A string, or a number as it is written.
static bool copy_scalar(Json value, char *text, size_t size) {
    if (value.type == JSON_STRING)
        return json_string(value, text, size);
    return value.type == JSON_NUMBER &&
           format_text(text, size, "%.*s", (int)value.source.length, value.source.text) < size;
}

// The items are joined with commas.
static bool copy_list(Json list, char *text, size_t size) {
    for (JsonItems items = json_items(list); json_next(&items);) {
        size_t length = strlen(text);
        if (length > 0)
            text[length++] = ',';
        if (length + 1 >= size || !copy_scalar(items.value, text + length, size - length))
            return false;
    }
    return true;
}

static bool read_text(const char *key, Json value, char *text, size_t size, Problem *why) {
    text[0] = '\0';
    const bool fits =
        value.type == JSON_ARRAY ? copy_list(value, text, size) : copy_scalar(value, text, size);
    return fits || problem_set(why, "the option %s must be a number, or text of under %zu bytes",
                               key, size);
}

static bool read_number(const char *key, Span text, double low, double high, double *number,
                        Problem *why) {
    Span rest = text;
    *number = degrees_take(&rest);
    if (isnan(*number) || span_trim(rest).length > 0)
        return problem_set(why, "%s '%.*s' is not a number", key, SPAN_SHOWN(text));
    return (*number >= low && *number <= high) ||
           problem_set(why, "%s %g is outside %g..%g", key, *number, low, high);
}

static bool read_unit(Role variable, Span text, ReadOptions *options, Problem *why) {
    if (unit_read(text, role_quantity(variable), &options->units[variable]))
        return true;
    problem_set(why, "unit '%.*s' of %s is not one of ", SPAN_SHOWN(text), role_name(variable));
    units_list(role_quantity(variable), &why->words);
    return false;
}

// Finds the role that is a key of the option `key`, among those before `end`.
static bool read_role(const char *key, const char *name, Role end, Role *found, Problem *why) {
    for (*found = 0; *found < end; ++*found)
        if (span_matches(span_of(name), role_name(*found)))
            return true;
    problem_set(why, "the option %s has '%s', which is not one of ", key, name);
    for (Role role = 0; role < end; role++)
        message_list_item(&why->words, role == 0, role_name(role));
    return false;
}

static bool refuse_other_than_object(Advice example, Problem *why) {
    problem_set(why, "the option %s must be an object", example.option);
    return problem_advise(why, ", such as ", example);
}

static bool read_columns(Json map, ReadOptions *options, Problem *why) {
    if (map.type != JSON_OBJECT)
        return refuse_other_than_object(advice_column("radiation", "Q"), why);
    for (JsonItems items = json_items(map); json_next(&items);) {
        Role role;
        if (!read_role("columns", items.key, ROLE_INTERVAL + 1, &role, why))
            return false;
        if (items.value.type == JSON_NULL)
            options->left_out[role] = true;
        else if (!read_text("columns", items.value, options->columns[role], OPTION_SIZE, why))
            return false;
    }
    return true;
}

static bool read_units(Json map, ReadOptions *options, Problem *why) {
    if (map.type != JSON_OBJECT)
        return refuse_other_than_object(advice_unit("radiation", "J/cm2"), why);
    for (JsonItems items = json_items(map); json_next(&items);) {
        Role variable;
        char unit[OPTION_SIZE];
        if (!read_role("units", items.key, VARIABLE_COUNT, &variable, why))
            return false;
        if (items.value.type == JSON_NULL)
            continue;
        if (!read_text("units", items.value, unit, sizeof unit, why) ||
            !read_unit(variable, span_of(unit), options, why))
            return false;
    }
    return true;
}

static bool read_date_order(Span text, DateOrder *order, Problem *why) {
    for (*order = ORDER_DMY; *order <= ORDER_EXCEL; ++*order)
        if (span_matches(text, date_order_name(*order)))
            return true;
    return problem_set(why, "date_order '%.*s' is not one of dmy, mdy, ymd, excel",
                       SPAN_SHOWN(text));
}

// It is a number of hours, or text such as "+05:30".
static bool read_utc_offset(JsonType type, Span text, double *seconds, Problem *why) {
    if (type != JSON_NUMBER && stamp_parse_offset(text, seconds))
        return true;
    double hours;
    if (!read_number("utc_offset", text, -MOST_HOURS_FROM_UTC, MOST_HOURS_FROM_UTC, &hours, why))
        return false;
    *seconds = hours * SECONDS_PER_HOUR;
    return true;
}

static bool read_short_option(const char *key, JsonType type, Span text, ReadOptions *options,
                              Problem *why) {
    const Span name = span_of(key);
    const VariableInfo *elevation = variable_info(ELEVATION);
    if (span_matches(name, "latitude"))
        return read_number(key, text, -90, 90, &options->place.latitude, why);
    if (span_matches(name, "default_latitude"))
        return read_number("latitude", text, -90, 90, &options->default_latitude, why);
    if (span_matches(name, "longitude"))
        return read_number(key, text, -180, 360, &options->place.longitude, why);
    if (span_matches(name, "elevation"))
        return read_number(key, text, elevation->low, elevation->high, &options->place.elevation,
                           why);
    if (span_matches(name, "unit"))
        return read_unit(RADIATION, text, options, why);
    if (span_matches(name, "date_order"))
        return read_date_order(text, &options->date_order, why);
    if (span_matches(name, "utc_offset"))
        return read_utc_offset(type, text, &options->utc_offset, why);
    return file_options_set(&options->file, name, text, why);
}

static bool read_option(const char *key, Json value, ReadOptions *options, Problem *why) {
    const Span name = span_of(key);
    if (span_matches(name, "columns"))
        return read_columns(value, options, why);
    if (span_matches(name, "units"))
        return read_units(value, options, why);
    if (span_matches(name, "stations"))
        return read_text(key, value, options->stations, sizeof options->stations, why);
    if (span_matches(name, "station"))
        return read_text(key, value, options->station, sizeof options->station, why);
    char text[OPTION_SIZE];
    return read_text(key, value, text, sizeof text, why) &&
           read_short_option(key, value.type, span_of(text), options, why);
}

void read_options_start(ReadOptions *options) {
    memset(options, 0, sizeof *options);
    file_options_start(&options->file);
    options->place = NOWHERE;
    options->default_latitude = NO_NUMBER;
    options->utc_offset = NO_NUMBER;
}

bool read_options_parse(Span text, ReadOptions *options, Problem *why) {
    read_options_start(options);
    if (span_trim(text).length == 0)
        return true;
    Json object;
    if (!json_parse_object(text, &object, problem_plain(why)))
        return problem_prefix(why, "the text of the options ");
    if (!json_check_keys(object, read_option_keys, problem_plain(why)))
        return false;
    for (JsonItems items = json_items(object); json_next(&items);)
        if (json_given(items.value) && !read_option(items.key, items.value, options, why))
            return false;
    return true;
}
