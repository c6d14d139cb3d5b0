// Takes an input from bytes to typed cells. These are the steps, and the files that take them:
//
//   1. inputs.c      lists the files, members and sheets of a source.
//   2. contents.c    opens one as records: of text (decoder.c, record.c), or of a sheet (sheet.c).
//   3. layout.c      finds the table in an excerpt of the records: its separator, header and names.
//   4. line_kind.c   tells each row of data from comments, totals and footers.
//   5. cell.c        gives a field its type and value.
#include "files/station_file.h"

#include "files/line_kind.h"

enum { LONGEST_LATER_PREAMBLE = 1 << 16 }; // bytes; any more are not kept

static bool blame_file(const StationFile *file, Problem *why) {
    return problem_prefix(why, "'%s' ", file->input->name);
}

static void go_to_data(StationFile *file) {
    *file->contents.rest = span_after(*file->contents.rest, file->layout.head.length);
    file->next_line = file->layout.data_line;
    file->follows_header = false;
    problem_clear(&file->stray);
    buffer_clear(&file->first_cell);
}

bool station_file_open(StationFile *file, const Input *input, const FileOptions *options,
                       Problem *why) {
    return station_file_peek(file, input, options, why) && station_file_start(file, options, why);
}

bool station_file_peek(StationFile *file, const Input *input, const FileOptions *options,
                       Problem *why) {
    file->input = input;
    return contents_open(&file->contents, input, options->encoding, why) || blame_file(file, why);
}

Preamble station_file_opening(const StationFile *file) {
    return (Preamble){.text = *file->contents.rest, .is_of_sheet = file->contents.has_cells};
}

// If nothing splits the lines of a sheet of one column, they are no pasted text, but plain cells.
// Their types then count, so that the number 1.234 cannot pass for a thousand.
static bool find_layout(StationFile *file, Problem *why) {
    if (!layout_find(&file->contents, file->options, &file->layout, why))
        return false;
    if (!contents_are_pasted(&file->contents) || file->layout.shape.separator != SEPARATOR_NONE)
        return true;
    layout_free(&file->layout);
    memset(&file->layout, 0, sizeof file->layout);
    return contents_reopen_as_cells(&file->contents, why) &&
           layout_find(&file->contents, file->options, &file->layout, why);
}

bool station_file_start(StationFile *file, const FileOptions *options, Problem *why) {
    file->options = options;
    if (!find_layout(file, why))
        return blame_file(file, why);
    go_to_data(file);
    return true;
}

Preamble station_file_preamble(const StationFile *file) {
    const Span head = buffer_span(&file->layout.head);
    Span rest = head;
    for (int line = 1; rest.length > 0 && line != file->layout.names_line; line++)
        (void)line_take(&rest);
    return (Preamble){.text = span_between(head.text, rest.text),
                      .is_of_sheet = file->contents.has_cells};
}

bool station_file_rewind(StationFile *file, Problem *why) {
    if (!contents_rewind(&file->contents, why))
        return blame_file(file, why);
    const Span head = buffer_span(&file->layout.head), rest = *file->contents.rest;
    if (rest.length < head.length || !span_equal(head, (Span){rest.text, head.length}))
        return problem_set(why, "'%s' changed while it was read", file->input->name);
    go_to_data(file);
    return true;
}

// `fields` is how many the line had before any attempt to make it fit.
static bool describe_misfit(const StationFile *file, int fields, Problem *why) {
    const int width = file->layout.shape.width;
    const bool fits_stray_header =
        problem_is_set(&file->stray) && fields > 1 && fields == file->stray_fields;
    problem_set(why, "line %lld ", (long long)file->line);
    if (fits_stray_header && fields != width)
        return problem_append(
            why, "is of a second table, of %d columns; save each table as a file of its own",
            fields);
    if (file->record.has_open_quote)
        problem_append(why, "opens a quote that is never closed");
    else if (fields == MOST_FIELDS)
        problem_append(why, "has more columns than the limit of %d", MOST_COLUMNS);
    else if (fields != width)
        problem_append(why, "has %d field%s, but the table has %d column%s", fields,
                       fields == 1 ? "" : "s", width, width == 1 ? "" : "s");
    else
        problem_append(why, "is not a row of data, though more rows follow");
    problem_append(why, ": '%.*s'; mend or remove it", SPAN_SHOWN(file->record.line));
    problem_advise(why, ", or check ", advice_name("separator"));
    problem_advise(why, ", ", advice_name("header"));
    return problem_advise(why, " and ", advice_name("skip"));
}

// Years that were added in an editor may have blanks where the first have tabs.
static void split_by_blanks(StationFile *file, Span text) {
    const TableShape *shape = &file->layout.shape;
    record_split(text, SEPARATOR_SPACES, &file->record);
    if (file->record.count != shape->width || shape_content(shape, &file->record).words > 0)
        record_split(text, shape->separator, &file->record);
}

