#include "files/layout.h"

#include "base/memory.h"
#include "base/sort.h"
#include "files/aligned.h"
#include "files/fixed.h"
#include "files/header.h"
#include "files/names.h"

static const char separators[] = {'\t', ';', ',', '|', SEPARATOR_SPACES, SEPARATOR_NONE};

// Spaces also stand inside values, and a single column fits any file: both need better evidence.
static double separator_weight(char separator) {
    return separator == SEPARATOR_SPACES ? 0.7 : separator == SEPARATOR_NONE ? 0.3 : 1;
}

// The first line that may be of the table.
static int first_line_of(const FileOptions *options) {
    return options->header > 0 ? options->header : options->skip + 1;
}

static bool try_separator(Sample *sample, char separator, const FileOptions *options,
                          Header *header) {
    const int first_line = first_line_of(options);
    if (sample_split(sample, separator, first_line) == 0 && separator != SEPARATOR_NONE)
        (void)sample_split(sample, SEPARATOR_NONE, first_line); // the user's separator is not in it
    *header = header_at(NO_LINE, 0);
    if (sample->shape.width > MOST_COLUMNS + 1 || sample->line_count == 0)
        return false;
    if (options->header > 0 && separator != SEPARATOR_SPACES &&
        sample->lines[0].fields != sample->shape.width &&
        sample_record(sample, 0)->filled > sample->shape.width)
        return false;
    const int first_row = first_line + (options->header > 0);
    if (options->header != HEADER_NONE && fixed_find(sample, options->header > 0, header)) {
        sample_study(sample, sample->lines[header->data].number);
        return true;
    }
    aligned_find(sample);
    sample_study(sample, first_row);
    const bool found =
        options->header > 0 ? header_take_first(sample, header) : header_find(sample, header);
    if (options->header == HEADER_NONE) { // all that fits is data then, even what looks like names
        const int first = header->upper != NO_LINE ? header->upper : header->names;
        *header = header_at(NO_LINE, first != NO_LINE ? first : header->data);
        return true;
    }
    if (found && header->names != NO_LINE && aligned_add_blank_columns(sample, header->names))
        sample_study(sample, sample->lines[header->names].number + 1);
    return found;
}

static bool explain_failure(const Sample *sample, const FileOptions *options, const Header *header,
                            Message *why) {
    if (sample->line_count == 0 && (options->header > 0 || options->skip > 0))
        return message_set(why, "has no line %d for %s= to point at, within its first %d bytes",
                           first_line_of(options), options->header > 0 ? "header" : "skip",
                           LONGEST_LINE);
    if (sample->line_count == 0)
        return message_set(why, "line 1 is longer than the limit of %d bytes", LONGEST_LINE);
    if (sample->shape.width > MOST_COLUMNS + 1)
        return message_set(why, "has more columns than the limit of %d", MOST_COLUMNS);
    if (options->header > 0)
        return message_set(why,
                           "line %d does not fit as the header: it has %d fields, and the rows "
                           "have %d; check header= and separator=",
                           options->header, sample->lines[0].fields, sample->shape.width);
    if (header->data >= sample->line_count)
        return message_set(
            why, "has no table in its first %d lines; give separator= and header=", SAMPLE_LINES);
    return message_set(why,
                       "line %d has %d fields, but no line above it fits as their header; give "
                       "header= with its line number, "
                       "or header=0 for none, or separator= and decimal= if that count is wrong",
                       sample->lines[header->data].number, sample->shape.width);
}

// The likeliest separator; or, if that finds no header, one nearly as likely that does.
static bool choose_separator(Sample *sample, const FileOptions *options, Header *header,
                             Message *why) {
    char best = options->separator;
    Keyed order[COUNT_OF(separators)];
    for (size_t i = 0; i < COUNT_OF(separators) && !options->separator; i++) {
        const bool is_mark = separators[i] == ',' && options->mark == MARK_COMMA;
        const bool is_there = separators[i] == SEPARATOR_NONE ||
                              memchr(sample->text.text, separators[i], sample->text.length) ||
                              (separators[i] == SEPARATOR_SPACES &&
                               memchr(sample->text.text, '\t', sample->text.length));
        const double score =
            is_there ? sample_split(sample, separators[i], first_line_of(options)) : 0;
        order[i] = (Keyed){-score * separator_weight(separators[i]) * (is_mark ? 0.1 : 1), i};
    }
    if (!best) {
        sort_keyed(order, COUNT_OF(order));
        best = separators[order[0].index];
    }
    if (try_separator(sample, best, options, header))
        return true;
    explain_failure(sample, options, header, why);
    for (size_t i = 1;
         i < COUNT_OF(order) && !options->separator && sample->shape.width <= MOST_COLUMNS + 1;
         i++) {
        const char next = separators[order[i].index];
        // One column of "1,5" is as likely two columns under a title: that is for the user to say.
        if (order[i].key < 0.2 * order[0].key &&
            (next != SEPARATOR_NONE || best == SEPARATOR_SPACES) &&
            try_separator(sample, next, options, header) && header->names != NO_LINE)
            return true;
    }
    return false;
}

