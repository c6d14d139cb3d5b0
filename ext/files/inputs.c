#include "files/inputs.h"

#include "base/memory.h"
#include "files/folder.h"
#include "files/sheet.h"
#include "files/system.h"
#include "files/unpack.h"
#include "text/utf8.h"

typedef struct {
    const FileOptions *options;
    Inputs *inputs;
    Input next;  // all but its name
    Buffer name; // of what is being looked into
    Message *why;
} Search;

// The bytes that are not UTF-8 in the names of old archives become question marks.
static void add_to_name(Buffer *name, Span part) {
    for (uint32_t code; part.length > 0;) {
        const size_t size = utf8_decode(part.text, part.length, &code);
        buffer_add(name, size && code ? (Span){part.text, size} : span_of("?"));
        part = span_after(part, size ? size : 1);
    }
}

// One block holds the name, the path and the sheet's name.
static bool add_input(Search *search, const SheetEntry *sheet) {
    Inputs *inputs = search->inputs;
    if (inputs->count == MOST_INPUTS)
        return message_set(search->why, "brings the files and sheets to more than the limit of %d",
                           MOST_INPUTS);
    Input *items = memory_grow(inputs->items, &inputs->capacity, inputs->count + 1, sizeof *items);
    if (!items)
        return message_no_memory(search->why);
    inputs->items = items;
    Buffer block = {0};
    buffer_add(&block, buffer_span(&search->name));
    if (sheet) {
        buffer_add(&block, span_of("["));
        add_to_name(&block, buffer_span(&sheet->name));
        buffer_add(&block, span_of("]"));
    }
    const size_t path_at = block.length + 1, sheet_at = path_at + strlen(search->next.path) + 1;
    buffer_add(&block, (Span){"", 1});
    buffer_add(&block, (Span){search->next.path, sheet_at - path_at});
    if (sheet)
        add_to_name(&block, buffer_span(&sheet->name));
    if (block.failed || search->name.failed) {
        buffer_free(&block);
        return message_no_memory(search->why);
    }
    Input *input = &items[inputs->count];
    *input = search->next;
    input->name = block.text;
    input->path = block.text + path_at;
    input->sheet = sheet ? block.text + sheet_at : NULL;
    input->sheet_part = sheet ? *sheet->part : (ZipMember){0};
    input->file_name_length = search->name.length;
    input->order = inputs->count++;
    return true;
}

// A name comes first, since sheets are often called after years.
static bool add_chosen_sheet(Search *search, const Workbook *book) {
    const char *wanted = search->options->sheet;
    int place = xml_number(span_of(wanted)) - 1;
    for (size_t i = 0; i < book->sheet_count; i++)
        if (span_matches(span_trim(buffer_span(&book->sheets[i].name)), wanted))
            place = (int)i;
    if (place >= 0 && (size_t)place < book->sheet_count && book->sheets[place].part)
        return add_input(search, &book->sheets[place]);
    message_set(search->why, "has no sheet of cells for sheet='%s'; its sheets are ", wanted);
    for (size_t i = 0; i < book->sheet_count; i++)
        message_list_item(search->why, i == 0, buffer_span(&book->sheets[i].name).text);
    return false;
}

static bool add_visible_sheets(Search *search, const Workbook *book) {
    const size_t before = search->inputs->count;
    Stream *stream = book->zip->stream;
    uint64_t left = stream->allowance;
    for (size_t i = 0; i < book->sheet_count; i++) {
        const SheetEntry *sheet = &book->sheets[i];
        if (!sheet->part || sheet->is_hidden)
            continue;
        if (sheet->part->size > left)
            return stream_refuse_size(search->why);
        left -= sheet->part->size;
        bool has_cells;
        if (!sheet_has_cells(stream, sheet->part, &has_cells, search->why) ||
            (has_cells && !add_input(search, sheet)))
            return false;
    }
    return search->inputs->count > before ||
           message_set(search->why,
                       "is a workbook whose sheets are empty or hidden; sheet= reads a hidden one");
}

// NULL for an archive that is not some program's document.
static const char *document_kind(const Zip *zip) {
    if (zip_find(zip, "xl/workbook.bin"))
        return "a binary Excel workbook (xlsb); save it as xlsx or CSV";
    if (zip_find(zip, "mimetype") && zip_find(zip, "content.xml"))
        return "an OpenDocument file (ods); save it as xlsx or CSV";
    if (zip_find(zip, "Index/Document.iwa"))
        return "a Numbers document; export it as xlsx or CSV";
    return zip_find(zip, "[Content_Types].xml") ? "an Office document that is not a workbook"
                                                : NULL;
}

static bool starts_with(Stream *stream, const char *mark, bool *found, Message *why) {
    char start[4];
    size_t got = 0;
    const bool ok = stream->read(stream, 0, start, strlen(mark), &got, why);
    *found = ok && span_starts_with((Span){start, got}, mark);
    return ok;
}

static bool add_workbook(Search *search, const Zip *zip) {
    Workbook book = {0};
    const bool ok = workbook_read(&book, zip, search->why) &&
                    (search->options->sheet[0] ? add_chosen_sheet(search, &book)
                                               : add_visible_sheets(search, &book));
    workbook_free(&book);
    return ok;
}

