#include "files/record.h"

#include "text/number.h"
#include "text/utf8.h"

static bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

static bool is_padding(char c, char separator) {
    return (c == ' ' || c == '\t' || c == '\x1A') &&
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
    return at + (span_starts_with(rest, "\r\r\n") ? 3
                 : span_starts_with(rest, "\r\n") ? 2
                                                  : at < end);
}

// Returns the end of a quoted field; NULL if the quote does not enclose the whole field.
static const char *take_quoted(const char *at, const char *end, char separator, Record *record,
                               Field *field) {
    const char *start = ++at;
    int line_ends = 0;
    for (; at < end && (*at != '"' || (at + 1 < end && at[1] == '"')); at++) {
        line_ends += *at == '\n' || (*at == '\r' && (at + 1 == end || at[1] != '\n'));
        if (*at == '"') {
            field->has_doubled_quotes = true;
            at++;
        }
    }
    const char *after = at < end ? skip_padding(at + 1, end, separator) : end;
    if (at == end || !(after == end || *after == separator || is_line_end(*after) ||
                       (separator == SEPARATOR_SPACES && after > at + 1))) {
        record->has_open_quote |= at == end || line_ends > 0;
        return NULL;
    }
    field->text = span_between(start, at);
    record->line_ends += line_ends;
    return after;
}

// Returns the place of the separator or line end after the field.
static const char *take_field(const char *at, const char *end, char separator, Record *record,
                              Field *field) {
    const char *start = at = skip_padding(at, end, separator);
    field->has_doubled_quotes = false;
    const char *after =
        at < end && *at == '"' ? take_quoted(at, end, separator, record, field) : NULL;
    if (after)
        return after;
    const char other = (char)(separator == SEPARATOR_SPACES ? '\t' : separator);
    while (at < end && *at != separator && *at != other && !is_line_end(*at))
        at++;
    const char *last = at;
    while (last > start && is_padding(last[-1], separator))
        last--;
    *field = (Field){span_between(start, last), false};
    return separator == SEPARATOR_SPACES ? skip_padding(at, end, separator) : at;
}

void record_split(Span text, char separator, Record *record) {
    const char *at = text.text, *end = text.text + text.length;
    int count = 0, filled = 0;
    record->line_ends = 1;
    record->has_open_quote = false;
    for (;;) {
        count += count < MOST_COLUMNS + 2;
        at = take_field(at, end, separator, record, &record->fields[count - 1]);
        filled = record->fields[count - 1].text.length > 0 ? count : filled;
        if (at == end || is_line_end(*at))
            break;
        at += separator != SEPARATOR_SPACES;
    }
    record->count = count;
    record->filled = filled;
    record->line = span_between(text.text, at);
    record->length = (size_t)(skip_line_end(at, end) - text.text);
}

static int characters_in(Span text) {
    int count = 0;
    for (uint32_t code; text.length > 0; count++) {
        const size_t size = utf8_decode(text.text, text.length, &code);
        text = span_after(text, size ? size : 1);
    }
    return count;
}

int record_position(const Record *record, const char *at) {
    return characters_in(span_between(record->line.text, at));
}

// The column that a word overlaps most, or else is nearest to. *overlaps says how many it touches.
static int column_of(const Alignment *alignment, int start, int end, int *overlaps) {
    int best = 0, most = INT32_MIN;
    *overlaps = 0;
    for (int i = 0; i < alignment->count; i++) {
        const int from = alignment->columns[i].start, to = alignment->columns[i].end;
        const int shared = (end < to ? end : to) - (start > from ? start : from);
        *overlaps += shared > 0;
        if (shared > most) {
            most = shared;
            best = i;
        }
    }
    return best;
}

static bool place_words(const Record *record, const Alignment *alignment, bool loosely,
                        int *places) {
    int next_start = 0, start = record_position(record, record->line.text + record->line.length);
    const char *measured = record->line.text + record->line.length;
    for (int i = record->count - 1; i >= 0; i--) {
        const Span word = record->fields[i].text;
        start -= characters_in(span_between(word.text, measured));
        measured = word.text;
        const int end = start + characters_in(word);
        int overlaps;
        places[i] = column_of(alignment, start, end, &overlaps);
        if (!loosely && overlaps != 1)
            return false;
        // The first word of 'Hi Solar' stands over no column, and belongs with the second.
        if (overlaps == 0 && i + 1 < record->count && next_start == end + 1)
            places[i] = places[i + 1];
        if (i + 1 < record->count && places[i] > places[i + 1])
            places[i] = places[i + 1];
        next_start = start;
    }
    return true;
}

bool record_align(Record *record, const Alignment *alignment, bool loosely) {
    int places[MOST_COLUMNS + 2];
    if (alignment->count == 0 || record->count > MOST_COLUMNS ||
        !place_words(record, alignment, loosely, places))
        return false;
    // First merge the words that share a column, then spread the fields out from the right.
    int merged = 0;
    for (int i = 0; i < record->count; i++) {
        const Span word = record->fields[i].text;
        if (merged > 0 && places[merged - 1] == places[i]) {
            record->fields[merged - 1].text =
                span_between(record->fields[merged - 1].text.text, word.text + word.length);
        } else {
            record->fields[merged] = record->fields[i];
            places[merged++] = places[i];
        }
    }
    record->filled = merged ? places[merged - 1] + 1 : 0;
    record->count = alignment->count;
    for (int column = alignment->count - 1; column >= 0; column--)
        record->fields[column] = merged > 0 && places[merged - 1] == column
                                     ? record->fields[--merged]
                                     : (Field){span_of(""), false};
    return true;
}

bool record_is_blank(const Record *record) {
    int run = 0, longest = 0;
    for (size_t i = 0; i < record->line.length && record->filled > 0; i++) {
        const char c = record->line.text[i];
        if (c == '\0' || !strchr("-=_+|,; \t", c))
            return span_trim(record->line).length == 0;
        run = c == '-' || c == '=' || c == '_' ? run + 1 : 0;
        longest = run > longest ? run : longest;
    }
    return record->filled == 0 || longest > 3; // '---' is a missing value
}

bool record_is_comment(const Record *record) {
    const char first = span_first(record->line);
    if (first != '#')
        return first == '!';
    const Span cell = record->fields[0].text;
    return record->filled < 2 || !number_is_error_word(cell) || cell.text[cell.length] == ' ';
}
