#include "text/json_write.h"

#include <math.h>

#include "text/number.h"

static void start_item(Buffer *out, const char *key) {
    if (out->length > 0 && !strchr("{[", out->text[out->length - 1]))
        buffer_add(out, span_of(","));
    if (key)
        buffer_format(out, "\"%s\":", key);
}

void json_open(Buffer *out, const char *key, char bracket) {
    start_item(out, key);
    buffer_add(out, (Span){&bracket, 1});
}

void json_close(Buffer *out, char bracket) {
    buffer_add(out, (Span){&bracket, 1});
}

void json_put_null(Buffer *out, const char *key) {
    start_item(out, key);
    buffer_add(out, span_of("null"));
}

void json_put_written(Buffer *out, const char *key, Span json) {
    start_item(out, key);
    buffer_add(out, json);
}

void json_put_integer(Buffer *out, const char *key, int64_t value) {
    start_item(out, key);
    buffer_format(out, "%lld", (long long)value);
}

void json_put_string(Buffer *out, const char *key, const char *text) {
    static const char hex[] = "0123456789abcdef";
    start_item(out, key);
    buffer_add(out, span_of("\""));
    for (; *text; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte < ' ')
            buffer_format(out, "\\u00%c%c", hex[byte >> 4], hex[byte & 15]);
        else if (byte == '"' || byte == '\\')
            buffer_format(out, "\\%c", byte);
        else
            buffer_add(out, (Span){text, 1});
    }
    buffer_add(out, span_of("\""));
}

void json_put_number(Buffer *out, const char *key, double value) {
    if (!isfinite(value)) {
        json_put_null(out, key);
        return;
    }
    char text[NUMBER_TEXT_SIZE];
    number_write(value, text);
    start_item(out, key);
    buffer_format(out, "%s%s", text, strpbrk(text, ".e") ? "" : ".0");
}

void json_put_numbers(Buffer *out, const char *key, const double *values, int count) {
    json_open(out, key, '[');
    for (int i = 0; i < count; i++)
        json_put_number(out, NULL, values[i]);
    json_close(out, ']');
}
