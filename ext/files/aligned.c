#include "files/aligned.h"

enum { WIDEST_ALIGNED = 8192 }; // characters

// Mostly values, though perhaps with some cells blank. A line that starts with a value may also
// have a flag or a remark.
static bool could_be_row(Sample *sample, int index, float typical) {
    const SampleLine *line = &sample->lines[index];
    const bool starts_with_value = cell_look(sample_record(sample, index)->fields[0].text,
                                             sample->shape.missing) == LOOKS_VALUE;
    return line->evidence > WORDY_EVIDENCE &&
           line->evidence * (float)sample->shape.width >=
               (starts_with_value ? 0.5F : 0.7F) * typical * (float)line->fields;
}

// The columns are the stretches that some row has ink in. If rows overlap their neighbours'
// columns, there are too few stretches, and the file is merely separated by spaces.
void aligned_find(Sample *sample) {
    TableShape *shape = &sample->shape;
    shape->alignment.count = 0;
    if (shape->separator != SEPARATOR_SPACES)
        return;
    bool inked[WIDEST_ALIGNED + 1] = {false};
    float typical = 0;
    int rows = 0;
    bool has_uneven_rows = false;
    for (int i = 0; i < sample->line_count; i++) {
        const bool counts =
            sample->lines[i].fields == shape->width && sample->lines[i].evidence > WORDY_EVIDENCE;
        typical += counts ? sample->lines[i].evidence : 0;
        rows += counts;
        has_uneven_rows |= sample->lines[i].evidence > 1 && !counts;
    }
    for (int i = 0; i < sample->line_count && rows > 0; i++) {
        if (sample->lines[i].fields < shape->width ||
            !could_be_row(sample, i, typical / (float)rows))
            continue;
        const Span line = sample_record(sample, i)->line;
        if (line.length >= WIDEST_ALIGNED)
            return;
        for (size_t at = 0, position = 0; at < line.length; at++) {
            if (((unsigned char)line.text[at] & 0xC0) != 0x80)
                inked[position++] |= line.text[at] != ' ';
        }
    }
    int count = 0;
    for (int at = 0; at < WIDEST_ALIGNED && count < MOST_COLUMNS; at++) {
        if (inked[at] && (at == 0 || !inked[at - 1]))
            shape->alignment.columns[count].start = at;
        if (inked[at] && !inked[at + 1])
            shape->alignment.columns[count++].end = at + 1;
    }
    // Words that merely stand askew must not make more columns than any line, even the names, has.
    int most_words = 0;
    for (int i = 0; i < sample->line_count; i++)
        if (sample->lines[i].fields > most_words && !sample->lines[i].is_comment)
            most_words = sample->lines[i].fields;
    if (count >= shape->width && (count <= most_words || has_uneven_rows))
        shape->width = shape->alignment.count = count;
}

// The place of the words from *next on that only single spaces part. *next moves past them.
static Stretch take_phrase(const Record *record, int *next) {
    const char *start = record->fields[*next].text.text, *end = start;
    for (; *next < record->count && record->fields[*next].text.text - end <= 1; ++*next)
        end = record->fields[*next].text.text + record->fields[*next].text.length;
    return (Stretch){record_position(record, start), record_position(record, end)};
}

bool aligned_add_blank_columns(Sample *sample, int names_line) {
    const Alignment *inked = &sample->shape.alignment;
    const Record *names = sample_record(sample, names_line);
    if (inked->count == 0 || names->line.length >= WIDEST_ALIGNED)
        return false;
    Alignment all = {0};
    int taken = 0;
    for (int next = 0; next < names->count && all.count + inked->count - taken < MOST_COLUMNS;) {
        const Span word = names->fields[next].text;
        const Stretch phrase = take_phrase(names, &next);
        // Where names do not all stand over their values, a lone one proves nothing.
        if (taken < inked->count && inked->columns[taken].end <= phrase.start)
            return false;
        while (taken < inked->count && inked->columns[taken].start < phrase.end)
            all.columns[all.count++] = inked->columns[taken++];
        if (word.length > 0 && is_letter(word.text[0]) &&
            (all.count == 0 || all.columns[all.count - 1].end <= phrase.start))
            all.columns[all.count++] = phrase;
    }
    if (taken < inked->count || all.count == inked->count)
        return false;
    sample->shape.alignment = all;
    sample->shape.width = all.count;
    return true;
}
