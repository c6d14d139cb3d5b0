// Sorts the rows of words above the data into names, groups of names and units.
#include "files/labels.h"

#include "files/units.h"

enum {
    MOST_LABEL_ROWS = 5,  // in one header, with its units
    MOST_SUB_HEADINGS = 3 // rows under the names; a longer block is more likely something else
};

// The share of a row's labels that must be units. The others may be such as "dd/mm" or "Avg".
static const double least_share_of_units = 0.6;
// The share of the gaps between words that must be wider than one space.
static const double least_share_of_wide_gaps = 0.25;

static int filled_count(const Record *record) {
    int count = 0;
    for (int i = 0; i < record->filled; i++)
        count += record->fields[i].text.length > 0;
    return count;
}

// The columns up to the last that any row fills; those after it come of trailing separators.
static int used_width(const TableShape *shape) {
    int width = shape->width;
    while (width > 1 && shape_is_unused(shape, width - 1))
        width--;
    return width;
}

const Record *labels_record(Excerpt *excerpt, int line) {
    const TableShape *shape = &excerpt->shape;
    Record *record = excerpt_record(excerpt, line);
    Span *first = &record->fields[0].text;
    // The names may be written as a comment. A lone # between separators is a name itself.
    if (span_starts_with(*first, "#") &&
        (first->length > 1 || shape->separator == SEPARATOR_SPACES))
        *first = span_trim(span_after(*first, 1));
    if (shape->separator != SEPARATOR_SPACES) {
        const int fewest = shape->has_short_rows ? used_width(shape) - 1 : used_width(shape);
        return record->filled <= shape->width && record->count >= fewest ? record : NULL;
    }
    if (first->length == 0 && record->count > 1) { // The # stood apart from the first name.
        record->count--;
        record->filled = record->count;
        memmove(record->fields, record->fields + 1, (size_t)record->count * sizeof(Field));
    }
    if (record->count == shape->width)
        return record;
    return alignment_place_names(&shape->alignment, record) ? record : NULL;
}

// A title that a spreadsheet padded with separators has only its first cell.
static bool is_title(const Record *record, const TableShape *shape) {
    return shape->width > 1 && record->filled <= 1 && used_width(shape) > 1;
}

bool labels_are_at(Excerpt *excerpt, int line) {
    const Record *record = excerpt->lines[line].is_blank ? NULL : labels_record(excerpt, line);
    if (!record || is_title(record, &excerpt->shape))
        return false;
    const Content content = shape_content(&excerpt->shape, record);
    return content.values == 0 && content.words > 0;
}

bool labels_are_units(Excerpt *excerpt, int line) {
    const Record *record = excerpt->lines[line].is_blank ? NULL : labels_record(excerpt, line);
    if (!record || shape_content(&excerpt->shape, record).values > 0)
        return false;
    int units = 0, missing = 0; // Where M marks a missing value, Jan,M,M is not in metres.
    for (int i = 0; i < record->filled; i++) {
        const Span text = record->fields[i].text;
        const bool is_unit = text.length > 0 && unit_may_be_written(text);
        units += is_unit;
        missing += is_unit && is_letter(text.text[0]) &&
                   cell_look(text, excerpt->shape.missing) == LOOKS_MISSING;
    }
    return units > missing && units >= least_share_of_units * filled_count(record);
}

// A row of units in which no column has one.
static bool is_dashes(Excerpt *excerpt, int line) {
    const Record *record = excerpt_record(excerpt, line);
    for (int i = 0; i < record->filled; i++)
        if (record->fields[i].text.length > 0 && !span_matches(record->fields[i].text, "-"))
            return false;
    return record->filled > 1;
}

// Words that are set apart to stand over columns, as those of a sentence are not.
static bool is_spaced_out(Excerpt *excerpt, int line) {
    const Record *record = excerpt_record(excerpt, line);
    int wide_gaps = 0;
    for (int i = 1; i < record->filled; i++) {
        const Span before = record->fields[i - 1].text;
        wide_gaps += record->fields[i].text.text > before.text + before.length + 1 ||
                     before.text[before.length] == '\t';
    }
    return wide_gaps >= least_share_of_wide_gaps * (record->filled - 1);
}

