// Finds a table's separator, then its header, and then the names and styles of its columns.
#include "files/layout.h"

#include "base/memory.h"
#include "base/sort.h"
#include "files/fixed.h"
#include "files/header.h"
#include "files/ink_columns.h"
#include "files/names.h"
#include "text/fold.h"

// Each separator's score is scaled by its trust. Spaces also stand inside values, and a single
// column fits any file, so both need better evidence.
static const struct {
    char separator;
    double trust;
} candidates[] = {
    {'\t', 1}, {';', 1}, {',', 1}, {'|', 1}, {SEPARATOR_SPACES, 0.7}, {SEPARATOR_NONE, 0.3}};

// A comma that the options call the decimal mark can separate only values that are in quotes.
static const double trust_in_decimal_comma = 0.1;
// If the best separator finds no header, those with this share of its score are tried too.
static const double least_share_of_best = 0.2;

static const char identifier_words[] = "id code station stn site no nr";

// A leading zero shows that a column holds identifiers. Two digits, as in 07, are a month or an
// hour, though, unless the column's name says otherwise.
enum { SHORTEST_PADDED_NUMBER = 2, SHORTEST_UNNAMED_IDENTIFIER = 3 }; // digits

// The first line that may be of the table.
static int first_line_of(const FileOptions *options) {
    return options->header > 0 ? options->header : options->skip + 1;
}

// A trailing separator may add one empty field to the most columns.
static bool is_too_wide(const Excerpt *excerpt) {
    return excerpt->shape.width > MOST_COLUMNS + 1;
}

static bool has_more_names_than_columns(Excerpt *excerpt) {
    return excerpt->lines[0].fields != excerpt->shape.width &&
           excerpt_record(excerpt, 0)->filled > excerpt->shape.width;
}

// Splits the excerpt in one way, and looks for its header.
static bool try_separator(Excerpt *excerpt, char separator, const FileOptions *options,
                          Header *header) {
    const int first_line = first_line_of(options);
    const bool is_header_given = options->header > 0;
    const bool splits_nothing = excerpt_split(excerpt, separator, first_line) == 0;
    if (splits_nothing && separator != SEPARATOR_NONE && !excerpt->contents->has_cells)
        (void)excerpt_split(excerpt, SEPARATOR_NONE, first_line);
    *header = header_at(NO_LINE, 0);
    if (is_too_wide(excerpt) || excerpt->line_count == 0)
        return false;
    if (is_header_given && separator != SEPARATOR_SPACES && has_more_names_than_columns(excerpt))
        return false;
    if (options->header != HEADER_NONE && fixed_find(excerpt, is_header_given, header)) {
        excerpt_study(excerpt, excerpt->lines[header->data].number);
        return true;
    }
    ink_columns_find(excerpt);
    excerpt_study(excerpt, is_header_given ? first_line + 1 : first_line);
    const bool found =
        is_header_given ? header_take_first(excerpt, header) : header_find(excerpt, header);
    if (options->header == HEADER_NONE) { // All that fits is data then, even what looks like names.
        *header = header_at(NO_LINE, header_top(header));
        return true;
    }
    if (found && header->names != NO_LINE && ink_columns_add_blank(excerpt, header->names))
        excerpt_study(excerpt, excerpt->lines[header->names].number + 1);
    return found;
}

static bool refuse_width(Problem *why) {
    return problem_set(why, "has more columns than the limit of %d", MOST_COLUMNS);
}

static bool explain_no_lines(const FileOptions *options, Problem *why) {
    if (options->header <= 0 && options->skip == 0)
        return problem_set(why, "line 1 is longer than the limit of %d bytes", LONGEST_LINE);
    problem_set(why, "has no line %d", first_line_of(options));
    problem_advise(why, " for ", advice_name(options->header > 0 ? "header" : "skip"));
    return problem_append(why, " to point at, within its first %d bytes", LONGEST_LINE);
}

