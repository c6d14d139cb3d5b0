// Weighs the first lines of an input, to find the width of its table and what its columns hold.
#include "files/excerpt.h"

// A line without values counts for a little, so that a table of words is still found.
static const float weight_of_words = 0.01F;

Record *excerpt_record(Excerpt *excerpt, int line) {
    contents_record(excerpt->contents, span_after(excerpt->text, excerpt->lines[line].offset),
                    excerpt->shape.separator, &excerpt->record);
    return &excerpt->record;
}

int excerpt_first_like(Excerpt *excerpt, int line) {
    const Span text = excerpt_record(excerpt, line)->line;
    int first = 0;
    while (!span_equal(excerpt_record(excerpt, first)->line, text))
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

static void describe_line(const Record *record, const MissingCodes *missing, ExcerptLine *line) {
    line->fields = record->count;
    line->is_blank = record_is_blank(record);
    line->is_comment = record_is_comment(record);
    if (!line->is_blank)
        line->weight = line->is_comment ? weight_of_words : weigh(record, missing);
    line->has_values = line->weight > weight_of_words;
}

// Notes may stand to the right of the first rows. The names above them then go on past the table's
// width, after one empty cell.
static void find_margin(Excerpt *excerpt) {
    TableShape *shape = &excerpt->shape;
    shape->margin = 0;
    for (int i = 0; i + 1 < excerpt->line_count && shape->margin == 0; i++) {
        const ExcerptLine *line = &excerpt->lines[i];
        if (line->fields <= shape->width + 1 || line->has_values ||
            !excerpt->lines[i + 1].has_values)
            continue;
        const Record *record = excerpt_record(excerpt, i);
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

double excerpt_split(Excerpt *excerpt, char separator, int first_line) {
    float weights[MOST_FIELDS + 1] = {0}; // of the lines with each number of fields
    excerpt->shape.separator = separator;
    excerpt->line_count = 0;
    size_t offset = 0;
    for (int number = 1; offset < excerpt->text.length && excerpt->line_count < EXCERPT_LINES;) {
        ExcerptLine *line = &excerpt->lines[excerpt->line_count];
        *line = (ExcerptLine){.offset = offset, .number = number};
        const Record *record = excerpt_record(excerpt, excerpt->line_count);
        offset += record->length;
        number += record->line_ends;
        if (offset >= excerpt->text.length && !excerpt->is_whole_file)
            break; // The line may go on beyond the excerpt.
        if (line->number < first_line)
            continue;
        describe_line(record, excerpt->shape.missing, line);
        weights[line->fields] += line->weight;
        excerpt->line_count++;
    }
    const int width = choose_width(&excerpt->shape, weights);
    excerpt->shape.width = width;
    find_margin(excerpt);
    return (double)weights[width];
}

// One short row may be damaged; two show a habit.
static bool is_ragged(Excerpt *excerpt) {
    int short_rows = 0;
    for (int i = 0; i < excerpt->line_count; i++) {
        Record *record = excerpt_record(excerpt, i);
        if (!excerpt_line_is_weighty(&excerpt->lines[i]) || record->count >= excerpt->shape.width)
            continue;
        if (alignment_place_values(&excerpt->shape.alignment, record))
            short_rows += record->filled < record->count;
    }
    return short_rows > 1;
}

static void note_signs(Excerpt *excerpt, int first_line) {
    TableShape *shape = &excerpt->shape;
    for (int i = 0; i < excerpt->line_count; i++) {
        if (excerpt->lines[i].number < first_line || !excerpt->lines[i].has_values)
            continue;
        Record *record = excerpt_record(excerpt, i);
        if (!shape_fits(shape, record))
            continue;
        for (int column = 0; column < record->filled; column++)
            cell_note_signs(&record->fields[column], shape->missing, &shape->signs[column]);
    }
}

void excerpt_study(Excerpt *excerpt, int first_line) {
    TableShape *shape = &excerpt->shape;
    memset(shape->signs, 0, sizeof shape->signs);
    shape->is_ragged = shape->alignment.count > 0 && (shape->has_short_rows || is_ragged(excerpt));
    note_signs(excerpt, first_line);
    for (int i = 0; i < excerpt->line_count; i++) {
        ExcerptLine *line = &excerpt->lines[i];
        Record *record = excerpt_record(excerpt, i);
        line->is_data = false;
        if (line->number >= first_line && shape_fits(shape, record)) {
            const Content content = shape_content(shape, record);
            line->is_data = content.values > 0 && content.words == 0;
        }
    }
}