// Whether a row of labels could be the top half of the names below it. "Station:,De Bilt,,," is
// not: a top half reaches the last column, or else leaves out the first.
static bool is_top_half(Excerpt *excerpt, int line) {
    const TableShape *shape = &excerpt->shape;
    if (line < 0 || !labels_are_at(excerpt, line) || excerpt->lines[line].is_comment)
        return false;
    if (shape->separator == SEPARATOR_SPACES && !is_spaced_out(excerpt, line) &&
        is_spaced_out(excerpt, line + 1))
        return false;
    const bool one_word_each = excerpt->lines[line].fields == shape->width;
    const Record *record = labels_record(excerpt, line);
    const Span first = record->fields[0].text;
    // An indented sentence also leaves out the first column, but seldom covers half of the others.
    if (first.length == 0)
        return shape->separator != SEPARATOR_SPACES || 2 * filled_count(record) >= shape->width;
    const bool is_key_or_title = span_last(first) == ':' || is_title(record, shape);
    const bool spans_table =
        one_word_each && shape->width > 1 && record->filled >= used_width(shape);
    return spans_table && !is_key_or_title;
}

static bool is_empty_row(const Excerpt *excerpt, int line) {
    return excerpt->lines[line].is_blank && excerpt->lines[line].fields == excerpt->shape.width;
}

// A sub-heading leaves the first column unnamed, and others too.
static bool is_sub_heading(Excerpt *excerpt, int line) {
    if (is_empty_row(excerpt, line))
        return true;
    if (!labels_are_at(excerpt, line))
        return false;
    const Record *record = &excerpt->record;
    return record->fields[0].text.length == 0 &&
           filled_count(record) < used_width(&excerpt->shape) - 1;
}

// Whether a row of labels names each of the first columns that the row below leaves unnamed.
static bool names_the_rest(Excerpt *excerpt, int line) {
    if (line < 0 || !labels_are_at(excerpt, line) || excerpt->lines[line].is_comment)
        return false;
    int named = 0;
    while (named < excerpt->record.filled && excerpt->record.fields[named].text.length > 0)
        named++;
    const Record *below = excerpt_record(excerpt, line + 1);
    int unnamed = 0;
    while (unnamed < below->filled && below->fields[unnamed].text.length == 0)
        unnamed++;
    return unnamed > 1 && named > unnamed;
}

// The whole row of names above any sub-headings that end at this line.
static int find_main_names(Excerpt *excerpt, int line) {
    const TableShape *shape = &excerpt->shape;
    if (shape->separator == SEPARATOR_SPACES || shape_is_unused(shape, 0))
        return line;
    int above = line;
    while (above >= 0 && line - above < MOST_SUB_HEADINGS && is_sub_heading(excerpt, above))
        above--;
    const bool is_main =
        above < line && (is_top_half(excerpt, above) || names_the_rest(excerpt, above));
    return is_main && !is_sub_heading(excerpt, above) ? above : line;
}

// The same label over every column is the name of their station.
static bool is_one_label(Excerpt *excerpt, int line) {
    const Record *record = labels_record(excerpt, line);
    for (int i = 0; record && i < record->filled; i++)
        if (record->fields[i].text.length > 0 &&
            !span_equal(record->fields[i].text, record->fields[record->filled - 1].text))
            return false;
    return true;
}

// Whether the line belongs to the same block of labels as the one below it.
static bool continues_block(Excerpt *excerpt, int line) {
    if (line < 0 || excerpt->lines[line].is_comment != excerpt->lines[line + 1].is_comment)
        return false;
    return labels_are_at(excerpt, line) || labels_are_units(excerpt, line);
}

// Within a block of label rows that ends at `last`, the names are above the first row of units.
void labels_choose_names(Excerpt *excerpt, int last, Header *header) {
    int first = last;
    while (last - first + 1 < MOST_LABEL_ROWS && continues_block(excerpt, first - 1))
        first--;
    header->names = first;
    while (header->names < last && !labels_are_units(excerpt, header->names + 1))
        header->names++;
    header->units = header->names < last ? header->names + 1 : NO_LINE;
    header->last_names = header->names;
    header->names = find_main_names(excerpt, header->names);
    header->upper = is_top_half(excerpt, header->names - 1) ? header->names - 1 : NO_LINE;
    const bool has_sub_headings =
        header->names < header->last_names || is_empty_row(excerpt, last + 1);
    if (header->upper != NO_LINE && has_sub_headings && is_one_label(excerpt, header->upper))
        header->upper = NO_LINE;
    header->data = last + 1;
    if (header->data < excerpt->line_count && is_dashes(excerpt, header->data))
        header->data++;
}

bool labels_are_whole(Excerpt *excerpt, int line) {
    const Record *record = labels_record(excerpt, line);
    return record && !is_title(record, &excerpt->shape) &&
           record->filled >= used_width(&excerpt->shape);
}
