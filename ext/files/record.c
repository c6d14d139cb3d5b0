// Splits text into lines and fields.
#include "files/record.h"

#include "text/number.h"

enum {
    END_OF_FILE_MARK = 0x1A, // DOS ends a text file with it
    SHORTEST_RULE = 4        // dashes; '---' is a missing value
};

static bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

static bool is_padding(char c, char separator) {
    return (c == ' ' || c == '\t' || c == END_OF_FILE_MARK) &&
           (c != separator || separator == SEPARATOR_SPACES);
}

static const char *skip_padding(const char *at, const char *end, char separator) {
    while (at < end && is_padding(*at, separator))
        at++;
    return at;
}

// \r\r\n is what a line end becomes when it is converted for Windows twice.
static const char *skip_line_end(const char *at, const char *end) {
    const Span rest = span_between(at, end);
    if (span_starts_with(rest, "\r\r\n"))
        return at + 3;
    if (span_starts_with(rest, "\r\n"))
        return at + 2;
    return at < end ? at + 1 : at;
}

// The place of the next separator or line end.
static const char *find_field_end(const char *at, const char *end, char separator) {
    const char other = (char)(separator == SEPARATOR_SPACES ? '\t' : separator);
    while (at < end && *at != separator && *at != other && !is_line_end(*at))
        at++;
    return at;
}

typedef struct {
    Span inside; // up to the closing quote, or to the end of the text if there is none
    int line_ends;
    bool is_closed, has_doubled_quotes;
} Quoted;

// `at` is the opening quote. Inside, a quote that is doubled stands for itself.
static Quoted read_quoted(const char *at, const char *end) {
    const char quote = *at++, *start = at;
    Quoted quoted = {.line_ends = 0};
    for (; at < end; at++) {
        const bool is_last = at + 1 == end;
        if (*at == quote) {
            if (is_last || at[1] != quote)
                break;
            quoted.has_doubled_quotes = true;
            at++;
        } else if (*at == '\n' || (*at == '\r' && (is_last || at[1] != '\n'))) {
            quoted.line_ends++;
        }
    }
    quoted.inside = span_between(start, at);
    quoted.is_closed = at < end;
    return quoted;
}

// Returns the end of a quoted field; NULL if the quotes do not enclose the whole field.
static const char *take_quoted(const char *at, const char *end, char separator, Record *record,
                               Field *field) {
    const Quoted quoted = read_quoted(at, end);
    if (!quoted.is_closed) {
        record->has_open_quote = true;
        return NULL;
    }
    const char *closed = quoted.inside.text + quoted.inside.length + 1;
    const char *after = skip_padding(closed, end, separator);
    const bool ends_field = after == end || *after == separator || is_line_end(*after) ||
                            (separator == SEPARATOR_SPACES && after > closed);
    if (!ends_field) {
        record->has_open_quote |= quoted.line_ends > 0;
        return NULL;
    }
    field->text = quoted.inside;
    field->has_doubled_quotes = quoted.has_doubled_quotes;
    record->line_ends += quoted.line_ends;
    return after;
}

// Returns the place of the separator or line end after the field.
static const char *take_field(const char *at, const char *end, char separator, Record *record,
                              Field *field) {
    const char *start = skip_padding(at, end, separator);
    field->type = FIELD_TEXT;
    if (start < end && *start == '"') {
        const char *after = take_quoted(start, end, separator, record, field);
        if (after)
            return after;
    }
    at = find_field_end(start, end, separator);
    const char *last = at;
    while (last > start && is_padding(last[-1], separator))
        last--;
    field->text = span_between(start, last);
    field->has_doubled_quotes = false;
    return separator == SEPARATOR_SPACES ? skip_padding(at, end, separator) : at;
}

void record_split(Span text, char separator, Record *record) {
    const char *at = text.text, *end = text.text + text.length;
    int count = 0, filled = 0;
    record->line_ends = 1;
    record->has_open_quote = false;
    for (;;) {
        if (count < MOST_FIELDS)
            count++;
        Field *field = &record->fields[count - 1];
        at = take_field(at, end, separator, record, field);
        if (field->text.length > 0)
            filled = count;
        if (at == end || is_line_end(*at))
            break;
        if (separator != SEPARATOR_SPACES)
            at++;
    }
    record->count = count;
    record->filled = filled;
    record->line = span_between(text.text, at);
    record->length = (size_t)(skip_line_end(at, end) - text.text);
}

bool record_is_blank(const Record *record) {
    if (record->filled == 0)
        return true;
    int run = 0;
    bool has_rule = false;
    for (size_t i = 0; i < record->line.length; i++) {
        const char c = record->line.text[i];
        if (!is_one_of(c, "-=_+|,; \t"))
            return span_trim(record->line).length == 0;
        run = is_one_of(c, "-=_") ? run + 1 : 0;
        has_rule |= run >= SHORTEST_RULE;
    }
    return has_rule;
}

bool record_is_comment(const Record *record) {
    const char first = span_first(record->line);
    if (first != '#')
        return first == '!';
    const Span cell = record->fields[0].text;
    return record->filled < 2 || !number_is_error_word(cell) || cell.text[cell.length] == ' ';
}

Span line_take(Span *text) {
    const char *start = text->text, *end = start + text->length;
    const char *line_end = find_field_end(start, end, SEPARATOR_NONE);
    *text = span_between(skip_line_end(line_end, end), end);
    return span_between(start, line_end);
}

Span line_take_field(Span *line, char separator) {
    const char *end = line->text + line->length;
    const char *start = skip_padding(line->text, end, separator);
    const char *field_end = find_field_end(start, end, separator);
    Span field = span_between(start, field_end);
    if (start < end && (*start == '"' || *start == '\'')) {
        field = read_quoted(start, end).inside;
        field_end = find_field_end(field.text + field.length, end, separator);
    }
    *line = span_between(field_end < end ? field_end + 1 : end, end);
    return span_trim(field);
}
