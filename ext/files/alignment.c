// Regroups the words of a row by the columns that they stand in.
#include "files/alignment.h"

#include "files/dssat.h"
#include "text/number.h"
#include "text/utf8.h"

static int characters_in(Span text) {
    int count = 0;
    for (uint32_t code; text.length > 0; count++) {
        const size_t size = utf8_decode(text.text, text.length, &code);
        text = span_after(text, size ? size : 1);
    }
    return count;
}

int alignment_position(const Record *record, const char *at) {
    return characters_in(span_between(record->line.text, at));
}

// The column that a word overlaps most, or else is nearest to. *overlaps says how many it touches.
static int column_of(const Alignment *alignment, Stretch word, int *overlaps) {
    int best = 0, most = INT32_MIN;
    *overlaps = 0;
    for (int i = 0; i < alignment->count; i++) {
        const Stretch column = alignment->columns[i];
        const int start = word.start > column.start ? word.start : column.start;
        const int end = word.end < column.end ? word.end : column.end;
        *overlaps += end > start;
        if (end - start > most) {
            most = end - start;
            best = i;
        }
    }
    return best;
}

// Finds the column of each word, from the right.
static bool find_places(const Alignment *alignment, const Record *record, bool are_names,
                        int *places) {
    const char *measured = span_end(record->line);
    int next_start = alignment_position(record, measured);
    for (int i = record->count - 1; i >= 0; i--) {
        const Span word = record->fields[i].text;
        const int start = next_start - characters_in(span_between(word.text, measured));
        const Stretch stretch = {.start = start, .end = start + characters_in(word)};
        int overlaps;
        places[i] = column_of(alignment, stretch, &overlaps);
        if (!are_names && overlaps != 1)
            return false;
        // The first word of 'Hi Solar' stands over no column, and belongs with the second.
        const bool leads_next = overlaps == 0 && next_start == stretch.end + 1;
        if (i + 1 < record->count && (leads_next || places[i] > places[i + 1]))
            places[i] = places[i + 1];
        measured = word.text;
        next_start = start;
    }
    return true;
}

// Joins the words that share a column, and returns how many fields are left.
static int merge_words(Record *record, int *places) {
    int merged = 0;
    for (int i = 0; i < record->count; i++) {
        if (merged > 0 && places[merged - 1] == places[i]) {
            Span *phrase = &record->fields[merged - 1].text;
            *phrase = span_between(phrase->text, span_end(record->fields[i].text));
        } else {
            record->fields[merged] = record->fields[i];
            places[merged++] = places[i];
        }
    }
    return merged;
}

static bool place_words(const Alignment *alignment, Record *record, bool are_names) {
    int places[MOST_FIELDS];
    if (alignment->count == 0 || record->count > MOST_COLUMNS ||
        !find_places(alignment, record, are_names, places))
        return false;
    int left = merge_words(record, places);
    record->filled = left > 0 ? places[left - 1] + 1 : 0;
    record->count = alignment->count;
    // The fields move right, so the last must move first.
    for (int column = alignment->count - 1; column >= 0; column--) {
        if (left > 0 && places[left - 1] == column)
            record->fields[column] = record->fields[--left];
        else
            record->fields[column] = field_of_text(span_of(""));
    }
    return true;
}

bool alignment_place_values(const Alignment *alignment, Record *record) {
    return place_words(alignment, record, false);
}

bool alignment_place_names(const Alignment *alignment, Record *record) {
    return place_words(alignment, record, true);
}

bool alignment_is_number(Span text) {
    double number;
    return (span_first(text) == '-' || is_digit(span_first(text))) && is_digit(span_last(text)) &&
           number_parse(text, MARK_POINT, &number) == NUMBER_OK;
}

static Span without_flag(Span text, const Alignment *names) {
    if (!dssat_is_flag(names, span_last(text)))
        return text;
    const Span value = {text.text, text.length - 1};
    return alignment_is_number(value) ? value : text;
}

// Puts a word in its column, or its parts in theirs. *next is the first column that is still free.
static bool cut_word(Span word, int start, const Alignment *names, Span *cells, int *next) {
    const int length = (int)word.length, end = start + (int)without_flag(word, names).length;
    // Some programs write every value one place to the right of its name. A single digit then
    // starts where the name ends.
    const int reach = length == 1 ? 1 : 0;
    int first = 0;
    while (first < names->count && names->columns[first].end + reach <= start)
        first++;
    if (first < *next || first == names->count)
        return false;
    int last = first;
    while (last + 1 < names->count && names->columns[last + 1].end <= end)
        last++;
    int shift = end - names->columns[last].end;
    if (dssat_is_flag(names, word.text[end - start - 1]))
        shift--;
    if (last > first && shift != 0 && shift != 1)
        return false;
    for (int column = first, from = 0; column <= last; column++) {
        int to = column == last ? length : names->columns[column].end + shift - start;
        if (to <= from || to > length)
            return false;
        if (to < length && dssat_is_flag(names, word.text[to]))
            to++;
        cells[column] = without_flag(span_between(word.text + from, word.text + to), names);
        if (last > first && !alignment_is_number(cells[column]))
            return false;
        from = to;
    }
    *next = last + 1;
    return true;
}

bool alignment_cut_fixed(const Alignment *names, Record *record) {
    if (span_has(record->line, '\t')) // A tab has no fixed width.
        return false;
    Span cells[MOST_COLUMNS];
    for (int i = 0; i < names->count; i++)
        cells[i] = span_of("");
    int next = 0;
    for (int i = 0; i < record->filled && span_first(record->fields[i].text) != '!'; i++) {
        const Span word = record->fields[i].text;
        const int start = (int)(word.text - record->line.text);
        if (dssat_ignores_word(names, record, word, next))
            break;
        if (word.length == 0 || !cut_word(word, start, names, cells, &next))
            return false;
    }
    for (int i = 0; i < names->count; i++)
        record->fields[i] = field_of_text(cells[i]);
    record->count = names->count;
    record->filled = next;
    return true;
}