static bool explain_failure(const Excerpt *excerpt, const FileOptions *options,
                            const Header *header, Problem *why) {
    if (excerpt->line_count == 0)
        return explain_no_lines(options, why);
    if (is_too_wide(excerpt))
        return refuse_width(why);
    if (options->header > 0) {
        problem_set(why,
                    "line %d does not fit as the header: it has %d fields, and the rows have %d",
                    options->header, excerpt->lines[0].fields, excerpt->shape.width);
        problem_advise(why, "; check ", advice_name("header"));
        return problem_advise(why, " and ", advice_name("separator"));
    }
    if (header->data >= excerpt->line_count) {
        problem_set(why, "has no table in its first %d lines", EXCERPT_LINES);
        problem_advise(why, "; give ", advice_name("separator"));
        return problem_advise(why, " and ", advice_name("header"));
    }
    problem_set(why, "line %d has %d fields, but no line above it fits as their header",
                excerpt->lines[header->data].number, excerpt->shape.width);
    problem_advise(why, "; give ", advice_name("header"));
    problem_advise(why, " with its line number, or ", advice_number("header", HEADER_NONE));
    problem_advise(why, " for none, or ", advice_name("separator"));
    problem_advise(why, " and ", advice_name("decimal"));
    return problem_append(why, " if that count is wrong");
}

static bool may_separate(Span text, char separator) {
    return separator == SEPARATOR_NONE || span_has(text, separator) ||
           (separator == SEPARATOR_SPACES && span_has(text, '\t'));
}

// Each key is minus a candidate's score, so that the best comes first.
static void rank_separators(Excerpt *excerpt, const FileOptions *options, Keyed *ranks) {
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        const char separator = candidates[i].separator;
        double score = 0;
        if (may_separate(excerpt->text, separator))
            score = excerpt_split(excerpt, separator, first_line_of(options)) * candidates[i].trust;
        if (separator == ',' && options->mark == MARK_COMMA)
            score *= trust_in_decimal_comma;
        ranks[i] = (Keyed){.key = -score, .index = i};
    }
    sort_keyed(ranks, COUNT_OF(candidates));
}

// Takes the likeliest separator; or, if that finds no header, one nearly as likely that does.
static bool guess_separator(Excerpt *excerpt, const FileOptions *options, Header *header,
                            Problem *why) {
    Keyed ranks[COUNT_OF(candidates)];
    rank_separators(excerpt, options, ranks);
    const char best = candidates[ranks[0].index].separator;
    if (try_separator(excerpt, best, options, header))
        return true;
    explain_failure(excerpt, options, header, why);
    for (size_t i = 1; i < COUNT_OF(ranks) && !is_too_wide(excerpt); i++) {
        const char next = candidates[ranks[i].index].separator;
        const bool is_near = -ranks[i].key > least_share_of_best * -ranks[0].key;
        // One column of "1,5" is as likely two columns under a title: that is for the user to say.
        const bool is_doubtful = next == SEPARATOR_NONE && best != SEPARATOR_SPACES;
        if (!is_near || is_doubtful)
            continue;
        if (try_separator(excerpt, next, options, header) && header->names != NO_LINE)
            return true;
    }
    return false;
}

static bool find_header(Excerpt *excerpt, const FileOptions *options, Header *header,
                        Problem *why) {
    char separator = options->separator;
    if (excerpt->contents->has_cells)
        separator = contents_cell_separator(excerpt->contents);
    if (!separator)
        return guess_separator(excerpt, options, header, why);
    return try_separator(excerpt, separator, options, header) ||
           explain_failure(excerpt, options, header, why);
}

static bool looks_like_identifier(const char *name) {
    while (*name) {
        const Span word = span_leading_letters(span_of(name));
        if (list_has_any_case(identifier_words, word))
            return true;
        name += word.length ? word.length : 1;
    }
    return false;
}

