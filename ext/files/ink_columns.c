// Finds the columns of an aligned file from where its rows have ink, that is, anything but a space.
#include "files/ink_columns.h"

#include "text/utf8.h"

enum { WIDEST_ALIGNED = 8192 }; // characters

// The share of a typical row's weight per field that a line needs to count as a row. A line that
// starts with a value needs less, since it may have a flag or a remark.
static const float least_share = 0.7F, least_share_after_value = 0.5F;

static bool is_full_row(const Excerpt *excerpt, int index) {
    return excerpt->lines[index].fields == excerpt->shape.width && excerpt->lines[index].has_values;
}

// The mean weight of the full rows; 0 if there are none.
static float typical_weight(const Excerpt *excerpt) {
    float sum = 0;
    int rows = 0;
    for (int i = 0; i < excerpt->line_count; i++) {
        if (is_full_row(excerpt, i)) {
            sum += excerpt->lines[i].weight;
            rows++;
        }
    }
    return rows > 0 ? sum / (float)rows : 0;
}

static bool could_be_row(Excerpt *excerpt, int index, float typical) {
    const ExcerptLine *line = &excerpt->lines[index];
    if (!line->has_values || line->fields < excerpt->shape.width)
        return false;
    const Field *first = &excerpt_record(excerpt, index)->fields[0];
    const bool starts_with_value = field_look(first, excerpt->shape.missing) == LOOKS_VALUE;
    const float share = starts_with_value ? least_share_after_value : least_share;
    return line->weight * (float)excerpt->shape.width >= share * typical * (float)line->fields;
}

// False if a row is too wide to be measured.
static bool mark_ink(Excerpt *excerpt, bool inked[WIDEST_ALIGNED + 1]) {
    const float typical = typical_weight(excerpt);
    for (int i = 0; i < excerpt->line_count && typical > 0; i++) {
        if (!could_be_row(excerpt, i, typical))
            continue;
        const Span line = excerpt_record(excerpt, i)->line;
        if (line.length >= WIDEST_ALIGNED)
            return false;
        for (size_t at = 0, position = 0; at < line.length; at++) {
            const bool continues_character = utf8_continues(line.text[at]);
            if (!continues_character)
                inked[position++] |= line.text[at] != ' ';
        }
    }
    return true;
}

// Words that merely stand askew must not make more columns than any line has, even the names.
// Where rows differ in their number of fields, though, none of them need have every column.
static bool may_have_columns(const Excerpt *excerpt, int count) {
    for (int i = 0; i < excerpt->line_count; i++) {
        const ExcerptLine *line = &excerpt->lines[i];
        const bool is_uneven_row = excerpt_line_is_weighty(line) && !is_full_row(excerpt, i);
        if (is_uneven_row || (line->fields >= count && !line->is_comment))
            return true;
    }
    return false;
}

// The columns are the stretches that some row has ink in. If rows overlap their neighbours'
// columns, there are too few stretches, and the file is merely separated by spaces.
void ink_columns_find(Excerpt *excerpt) {
    TableShape *shape = &excerpt->shape;
    shape->alignment.count = 0;
    if (shape->separator != SEPARATOR_SPACES)
        return;
    bool inked[WIDEST_ALIGNED + 1] = {false};
    if (!mark_ink(excerpt, inked))
        return;
    int count = 0;
    for (int at = 0; at < WIDEST_ALIGNED && count < MOST_COLUMNS; at++) {
        if (inked[at] && (at == 0 || !inked[at - 1]))
            shape->alignment.columns[count].start = at;
        if (inked[at] && !inked[at + 1])
            shape->alignment.columns[count++].end = at + 1;
    }
    if (count >= shape->width && may_have_columns(excerpt, count))
        shape->width = shape->alignment.count = count;
}

// The place of the words from *next on that only single spaces part. *next moves past them.
static Stretch take_phrase(const Record *record, int *next) {
    const char *start = record->fields[*next].text.text, *end = start;
    for (; *next < record->count && record->fields[*next].text.text - end <= 1; ++*next)
        end = span_end(record->fields[*next].text);
    return (Stretch){.start = alignment_position(record, start),
                     .end = alignment_position(record, end)};
}

bool ink_columns_add_blank(Excerpt *excerpt, int names_line) {
    const Alignment *inked = &excerpt->shape.alignment;
    const Record *names = excerpt_record(excerpt, names_line);
    if (inked->count == 0 || names->line.length >= WIDEST_ALIGNED)
        return false;
    Alignment all = {0};
    int taken = 0; // of the inked columns
    for (int next = 0; next < names->count && all.count + inked->count - taken < MOST_COLUMNS;) {
        const bool is_word = is_letter(span_first(names->fields[next].text));
        const Stretch phrase = take_phrase(names, &next);
        // Where names do not all stand over their values, a lone one proves nothing.
        if (taken < inked->count && inked->columns[taken].end <= phrase.start)
            return false;
        while (taken < inked->count && inked->columns[taken].start < phrase.end)
            all.columns[all.count++] = inked->columns[taken++];
        const bool has_no_ink = all.count == 0 || all.columns[all.count - 1].end <= phrase.start;
        if (is_word && has_no_ink)
            all.columns[all.count++] = phrase;
    }
    if (taken < inked->count || all.count == inked->count)
        return false;
    excerpt->shape.alignment = all;
    excerpt->shape.width = all.count;
    return true;
}