static bool read_line(StationFile *file, Problem *why) {
    const char separator = file->layout.shape.separator;
    Span *rest = file->contents.rest, text = *rest;
    if (text.length > LONGEST_LINE + LONGEST_LINE_END)
        text.length = LONGEST_LINE + LONGEST_LINE_END;
    contents_record(&file->contents, text, separator, &file->record);
    if (separator == '\t' && file->record.count == 1 && !file->input->sheet)
        split_by_blanks(file, text);
    *rest = span_after(*rest, file->record.length);
    file->line = file->next_line;
    file->next_line += file->record.line_ends;
    return file->record.line.length <= LONGEST_LINE ||
           problem_set(why, "line %lld is longer than the limit of %d bytes", (long long)file->line,
                       LONGEST_LINE);
}

// A record may start with years of blanks, and have its first decimals long after the excerpt.
static void learn_comma(StationFile *file) {
    Layout *layout = &file->layout;
    const Record *record = &file->record;
    if (!span_has(record->line, ','))
        return;
    ColumnSigns signs = {0};
    for (int i = 0; i < record->filled; i++)
        cell_note_signs(&record->fields[i], &file->options->missing, &signs);
    layout->shows_mark = signs.has_comma || signs.has_point;
    if (signs.has_comma && !signs.has_point)
        for (int i = 0; i < layout->shape.width; i++)
            layout->styles[i].file_mark = MARK_COMMA;
}

static bool accept_row(StationFile *file, Problem *why) {
    if (problem_is_set(&file->stray)) { // It was no footer after all.
        *why = file->stray;
        return false;
    }
    file->starts_anew = file->follows_header;
    file->follows_header = false;
    if (!file->layout.shows_mark)
        learn_comma(file);
    if (file->layout.key_column > 0) {
        buffer_clear(&file->first_cell);
        buffer_add(&file->first_cell, file->record.fields[0].text);
    }
    if (file->first_cell.failed || file->passed.failed)
        return problem_no_memory(why);
    return true;
}

static void pass_line(StationFile *file, LineKind kind, int fields) {
    if (kind == LINE_HEADER) { // What was stray is one file's footer and the next one's preamble.
        problem_clear(&file->stray);
        file->follows_header = true;
    }
    if (kind == LINE_STRAY) {
        if (!problem_is_set(&file->stray))
            describe_misfit(file, fields, &file->stray);
        file->stray_fields = fields;
    }
    if (!file->follows_header && file->passed.length < LONGEST_LATER_PREAMBLE) {
        buffer_add(&file->passed, file->record.line);
        buffer_add(&file->passed, span_of("\n"));
    }
}

static FileStep find_row(StationFile *file, Problem *why) {
    while (contents_fill(&file->contents, why)) {
        if (file->contents.rest->length == 0)
            return FILE_ENDED;
        if (!read_line(file, why))
            break;
        const int fields = file->record.count;
        const LineContext context = {.first_cell = buffer_span(&file->first_cell),
                                     .is_first = file->line == file->layout.data_line,
                                     .follows_stray = problem_is_set(&file->stray),
                                     .follows_header = file->follows_header};
        const LineKind kind = line_kind(&file->layout, &context, &file->record);
        if (kind == LINE_DATA)
            return accept_row(file, why) ? FILE_ROW : FILE_FAILED;
        if (kind == LINE_BROKEN) {
            describe_misfit(file, fields, why);
            break;
        }
        pass_line(file, kind, fields);
    }
    return FILE_FAILED;
}

FileStep station_file_next(StationFile *file, Problem *why) {
    if (file->passed.length > 0)
        buffer_clear(&file->passed);
    const FileStep step = find_row(file, why);
    if (step == FILE_FAILED)
        blame_file(file, why);
    return step;
}

static bool blame_cell(const StationFile *file, int column, Problem *why) {
    problem_prefix(why, "line %lld, column %d, ", (long long)file->line, column + 1);
    return blame_file(file, why);
}

bool station_file_text(StationFile *file, int column, Span *text, Problem *why) {
    return cell_decode(&file->record.fields[column], &file->scratch, text, why) ||
           blame_cell(file, column, why);
}

bool station_file_cell(StationFile *file, int column, Cell *cell, Problem *why) {
    const Field *field = &file->record.fields[column];
    const ColumnStyle *style = &file->layout.styles[column];
    if (field->type == FIELD_NUMBER) {
        cell_of_number(field, style, &file->options->missing, cell);
        return true;
    }
    Span text;
    if (!station_file_text(file, column, &text, why))
        return false;
    return cell_read(text, style, &file->options->missing, cell, why) ||
           blame_cell(file, column, why);
}

void station_file_close(StationFile *file) {
    contents_close(&file->contents);
    layout_free(&file->layout);
    buffer_free(&file->first_cell);
    buffer_free(&file->passed);
    buffer_free(&file->scratch);
}
