#include "api/steady_rounding.h"

#include <stdlib.h>

#include "api/function.h"
#include "base/numeric.h"
#include "text/format.h"
#include "text/span.h"
#include "text/utf8.h"

enum { CONVERSION_SIZE = 32 }; // far more than the longest that is of use, such as %-,20.10f

// As a share of the figure: more than a sum of a century of days is off by, and far less than any
// digit that a report shows.
static const double hair = 1e-11;

// Moves a figure that lies within a hair of halfway safely past it. Where so many decimals are
// wanted that the hair itself would show, the figure stays as it is.
static double steadied(double figure, int decimals) {
    const double widest_hair = 1e-3; // in units of the last decimal
    const double scaled = fabs(figure) * pow(10, decimals), reach = scaled * hair;
    const bool is_halfway = fabs(scaled - floor(scaled) - 0.5) <= reach && reach < widest_hair;
    return is_halfway ? figure * (1 + 2 * hair) : figure;
}

static void sql_round(sqlite3_context *context, int count, sqlite3_value **values) {
    enum { MOST_DECIMALS = 15 }; // a double has no more
    for (int i = 0; i < count; i++)
        if (sqlite3_value_type(values[i]) == SQLITE_NULL)
            return;
    const int decimals = count > 1 ? (int)clamp(sqlite3_value_int(values[1]), 0, MOST_DECIMALS) : 0;
    const double figure = steadied(sqlite3_value_double(values[0]), decimals);
    const double scale = pow(10, decimals);
    sqlite3_result_double(context, round(figure * scale) / scale);
}

// The values that a format has yet to take.
typedef struct {
    sqlite3_value **next, **end;
} Values;

// NULL once they are used up, which counts as 0 or as no text.
static sqlite3_value *take(Values *values) {
    return values->next < values->end ? *values->next++ : NULL;
}

static long long integer_of(sqlite3_value *value) {
    return value ? sqlite3_value_int64(value) : 0;
}

// `start` is a conversion without its letter, such as "%.2".
static int precision_of(const char *start, int otherwise) {
    const char *point = strchr(start, '.');
    return point ? (int)clamp((double)strtol(point + 1, NULL, 10), 0, INT16_MAX) : otherwise;
}

// In SQL, %c repeats the first character of a text.
static void append_character(sqlite3_str *out, const char *text, int times) {
    int length = text && *text ? 1 : 0;
    while (length > 0 && utf8_continues(text[length]))
        length++;
    for (int i = 0; i < times && length > 0; i++)
        sqlite3_str_append(out, text, length);
}

// SQLite itself does the writing.
static void append_value(sqlite3_str *out, const char *start, char letter, sqlite3_value *value) {
    enum { USUAL_DECIMALS = 6 };
    char conversion[CONVERSION_SIZE + sizeof "lld"];
    const bool is_integer = strchr("diuxXo", letter);
    format_text(conversion, sizeof conversion, "%s%s%c", start, is_integer ? "ll" : "", letter);
    if (is_integer) {
        sqlite3_str_appendf(out, conversion, integer_of(value));
    } else if (strchr("feEgG", letter)) {
        const double figure = value ? sqlite3_value_double(value) : 0;
        const int decimals = precision_of(start, USUAL_DECIMALS);
        sqlite3_str_appendf(out, conversion, letter == 'f' ? steadied(figure, decimals) : figure);
    } else {
        const char *text = value ? (const char *)sqlite3_value_text(value) : NULL;
        if (letter == 'c')
            append_character(out, text, precision_of(start, 1));
        else
            sqlite3_str_appendf(out, conversion, text);
    }
}

// Appends what the conversion at `format` stands for, and returns the text after it. NULL if the
// conversion is not known.
static const char *append_conversion(sqlite3_str *out, const char *format, Values *values) {
    char start[CONVERSION_SIZE] = "%";
    size_t length = 1;
    for (format++; *format && strchr("-+ #!,.*0123456789", *format); format++) {
        char *end = start + length;
        if (*format == '*')
            length += format_text(end, sizeof start - length, "%lld", integer_of(take(values)));
        else
            length += format_text(end, sizeof start - length, "%c", *format);
        if (length >= sizeof start)
            return NULL;
    }
    format += strspn(format, "l"); // every integer is long in SQL
    if (*format == '%')
        sqlite3_str_appendchar(out, 1, '%');
    else if (*format && strchr("diuxXofeEgGscqQw", *format))
        append_value(out, start, *format, take(values));
    else
        return NULL;
    return format + 1;
}

static void give_written(sqlite3_context *context, sqlite3_str *out) {
    const int result = sqlite3_str_errcode(out), length = sqlite3_str_length(out);
    char *text = sqlite3_str_finish(out);
    if (result == SQLITE_OK && text) {
        sqlite3_result_text(context, text, length, sqlite3_free);
        return;
    }
    sqlite3_free(text);
    if (result == SQLITE_OK)
        sqlite3_result_text(context, "", 0, SQLITE_STATIC);
    else
        sqlite3_result_error_code(context, result);
}

static void sql_printf(sqlite3_context *context, int count, sqlite3_value **arguments) {
    const char *format = count > 0 ? (const char *)sqlite3_value_text(arguments[0]) : NULL;
    if (!format)
        return;
    Values values = {.next = arguments + 1, .end = arguments + count};
    sqlite3_str *out = sqlite3_str_new(sqlite3_context_db_handle(context));
    while (format && *format) {
        const size_t plain = strcspn(format, "%");
        sqlite3_str_append(out, format, (int)plain);
        format += plain;
        if (*format)
            format = append_conversion(out, format, &values);
    }
    if (format) {
        give_written(context, out);
        return;
    }
    sqlite3_free(sqlite3_str_finish(out));
    sqlite3_result_error(
        context, "the report's printf() knows only %d %i %u %x %o %f %e %g %s %c %q %Q and %w", -1);
}

int steady_rounding_register(sqlite3 *db) {
    const int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    int result =
        sqlite3_create_function(db, "printf", ANY_NUMBER, flags, NULL, sql_printf, NULL, NULL);
    for (int count = 1; count <= 2 && result == SQLITE_OK; count++)
        result = sqlite3_create_function(db, "round", count, flags, NULL, sql_round, NULL, NULL);
    return result;
}