static bool looks_like_identifier(const char *name) {
    static const char *const words[] = {"id", "code", "station", "stn", "site", "no", "nr"};
    while (*name) {
        const Span word = span_leading_letters(span_of(name));
        for (size_t i = 0; i < COUNT_OF(words); i++)
            if (span_matches(word, words[i]))
                return true;
        name += word.length ? word.length : 1;
    }
    return false;
}

static DecimalMark mark_shown(bool point, bool comma) {
    return point == comma ? MARK_EITHER : point ? MARK_POINT : MARK_COMMA;
}

static void choose_styles(const FileOptions *options, Layout *layout) {
    const TableShape *shape = &layout->shape;
    bool point = false, comma = false;
    for (int i = 0; i < shape->width; i++) {
        point |= shape->signs[i].has_point && shape_has_values(shape, i);
        comma |= shape->signs[i].has_comma && shape_has_values(shape, i);
    }
    layout->shows_mark = point || comma || shape->separator == ',';
    const char *name = layout->names.text;
    for (int i = 0; i < shape->width; i++, name += strlen(name) + 1) {
        const ColumnSigns *signs = &shape->signs[i];
        // Two digits with a leading zero are a month or an hour, unless the name says otherwise.
        const bool named = looks_like_identifier(name);
        layout->styles[i] = (ColumnStyle){
            options->mark != MARK_EITHER ? options->mark
                                         : mark_shown(signs->has_point, signs->has_comma),
            mark_shown(point, comma), signs->padded_digits > (named ? 1 : 2), !named};
    }
}

// Columns at the end that have neither a name nor a value come of trailing separators.
static int true_width(Sample *sample, const Header *header) {
    int width = 1;
    for (int i = header->upper != NO_LINE   ? header->upper
                 : header->names != NO_LINE ? header->names
                                            : header->data;
         i < sample->line_count; i++) {
        const Record *record = sample_record(sample, i);
        if (record->filled > width && record->filled <= sample->shape.width &&
            (i < header->data || record->count >= sample->shape.width))
            width = record->filled;
    }
    return sample->shape.separator == SEPARATOR_SPACES ? sample->shape.width : width;
}

static bool describe(Sample *sample, const FileOptions *options, Layout *layout, Message *why) {
    Header header;
    if (!choose_separator(sample, options, &header, why))
        return false;
    layout->shape = sample->shape;
    layout->shape.width = true_width(sample, &header);
    if (layout->shape.width > MOST_COLUMNS)
        return message_set(why, "has more columns than the limit of %d", MOST_COLUMNS);
    if (!names_make(sample, &header, layout->shape.width, &layout->names, &layout->units, why))
        return false;
    choose_styles(options, layout);
    if (header.names != NO_LINE)
        buffer_add(&layout->header_line, sample_record(sample, header.names)->line);
    const int before = header.data < sample->line_count ? header.data : sample->line_count - 1;
    const Record *record = sample_record(sample, before);
    const size_t data_offset =
        sample->lines[before].offset + (before < header.data ? record->length : 0);
    layout->data_line =
        sample->lines[before].number + (before < header.data ? record->line_ends : 0);
    layout->names_line = header.names == NO_LINE ? 0 : sample->lines[header.names].number;
    buffer_add(&layout->head, (Span){sample->text.text, data_offset});
    return !(layout->header_line.failed || layout->head.failed) || message_no_memory(why);
}

bool layout_find(const Source *source, const FileOptions *options, Layout *layout, Message *why) {
    Sample *sample = memory_array(1, sizeof *sample);
    if (!sample)
        return message_no_memory(why);
    sample->is_whole_file = source->ended && source->rest.length <= LONGEST_LINE;
    sample->text =
        (Span){source->rest.text, sample->is_whole_file ? source->rest.length : LONGEST_LINE};
    sample->shape.missing = &options->missing;
    sample->shape.has_short_rows = options->has_short_rows;
    FileOptions known = *options;
    // A sheet of one column may be a CSV that was pasted in.
    if (source->is_sheet && memchr(sample->text.text, '\t', sample->text.length))
        known.separator = '\t';
    const bool found = describe(sample, &known, layout, why);
    memory_free(sample);
    return found;
}

void layout_free(Layout *layout) {
    buffer_free(&layout->names);
    buffer_free(&layout->units);
    buffer_free(&layout->head);
    buffer_free(&layout->header_line);
}
