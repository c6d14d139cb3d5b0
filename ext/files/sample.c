// Weighs the first lines of an input, to find the width of its table and what its columns hold.
#include "files/sample.h"

// A line without values counts for a little, so that a table of words is still found.
static const float weight_of_words = 0.01F;

Record *sample_record(Sample *sample, int line) {
    contents_record(sample->contents, span_after(sample->text, sample->lines[line].offset),
                    sample->shape.separator, &sample->record);
    return &sample->record;
}

int sample_first_like(Sample *sample, int line) {
    const Span text = sample_record(sample, line)->line;
    int first = 0;
    while (!span_equal(sample_record(sample, first)->line, text))
        first++;
    return first;
}

// The right separator leaves many values, and little else.
static float weigh(const Record *record, const MissingCodes *missing) {
    int values = 0, words = 0;
    for (int i = 0; i < record->filled; i++) {
        const Look look = field_look(&record->fields[i], missing);
        values += look == LOOKS_VALUE;
        words += look == LOOKS_WORDY;
    }
    return values == 0 ? weight_of_words : (float)(values * values) / (float)(values + words);
}

static void describe_line(const Record *record, const MissingCodes *missing, SampleLine *line) {
    line->fields = record->count;
    line->is_blank = record_is_blank(record);
    line->is_comment = record_is_comment(record);
    if (!line->is_blank)
        line->weight = line->is_comment ? weight_of_words : weigh(record, missing);
    line->has_values = line->weight > weight_of_words;
}

// Notes may stand to the right of the first rows. The names above them then go on past the table's
// width, after one empty cell.
static void find_margin(Sample *sample) {
    TableShape *shape = &sample->shape;
    shape->margin = 0;
    for (int i = 0; i + 1 < sample->line_count && shape->margin == 0; i++) {
        const SampleLine *line = &sample->lines[i];
        if (line->fields <= shape->width + 1 || line->has_values ||
            !sample->lines[i + 1].has_values)
            continue;
        const Record *record = sample_record(sample, i);
        if (record->filled > shape->width && record->fields[shape->width].text.length == 0 &&
            record->fields[shape->width - 1].text.length > 0) {
            shape->margin = shape->width;
            shape->width = record->filled;
        }
    }
}

// The width with the most weight; or, where rows may stop short, the greatest that any row has.
static int choose_width(const TableShape *shape, const float weights[MOST_FIELDS + 1]) {
    const bool takes_widest = shape->has_short_rows && shape->separator == ',';
    int width = shape->separator == SEPARATOR_NONE ? 1 : 2;
    for (int wider = width + 1; wider <= MOST_FIELDS; wider++)
        if (weights[wider] > weights[width] ||
            (takes_widest && weights[wider] > WEIGHT_OF_LONE_VALUE))
            width = wider;
    return width;
}

double sample_split(Sample *sample, char separator, int first_line) {
    float weights[MOST_FIELDS + 1] = {0}; // of the lines with each number of fields
    sample->shape.separator = separator;
    sample->line_count = 0;
    size_t offset = 0;
    for (int number = 1; offset < sample->text.length && sample->line_count < SAMPLE_LINES;) {
        SampleLine *line = &sample->lines[sample->line_count];
        *line = (SampleLine){.offset = offset, .number = number};
        const Record *record = sample_record(sample, sample->line_count);
        offset += record->length;
        number += record->line_ends;
        if (offset >= sample->text.length && !sample->is_whole_file)
            break; // The line may go on beyond the sample.
        if (line->number < first_line)
            continue;
        describe_line(record, sample->shape.missing, line);
        weights[line->fields] += line->weight;
        sample->line_count++;
    }
    const int width = choose_width(&sample->shape, weights);
    sample->shape.width = width;
    find_margin(sample);
    return (double)weights[width];
}

// One short row may be damaged; two show a habit.
static bool is_ragged(Sample *sample) {
    int short_rows = 0;
    for (int i = 0; i < sample->line_count; i++) {
        Record *record = sample_record(sample, i);
        if (!sample_line_is_weighty(&sample->lines[i]) || record->count >= sample->shape.width)
            continue;
        if (alignment_place_values(&sample->shape.alignment, record))
            short_rows += record->filled < record->count;
    }
    return short_rows > 1;
}

static void note_signs(Sample *sample, int first_line) {
    TableShape *shape = &sample->shape;
    for (int i = 0; i < sample->line_count; i++) {
        if (sample->lines[i].number < first_line || !sample->lines[i].has_values)
            continue;
        Record *record = sample_record(sample, i);
        if (!shape_fits(shape, record))
            continue;
        for (int column = 0; column < record->filled; column++)
            cell_note_signs(&record->fields[column], shape->missing, &shape->signs[column]);
    }
}

void sample_study(Sample *sample, int first_line) {
    TableShape *shape = &sample->shape;
    memset(shape->signs, 0, sizeof shape->signs);
    shape->is_ragged = shape->alignment.count > 0 && (shape->has_short_rows || is_ragged(sample));
    note_signs(sample, first_line);
    for (int i = 0; i < sample->line_count; i++) {
        SampleLine *line = &sample->lines[i];
        Record *record = sample_record(sample, i);
        line->is_data = false;
        if (line->number >= first_line && shape_fits(shape, record)) {
            const Content content = shape_content(shape, record);
            line->is_data = content.values > 0 && content.words == 0;
        }
    }
}
