#include "files/fixed.h"

static bool is_number(Span text) {
    double number;
    return text.length > 0 && (text.text[0] == '-' || is_digit(text.text[0])) &&
           is_digit(text.text[text.length - 1]) &&
           number_parse(text, MARK_POINT, &number) == NUMBER_OK;
}

// DSSAT lets a letter follow a value: 12.4E is an estimate.
static Span without_flag(Span text, const Alignment *names) {
    text.length -= names->has_flags && text.length > 1 && is_letter(text.text[text.length - 1]) &&
                   is_number((Span){text.text, text.length - 1});
    return text;
}

// Puts a word in its column, or its parts in theirs. *next is the first column that is still free.
static bool place_word(Span word, int start, const Alignment *names, Span *cells, int *next) {
    const int end = start + (int)without_flag(word, names).length;
    int first = 0;
    while (first < names->count && names->columns[first].end + (word.length == 1) <= start)
        first++;
    if (first < *next || first == names->count)
        return false;
    int last = first;
    while (last + 1 < names->count && names->columns[last + 1].end <= end)
        last++;
    // Some programs write every value one place to the right of its name.
    const int shift = end - names->columns[last].end -
                      (names->has_flags && is_letter(word.text[end - start - 1]));
    if (last > first && shift != 0 && shift != 1)
        return false;
    for (int column = first, from = 0; column <= last; column++) {
        int to = column == last ? (int)word.length : names->columns[column].end + shift - start;
        if (to <= from || to > (int)word.length)
            return false;
        to +=
            names->has_flags && column < last && to < (int)word.length && is_letter(word.text[to]);
        cells[column] = without_flag((Span){word.text + from, (size_t)(to - from)}, names);
        if (last > first && !is_number(cells[column]))
            return false;
        from = to;
    }
    *next = last + 1;
    return true;
}

bool fixed_cut(Record *record, const Alignment *names) {
    if (memchr(record->line.text, '\t', record->line.length)) // it has no fixed width
        return false;
    Span cells[MOST_COLUMNS];
    for (int i = 0; i < names->count; i++)
        cells[i] = span_of("");
    int next = 0;
    for (int i = 0; i < record->filled && span_first(record->fields[i].text) != '!'; i++) {
        const Span word = record->fields[i].text;
        const int start = (int)(word.text - record->line.text);
        // DSSAT reads nothing beyond its last name, so remarks and nameless values stand there.
        if (names->has_flags && next == names->count && start > names->columns[next - 1].end &&
            (record->filled > names->count || is_letter(span_first(word))))
            break;
        if (word.length == 0 || !place_word(word, start, names, cells, &next))
            return false;
    }
    for (int i = 0; i < names->count; i++)
        record->fields[i] = (Field){cells[i], false};
    record->count = names->count;
    record->filled = next;
    return true;
}

static void take_names(const Record *record, Alignment *names) {
    names->count = 0;
    names->is_fixed = true;
    names->has_flags = span_first(record->line) == '@';
    for (int i = 0; i < record->filled && i < MOST_COLUMNS; i++) {
        const Span name = record->fields[i].text;
        const int start = record_position(record, name.text);
        if (span_first(name) == '!')
            break;
        if (i == 1 && span_matches(record->fields[0].text, "@"))
            names->count--; // "@  DATE" is one name
        else
            names->columns[names->count].start = start;
        names->columns[names->count++].end = record_position(record, name.text + name.length);
    }
}

static bool starts_with_digit(Sample *sample, int line) {
    return is_digit(span_first(sample_record(sample, line)->fields[0].text));
}

// Such as 3.85-11.50, which is neither a number nor a date.
static bool has_touching_numbers(const Record *record) {
    for (int i = 0; i < record->filled; i++) {
        const Span word = record->fields[i].text;
        const char *point = memchr(word.text, '.', word.length);
        const Span rest = point ? span_between(point + 1, word.text + word.length) : span_of("");
        if (point && !is_number(word) &&
            (memchr(rest.text, '.', rest.length) || memchr(word.text + 1, '-', word.length - 1)))
            return true;
    }
    return false;
}

// Whether these names part the numbers that touch, and fit every row from `first` to `end`.
static bool parts_numbers(Sample *sample, int first, int end) {
    bool parted = false;
    for (int i = first; i < end; i++) {
        Record *record = sample_record(sample, i);
        const bool touching = has_touching_numbers(record);
        if (!fixed_cut(record, &sample->shape.alignment))
            return false;
        parted |= touching && !has_touching_numbers(record);
    }
    return parted;
}

static bool is_passed(const Sample *sample, int line) {
    return sample->lines[line].is_blank || sample->lines[line].is_comment;
}

// The first run of rows that is more than a line or two about the station; or else the longest.
static void find_rows(Sample *sample, int *first, int *end) {
    for (int i = 0, start = 0; i < sample->line_count; i++) {
        const bool is_row = starts_with_digit(sample, i);
        if (!is_row && (i == start || !is_passed(sample, i))) {
            if (*end - *first >= CONVINCING_RUN)
                return;
            start = i + 1;
        }
        if (is_row && i + 1 - start >= *end - *first) {
            *first = start;
            *end = i + 1;
        }
    }
}

bool fixed_find(Sample *sample, bool at_first_line, Header *header) {
    TableShape *shape = &sample->shape;
    Alignment *names = &shape->alignment;
    int first = 0, end = 0, units = NO_LINE;
    if (shape->separator == SEPARATOR_SPACES)
        find_rows(sample, &first, &end);
    for (int line = first - 1; line >= 0; line--) {
        if (is_passed(sample, line))
            continue;
        take_names(sample_record(sample, line), names);
        if (names->count > 1 && sample->lines[line].evidence <= WORDY_EVIDENCE &&
            (line == 0 || !at_first_line) &&
            (names->has_flags || parts_numbers(sample, first, end))) {
            const int top = sample_first_like(sample, line);
            shape->width = names->count;
            shape->margin = 0;
            *header = header_at(top, top + 1 + (units != NO_LINE));
            header->units = units == NO_LINE ? NO_LINE : top + 1;
            return true;
        }
        if (units != NO_LINE || sample->lines[line].evidence > WORDY_EVIDENCE)
            break;
        units = line; // if the names are above it
    }
    names->count = 0;
    names->is_fixed = false;
    return false;
}
