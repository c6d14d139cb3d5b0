#include "reading/options.h"

#include "reading/fields.h"
#include "text/json_read.h"

const char *const read_option_keys[] = {
    "latitude", "longitude",  "elevation",  "station", "stations",         "columns",   "units",
    "unit",     "date_order", "utc_offset", "sheet",   "member",           "separator", "decimal",
    "header",   "skip",       "encoding",   "missing", "default_latitude", NULL};

// A string, a number as it is written, or a list of them with commas.
static bool read_text(const char *key, Json value, char *text, size_t size, Message *why) {
    JsonItems items = json_items(value);
    bool fits = value.type == JSON_ARRAY;
    text[0] = '\0';
    if (value.type == JSON_STRING)
        fits = json_string(value, text, size);
    else if (value.type == JSON_NUMBER)
        fits = format_text(text, size, "%.*s", (int)value.source.length, value.source.text) < size;
    for (size_t length = 0; fits && value.type == JSON_ARRAY && json_next(&items);
         length = strlen(text)) {
        if (length > 0)
            text[length++] = ',';
        fits = items.value.type != JSON_ARRAY && length + 1 < size &&
               read_text(key, items.value, text + length, size - length, why);
    }
    return fits || message_set(why, "the option %s must be a number, or text of under %zu bytes",
                               key, size);
}

static bool read_number(const char *key, Span text, double low, double high, double *number,
                        Message *why) {
    Span rest = text;
    *number = take_degrees(&rest);
    if (isnan(*number) || span_trim(rest).length > 0)
        return message_set(why, "%s '%.*s' is not a number", key, SPAN_SHOWN(text));
    return (*number >= low && *number <= high) ||
           message_set(why, "%s %g is outside %g..%g", key, *number, low, high);
}

static bool read_unit(Variable variable, Span text, Unit *unit, Message *why) {
    if (unit_read(text, role_quantity((Role)variable), unit))
        return true;
    message_set(why, "unit '%.*s' of %s is not one of ", SPAN_SHOWN(text), variable_name(variable));
    units_list(role_quantity((Role)variable), why);
    return false;
}

// The keys are roles, up to `end`.
static bool read_map(const char *key, Json map, Role end, ReadOptions *options, Message *why) {
    if (map.type != JSON_OBJECT)
        return message_set(
            why, "the option %s must be an object, such as {\"%s\":{\"radiation\":\"%s\"}}", key,
            key, end == VARIABLE_COUNT ? "J/cm2" : "Q");
    for (JsonItems items = json_items(map); json_next(&items);) {
        Role role = 0;
        while (role < end && !span_matches(span_of(items.key), role_name(role)))
            role++;
        if (role == end) {
            message_set(why, "the option %s has '%s', which is not one of ", key, items.key);
            for (role = 0; role < end; role++)
                message_list_item(why, role == 0, role_name(role));
            return false;
        }
        char unit[OPTION_SIZE];
        if (items.value.type == JSON_NULL)
            options->left_out[role] |= end != VARIABLE_COUNT;
        else if (!read_text(key, items.value, end == VARIABLE_COUNT ? unit : options->columns[role],
                            OPTION_SIZE, why) ||
                 (end == VARIABLE_COUNT &&
                  !read_unit((Variable)role, span_of(unit), &options->units[role], why)))
            return false;
    }
    return true;
}

static bool read_date_order(Span text, DateOrder *order, Message *why) {
    static const char *const names[] = {
        [ORDER_DMY] = "dmy", [ORDER_MDY] = "mdy", [ORDER_YMD] = "ymd", [ORDER_EXCEL] = "excel"};
    for (*order = ORDER_DMY; *order <= ORDER_EXCEL; ++*order)
        if (span_matches(text, names[*order]))
            return true;
    return message_set(why, "date_order '%.*s' is not one of dmy, mdy, ymd, excel",
                       SPAN_SHOWN(text));
}

static bool read_option(const char *key, Json value, ReadOptions *options, Message *why) {
    const Span name = span_of(key);
    if (span_matches(name, "columns") || span_matches(name, "units"))
        return read_map(key, value, key[0] == 'u' ? VARIABLE_COUNT : ROLE_INTERVAL + 1, options,
                        why);
    if (span_matches(name, "stations"))
        return read_text(key, value, options->stations, sizeof options->stations, why);
    char written[OPTION_SIZE];
    if (!read_text(key, value, written, sizeof written, why))
        return false;
    const Span text = span_of(written);
    if (span_matches(name, "station"))
        memcpy(options->station, written, text.length + 1);
    else if (span_matches(name, "latitude"))
        return read_number(key, text, -90, 90, &options->place.latitude, why);
    else if (span_matches(name, "default_latitude"))
        return read_number("latitude", text, -90, 90, &options->default_latitude, why);
    else if (span_matches(name, "longitude"))
        return read_number(key, text, -180, 360, &options->place.longitude, why);
    else if (span_matches(name, "elevation"))
        return read_number(key, text, variable_info(ELEVATION)->low, variable_info(ELEVATION)->high,
                           &options->place.elevation, why);
    else if (span_matches(name, "unit"))
        return read_unit(RADIATION, text, &options->units[RADIATION], why);
    else if (span_matches(name, "date_order"))
        return read_date_order(text, &options->date_order, why);
    else if (!span_matches(name, "utc_offset"))
        return file_options_set(&options->file, name, text, why) ||
               (file_options_reword_as_json(why), false);
    else if (value.type == JSON_NUMBER || !stamp_parse_offset(text, &options->utc_offset)) {
        if (!read_number(key, text, -14, 14, &options->utc_offset, why))
            return false;
        options->utc_offset *= 3600;
    }
    return true;
}

bool read_options_parse(Span text, ReadOptions *options, Message *why) {
    memset(options, 0, sizeof *options);
    file_options_start(&options->file);
    options->place = NOWHERE;
    options->default_latitude = options->utc_offset = NO_NUMBER;
    if (span_trim(text).length == 0)
        return true;
    Json object;
    if (!json_parse_object(text, &object, why))
        return message_prefix(why, "the text of the options ");
    if (!json_check_keys(object, read_option_keys, why))
        return false;
    for (JsonItems items = json_items(object); json_next(&items);)
        if (json_given(items.value) && !read_option(items.key, items.value, options, why))
            return false;
    return true;
}

Escaped escaped(const char *name) {
    Escaped result = {""};
    const int shown = span_shown_length(span_of(name));
    for (size_t i = 0, length = 0; name[i] && (strlen(name) < OPTION_SIZE / 2 || (int)i < shown);
         i++) {
        if (name[i] == '"' || name[i] == '\\')
            result.text[length++] = '\\';
        result.text[length++] = (char)((unsigned char)name[i] < ' ' ? ' ' : name[i]);
    }
    return result;
}
