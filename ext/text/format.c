#include "text/format.h"

#include <math.h>
#include <stdio.h>

#include "text/number.h"
#include "text/utf8.h"

enum { FIELD_SIZE = 400, MOST_DECIMALS = 40 }; // room for the largest double in %f

typedef struct {
    char *out;
    size_t size;
    size_t length;
} Sink;

typedef struct {
    int width;
    int precision; // negative when not given
    char size;     // 'l', 'z' or 0
    char type;
} Conversion;

static void put(Sink *sink, const char *text, size_t length) {
    if (sink->length + 1 < sink->size) {
        const size_t room = sink->size - 1 - sink->length;
        memcpy(sink->out + sink->length, text, length < room ? length : room);
    }
    sink->length += length;
}

static const char *read_digits(const char *at, int *value) {
    for (*value = 0; is_digit(*at); at++)
        *value = *value * 10 + (*at - '0');
    return at;
}

static const char *read_conversion(const char *at, va_list *arguments, Conversion *conversion) {
    *conversion = (Conversion){.precision = -1};
    at = read_digits(at, &conversion->width);
    if (at[0] == '.' && at[1] == '*') {
        conversion->precision = va_arg(*arguments, int);
        at += 2;
    } else if (at[0] == '.') {
        at = read_digits(at + 1, &conversion->precision);
    }
    while (*at == 'l' || *at == 'z')
        conversion->size = *at++;
    conversion->type = *at;
    return at + 1;
}

static void write_real(char field[FIELD_SIZE], Conversion conversion, double value) {
    const int precision =
        conversion.precision < MOST_DECIMALS ? conversion.precision : MOST_DECIMALS;
    if (!isfinite(value)) {
        (void)snprintf(field, FIELD_SIZE, "%s", isnan(value) ? "NULL" : value < 0 ? "-Inf" : "Inf");
    } else if (precision < 0) {
        number_write(value, field);
    } else {
        (void)snprintf(field, FIELD_SIZE, conversion.type == 'f' ? "%.*f" : "%.*g", precision,
                       value);
        number_force_point(field);
    }
}

static void put_conversion(Sink *sink, Conversion conversion, va_list *arguments) {
    char field[FIELD_SIZE];
    if (conversion.type == 's') {
        const char *text = va_arg(*arguments, const char *);
        size_t length = 0;
        while ((conversion.precision < 0 || length < (size_t)conversion.precision) && text[length])
            length++;
        put(sink, text, length);
        return;
    }
    if (conversion.type == 'f' || conversion.type == 'g')
        write_real(field, conversion, va_arg(*arguments, double));
    else if (conversion.size == 'z')
        (void)snprintf(field, sizeof field, "%llu", (unsigned long long)va_arg(*arguments, size_t));
    else if (conversion.size == 'l')
        (void)snprintf(field, sizeof field, "%lld", va_arg(*arguments, long long));
    else if (conversion.type == 'd')
        (void)snprintf(field, sizeof field, "%0*d", conversion.width, va_arg(*arguments, int));
    else
        (void)snprintf(field, sizeof field, "%c",
                       conversion.type == 'c' ? va_arg(*arguments, int) : '%');
    put(sink, field, strlen(field));
}

size_t format_list(char *out, size_t size, const char *format, va_list arguments) {
    Sink sink = {out, size, 0};
    va_list remaining;
    va_copy(remaining, arguments);
    while (*format) {
        const size_t plain = strcspn(format, "%");
        put(&sink, format, plain);
        format += plain;
        if (*format) {
            Conversion conversion;
            format = read_conversion(format + 1, &remaining, &conversion);
            put_conversion(&sink, conversion, &remaining);
        }
    }
    va_end(remaining);
    if (size > 0)
        out[sink.length < size ? sink.length : utf8_whole_length(out, size - 1)] = '\0';
    return sink.length;
}

size_t format_text(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t length = format_list(out, size, format, arguments);
    va_end(arguments);
    return length;
}

bool message_set(Message *message, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    format_list(message->text, sizeof message->text, format, arguments);
    va_end(arguments);
    message->out_of_memory = false;
    return false;
}

bool message_no_memory(Message *message) {
    *message = (Message){"out of memory", true};
    return false;
}

bool message_prefix(Message *message, const char *format, ...) {
    const Message rest = *message; // out_of_memory stays as it is
    va_list arguments;
    va_start(arguments, format);
    format_list(message->text, sizeof message->text, format, arguments);
    va_end(arguments);
    message_append(message, "%s", rest.text);
    return false;
}

void message_append(Message *message, const char *format, ...) {
    const size_t used = strlen(message->text);
    va_list arguments;
    va_start(arguments, format);
    format_list(message->text + used, sizeof message->text - used, format, arguments);
    va_end(arguments);
}

void message_list_item(Message *message, bool first, const char *item) {
    message_append(message, "%s%s", first ? "" : ", ", item);
}