static DecimalMark mark_shown(bool point, bool comma) {
    if (point == comma)
        return MARK_EITHER;
    return point ? MARK_POINT : MARK_COMMA;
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
    for (int i = 0; i < shape->width; i++) {
        const ColumnSigns *signs = &shape->signs[i];
        const DecimalMark own_mark = mark_shown(signs->has_point, signs->has_comma);
        const bool is_named_so = looks_like_identifier(name);
        const int fewest_digits =
            is_named_so ? SHORTEST_PADDED_NUMBER : SHORTEST_UNNAMED_IDENTIFIER;
        layout->styles[i] =
            (ColumnStyle){.mark = options->mark != MARK_EITHER ? options->mark : own_mark,
                          .file_mark = mark_shown(point, comma),
                          .is_identifier = signs->padded_digits >= fewest_digits,
                          .pads_numbers = !is_named_so};
        name += strlen(name) + 1;
    }
}

// Columns at the end that have neither a name nor a value come of trailing separators.
static int true_width(Excerpt *excerpt, const Header *header) {
    const int full_width = excerpt->shape.width;
    if (excerpt->shape.separator == SEPARATOR_SPACES)
        return full_width;
    int width = 1;
    for (int i = header_top(header); i < excerpt->line_count && width < full_width; i++) {
        const Record *record = excerpt_record(excerpt, i);
        const bool is_of_table = i < header->data || record->count >= full_width;
        if (is_of_table && record->filled > width && record->filled <= full_width)
            width = record->filled;
    }
    return width;
}

// Notes where the data start, and keeps what stands above them.
static void keep_head(Excerpt *excerpt, const Header *header, Layout *layout) {
    if (header->names != NO_LINE) {
        layout->names_line = excerpt->lines[header->names].number;
        buffer_add(&layout->header_line, excerpt_record(excerpt, header->names)->line);
    }
    const bool has_data = header->data < excerpt->line_count;
    const int line = has_data ? header->data : excerpt->line_count - 1;
    size_t data_offset = excerpt->lines[line].offset;
    layout->data_line = excerpt->lines[line].number;
    if (!has_data) {
        const Record *last = excerpt_record(excerpt, line);
        data_offset += last->length;
        layout->data_line += last->line_ends;
    }
    buffer_add(&layout->head, (Span){excerpt->text.text, data_offset});
}

static bool describe(Excerpt *excerpt, const FileOptions *options, Layout *layout, Problem *why) {
    Header header;
    if (!find_header(excerpt, options, &header, why))
        return false;
    TableShape *shape = &layout->shape;
    *shape = excerpt->shape;
    shape->width = true_width(excerpt, &header);
    if (shape->width > MOST_COLUMNS)
        return refuse_width(why);
    if (!names_make(excerpt, &header, shape->width, &layout->names, &layout->units, why))
        return false;
    choose_styles(options, layout);
    while (layout->key_column < shape->width && !shape_has_values(shape, layout->key_column))
        layout->key_column++;
    keep_head(excerpt, &header, layout);
    if (layout->header_line.failed || layout->head.failed)
        return problem_no_memory(why);
    return true;
}

bool layout_find(const Contents *contents, const FileOptions *options, Layout *layout,
                 Problem *why) {
    Excerpt *excerpt = memory_array(1, sizeof *excerpt);
    if (!excerpt)
        return problem_no_memory(why);
    const Span text = *contents->rest;
    excerpt->contents = contents;
    excerpt->is_whole_file = contents_are_whole(contents) && text.length <= LONGEST_LINE;
    excerpt->text = (Span){text.text, excerpt->is_whole_file ? text.length : LONGEST_LINE};
    excerpt->shape.missing = &options->missing;
    excerpt->shape.has_short_rows = options->has_short_rows;
    const bool found = describe(excerpt, options, layout, why);
    memory_free(excerpt);
    return found;
}

void layout_free(Layout *layout) {
    buffer_free(&layout->names);
    buffer_free(&layout->units);
    buffer_free(&layout->head);
    buffer_free(&layout->header_line);
}