// Adds a plain file or a workbook's sheets. Any other zip archive is left in `zip`, for the caller.
static bool add_unless_archive(Search *search, Stream *stream, Zip *zip, bool *is_archive) {
    bool is_zip = false, is_empty_zip = false;
    *is_archive = false;
    if (!stream || !starts_with(stream, "PK\3\4", &is_zip, search->why) ||
        !starts_with(stream, "PK\5\6", &is_empty_zip, search->why))
        return false;
    if (!is_zip && !is_empty_zip)
        return add_input(search, NULL);
    if (!zip_read(zip, stream, search->why))
        return false;
    if (workbook_is_in(zip))
        return add_workbook(search, zip);
    const char *kind = document_kind(zip);
    *is_archive = !kind;
    return !kind || message_set(search->why, "is not a text table but %s", kind);
}

static bool add_member(Search *search, Stream *archive, const ZipEntry *entry) {
    const size_t stem = search->name.length;
    buffer_add(&search->name, span_of("/"));
    add_to_name(&search->name, entry->name);
    search->next.is_member = true;
    search->next.member = entry->member;
    Stream *stream = zip_open(archive, &entry->member, search->why);
    Zip zip = {0};
    bool is_archive;
    const bool ok =
        add_unless_archive(search, stream, &zip, &is_archive) &&
        (!is_archive ||
         message_set(search->why, "is an archive inside another; unpack the outer one first"));
    zip_free(&zip);
    stream_close(stream);
    if (ok && !search->name.failed)
        search->name.text[search->name.length = stem] = '\0';
    return ok;
}

static bool add_members(Search *search, const Zip *zip) {
    const Span wanted = span_of(search->options->member);
    const size_t before = search->inputs->count;
    uint64_t left = zip->stream->allowance;
    for (size_t i = 0; i < zip->count; i++) {
        const ZipEntry *entry = &zip->entries[i];
        const bool is_wanted = wanted.length == 0 || name_matches(entry->name, wanted, true) ||
                               name_matches(name_of_path(entry->name), wanted, true);
        if (!is_wanted || !name_may_be_data(entry->name))
            continue;
        if (entry->member.size > left)
            return stream_refuse_size(search->why);
        left -= entry->member.size;
        if (!add_member(search, zip->stream, entry))
            return false;
    }
    if (search->inputs->count > before)
        return true;
    return wanted.length > 0
               ? message_set(search->why, "has no file that matches member='%s'", wanted.text)
               : message_set(search->why, "is a zip archive with no files of data");
}

static bool add_file(const char *path, const FileOptions *options, Inputs *inputs, Message *why) {
    Search search = {options, inputs, {.path = path}, .why = why};
    add_to_name(&search.name, span_of(path));
    Stream *stream = system_open(path, why);
    Zip zip = {0};
    bool is_archive;
    const bool ok = add_unless_archive(&search, stream, &zip, &is_archive) &&
                    (!is_archive || add_members(&search, &zip));
    if (!ok)
        message_prefix(why, "'%s' ", buffer_span(&search.name).text);
    if (!ok && search.name.failed)
        message_no_memory(why);
    zip_free(&zip);
    stream_close(stream);
    buffer_free(&search.name);
    return ok;
}

static bool comes_before(const Input *left, const Input *right) {
    const size_t a = left->file_name_length, b = right->file_name_length;
    const int order = memcmp(left->name, right->name, a < b ? a : b);
    return order ? order < 0 : a != b ? a < b : left->order < right->order;
}

// Shell's sort.
static void put_in_order(Inputs *inputs) {
    Input *items = inputs->items;
    for (size_t gap = inputs->count; gap > 1;) {
        gap = gap / 3 + 1;
        for (size_t i = gap; i < inputs->count; i++) {
            const Input moved = items[i];
            size_t at = i;
            for (; at >= gap && comes_before(&moved, &items[at - gap]); at -= gap)
                items[at] = items[at - gap];
            items[at] = moved;
        }
    }
}

bool inputs_of_file(const char *path, const FileOptions *options, Inputs *inputs, Message *why) {
    const bool ok = add_file(path, options, inputs, why);
    if (ok)
        put_in_order(inputs);
    return ok;
}

bool inputs_find(const char *source, const FileOptions *options, Inputs *inputs, Message *why) {
    Buffer paths = {0};
    bool ok =
        folder_expand(source, MOST_INPUTS, &paths, why) || message_prefix(why, "'%s' ", source);
    for (size_t at = 0; at < paths.length && ok; at += strlen(paths.text + at) + 1)
        ok = add_file(paths.text + at, options, inputs, why);
    buffer_free(&paths);
    if (ok)
        put_in_order(inputs);
    return ok;
}

void inputs_free(Inputs *inputs) {
    for (size_t i = 0; i < inputs->count; i++)
        memory_free(inputs->items[i].name);
    memory_free(inputs->items);
    *inputs = (Inputs){0};
}

// The child; or, if it could not be opened, NULL, and the parent is closed.
static Stream *stack(Stream *parent, Stream *child) {
    if (!child)
        stream_close_all(parent);
    return child;
}

Stream *input_open(const Input *input, Message *why) {
    Stream *stream = system_open(input->path, why);
    if (stream && input->is_member)
        stream = stack(stream, zip_open(stream, &input->member, why));
    if (stream && input->sheet)
        return stack(stream, sheet_open(stream, &input->sheet_part, why));
    bool is_gzip = false;
    if (stream && !starts_with(stream, "\x1F\x8B", &is_gzip, why))
        return stack(stream, NULL);
    return is_gzip ? stack(stream, unpack_open(stream, (Packed){PACKED_GZIP}, why)) : stream;
}
