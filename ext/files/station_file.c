#include "files/station_file.h"

#include "files/line_kind.h"

static bool blame_file(const StationFile *file, Message *why) {
    return message_prefix(why, "'%s' ", file->input->name);
}

static void go_to_data(StationFile *file) {
    file->source.rest = span_after(file->source.rest, file->layout.head.length);
    file->next_line = file->layout.data_line;
    file->stray.text[0] = '\0';
    file->after_header = false;
    buffer_clear(&file->first_field);
}

bool station_file_open(StationFile *file, const Input *input, const FileOptions *options,
                       Message *why) {
    return station_file_peek(file, input, options, why) && station_file_start(file, options, why);
}

bool station_file_peek(StationFile *file, const Input *input, const FileOptions *options,
                       Message *why) {
    file->input = input;
    return source_open(&file->source, input, options->encoding, why) || blame_file(file, why);
}

bool station_file_start(StationFile *file, const FileOptions *options, Message *why) {
    file->options = options;
    if (!layout_find(&file->source, options, &file->layout, why))
        return blame_file(file, why);
    const TableShape *shape = &file->layout.shape;
    file->key_column = 0;
    while (file->key_column < shape->width && !shape_has_values(shape, file->key_column))
        file->key_column++;
    go_to_data(file);
    return true;
}

bool station_file_rewind(StationFile *file, Message *why) {
    source_close(&file->source);
    if (!station_file_peek(file, file->input, file->options, why))
        return false;
    const Span head = buffer_span(&file->layout.head), rest = file->source.rest;
    if (rest.length < head.length || !span_equal(head, (Span){rest.text, head.length}))
        return message_set(why, "'%s' changed while it was read", file->input->name);
    go_to_data(file);
    return true;
}

static void describe_misfit(const StationFile *file, int fields, Message *why) {
    const Span line = file->record.line;
    const int width = file->layout.shape.width;
    message_set(why, "line %lld ", (long long)file->line);
    if (file->stray.text[0] && fields > 1 && file->stray_fields == fields && fields != width) {
        message_append(why,
                       "is of a second table, of %d columns; save each table as a file of its own",
                       fields);
        return;
    }
    if (file->record.has_open_quote)
        message_append(why, "opens a quote that is never closed");
    else if (fields > MOST_COLUMNS + 1)
        message_append(why, "has more columns than the limit of %d", MOST_COLUMNS);
    else if (fields != width)
        message_append(why, "has %d field%s, but the table has %d column%s", fields,
                       fields == 1 ? "" : "s", width, width == 1 ? "" : "s");
    else
        message_append(why, "is not a row of data, though more rows follow");
    message_append(why, ": '%.*s'; mend or remove it, or check separator=, header= and skip=",
                   SPAN_SHOWN(line));
}

// Years that were added in an editor may have blanks where the first have tabs.
static void split_by_blanks(StationFile *file, Span text) {
    const TableShape *shape = &file->layout.shape;
    record_split(text, SEPARATOR_SPACES, &file->record);
    if (file->record.count != shape->width || shape_content(shape, &file->record).words > 0)
        record_split(text, shape->separator, &file->record);
}

static bool read_line(StationFile *file, Message *why) {
    Span *rest = &file->source.rest;
    const size_t reach = rest->length < LONGEST_LINE + 3 ? rest->length : LONGEST_LINE + 3;
    record_split((Span){rest->text, reach}, file->layout.shape.separator, &file->record);
    if (file->layout.shape.separator == '\t' && file->record.count == 1 && !file->source.is_sheet)
        split_by_blanks(file, (Span){rest->text, reach});
    *rest = span_after(*rest, file->record.length);
    file->line = file->next_line;
    file->next_line += file->record.line_ends;
    return file->record.line.length <= LONGEST_LINE ||
           message_set(why, "line %lld is longer than the limit of %d bytes", (long long)file->line,
                       LONGEST_LINE);
}

// A record may start with years of blanks, and have its first decimals long after the sample.
static void learn_comma(StationFile *file) {
    Layout *layout = &file->layout;
    const Record *record = &file->record;
    if (!memchr(record->line.text, ',', record->line.length))
        return;
    ColumnSigns signs = {0};
    for (int i = 0; i < record->filled; i++)
        cell_note_signs(record->fields[i].text, &file->options->missing, &signs);
    layout->shows_mark = signs.has_comma || signs.has_point;
    for (int i = 0; i < layout->shape.width && signs.has_comma && !signs.has_point; i++)
        layout->styles[i].file_mark = MARK_COMMA;
}

static void note_passed(StationFile *file) {
    enum { LONGEST_PREAMBLE = 1 << 16 };
    if (!file->after_header && file->passed.length < LONGEST_PREAMBLE) {
        buffer_add(&file->passed, file->record.line);
        buffer_add(&file->passed, span_of("\n"));
    }
}

static bool accept_row(StationFile *file, Message *why) {
    file->starts_anew = file->after_header;
    file->after_header = false;
    if (!file->layout.shows_mark)
        learn_comma(file);
    if (file->key_column > 0) {
        buffer_clear(&file->first_field);
        buffer_add(&file->first_field, file->record.fields[0].text);
    }
    if (file->stray.text[0])
        *why = file->stray;
    return !file->stray.text[0] &&
           (!(file->first_field.failed || file->passed.failed) || message_no_memory(why));
}

FileStep station_file_next(StationFile *file, Message *why) {
    if (file->passed.length > 0)
        buffer_clear(&file->passed);
    while (source_fill(&file->source, why)) {
        if (file->source.rest.length == 0)
            return FILE_ENDED;
        if (!read_line(file, why))
            break;
        const int fields = file->record.count;
        const LineKind kind = kind_of_line(file);
        if (kind == LINE_DATA && accept_row(file, why))
            return FILE_ROW;
        note_passed(file);
        if (kind == LINE_BROKEN || (kind == LINE_STRAY && !file->stray.text[0]))
            describe_misfit(file, fields, kind == LINE_BROKEN ? why : &file->stray);
        file->stray_fields = kind == LINE_STRAY ? fields : file->stray_fields;
        if (kind == LINE_DATA || kind == LINE_BROKEN)
            break;
    }
    blame_file(file, why);
    return FILE_FAILED;
}

static bool blame_cell(const StationFile *file, int column, Message *why) {
    message_prefix(why, "line %lld, column %d, ", (long long)file->line, column + 1);
    return blame_file(file, why);
}

bool station_file_text(StationFile *file, int column, Span *text, Message *why) {
    return cell_decode(file->record.fields[column], &file->scratch, text, why) ||
           blame_cell(file, column, why);
}

bool station_file_cell(StationFile *file, int column, Cell *cell, Message *why) {
    Span text;
    return station_file_text(file, column, &text, why) &&
           (cell_read(text, &file->layout.styles[column], &file->options->missing, cell, why) ||
            blame_cell(file, column, why));
}

void station_file_close(StationFile *file) {
    source_close(&file->source);
    layout_free(&file->layout);
    buffer_free(&file->first_field);
    buffer_free(&file->passed);
    buffer_free(&file->scratch);
}
