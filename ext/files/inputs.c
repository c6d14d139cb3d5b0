// Looks into folders, archives and workbooks for the tables that they hold.
#include "files/inputs.h"

#include "base/memory.h"
#include "files/folder.h"
#include "files/format_signs.h"
#include "files/xlsx_sheet.h"
#include "text/utf8.h"

typedef struct {
    const FileOptions *options;
    Inputs *inputs;
    const char *path;
    const ZipMember *member; // that is being looked into; NULL for the file itself
    Buffer name;             // of the file or that member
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
static bool name_input(const Search *search, const SheetEntry *sheet, Input *input) {
    Buffer block = {0};
    buffer_add(&block, buffer_span(&search->name));
    if (sheet) {
        buffer_add(&block, span_of("["));
        add_to_name(&block, buffer_span(&sheet->name));
        buffer_add(&block, span_of("]"));
    }
    buffer_add_item(&block, span_of(""));
    const size_t path_at = block.length;
    buffer_add_item(&block, span_of(search->path));
    const size_t sheet_at = block.length;
    if (sheet)
        add_to_name(&block, buffer_span(&sheet->name));
    if (block.failed || search->name.failed) {
        buffer_free(&block);
        return false;
    }
    input->name = block.text;
    input->path = block.text + path_at;
    input->sheet = sheet ? block.text + sheet_at : NULL;
    return true;
}

static bool add_input(Search *search, const SheetEntry *sheet, Problem *why) {
    Inputs *inputs = search->inputs;
    if (inputs->count == MOST_INPUTS)
        return problem_set(why, "brings the files and sheets to more than the limit of %d",
                           MOST_INPUTS);
    Input *items = memory_grow(inputs->items, &inputs->capacity, inputs->count + 1, sizeof *items);
    if (!items)
        return problem_no_memory(why);
    inputs->items = items;
    Input input = {.is_member = search->member != NULL,
                   .file_name_length = search->name.length,
                   .order = inputs->count,
                   .archive = inputs->archive};
    if (search->member)
        input.member = *search->member;
    if (sheet)
        input.sheet_part = *sheet->part;
    if (!name_input(search, sheet, &input))
        return problem_no_memory(why);
    items[inputs->count++] = input;
    return true;
}

// A name comes before a number, since sheets are often called after years.
static bool add_chosen_sheet(Search *search, const Workbook *book, Problem *why) {
    const char *wanted = search->options->sheet;
    int place = xml_number(span_of(wanted)) - 1;
    for (size_t i = 0; i < book->sheet_count; i++)
        if (span_matches(span_trim(buffer_span(&book->sheets[i].name)), wanted))
            place = (int)i;
    if (place >= 0 && (size_t)place < book->sheet_count && book->sheets[place].part)
        return add_input(search, &book->sheets[place], why);
    problem_clear(why);
    problem_advise(why, "has no sheet of cells for ", advice_text("sheet", span_of(wanted)));
    problem_append(why, "; its sheets are ");
    for (size_t i = 0; i < book->sheet_count; i++)
        message_list_item(&why->words, i == 0, buffer_span(&book->sheets[i].name).text);
    return false;
}

// Takes a member's size from what may still be unpacked.
static bool spend(uint64_t *allowance, const ZipMember *member, Problem *why) {
    if (member->size > *allowance)
        return stream_refuse_size(problem_plain(why));
    *allowance -= member->size;
    return true;
}

static bool add_visible_sheets(Search *search, const Workbook *book, Problem *why) {
    const size_t before = search->inputs->count;
    Stream *stream = book->zip->stream;
    uint64_t allowance = stream->allowance;
    for (size_t i = 0; i < book->sheet_count; i++) {
        const SheetEntry *sheet = &book->sheets[i];
        bool has_cells = false;
        if (!sheet->part || sheet->is_hidden)
            continue;
        if (!spend(&allowance, sheet->part, why) ||
            !xlsx_sheet_has_cells(stream, sheet->part, &has_cells, problem_plain(why)))
            return false;
        if (has_cells && !add_input(search, sheet, why))
            return false;
    }
    if (search->inputs->count > before)
        return true;
    problem_set(why, "is a workbook whose sheets are empty or hidden");
    problem_advise(why, "; ", advice_name("sheet"));
    return problem_append(why, " reads a hidden one");
}

static bool add_sheets(Search *search, Problem *why) {
    const Workbook *book =
        archive_open_workbook(search->inputs->archive, search->member, problem_plain(why));
    if (!book)
        return false;
    return search->options->sheet[0] ? add_chosen_sheet(search, book, why)
                                     : add_visible_sheets(search, book, why);
}

// Adds a plain file or a workbook's sheets. Any other zip archive is left in `zip`, for the caller.
static bool add_unless_archive(Search *search, Stream *stream, Zip *zip, bool *is_archive,
                               Problem *why) {
    Packaging packaging = PACKAGING_NONE;
    *is_archive = false;
    if (!stream || !signs_of_packaging(stream, &packaging, problem_plain(why)))
        return false;
    if (packaging != PACKAGING_ZIP)
        return add_input(search, NULL, why);
    if (!zip_read(zip, stream, problem_plain(why)))
        return false;
    if (workbook_is_in(zip))
        return add_sheets(search, why);
    *is_archive = signs_allow_archive(zip, problem_plain(why));
    return *is_archive;
}

static bool add_member(Search *search, Stream *archive, const ZipEntry *entry, Problem *why) {
    const size_t archive_name_length = search->name.length;
    buffer_add(&search->name, span_of("/"));
    add_to_name(&search->name, entry->name);
    search->member = &entry->member;
    Stream *stream = zip_open(archive, &entry->member, problem_plain(why));
    Zip zip = {0};
    bool is_archive;
    const bool ok = add_unless_archive(search, stream, &zip, &is_archive, why);
    zip_free(&zip);
    stream_close(stream);
    if (!ok)
        return false;
    if (is_archive)
        return problem_set(why, "is an archive inside another; unpack the outer one first");
    buffer_cut(&search->name, archive_name_length);
    return true;
}

static bool add_members(Search *search, const Zip *zip, Problem *why) {
    const Span wanted = span_of(search->options->member);
    const size_t before = search->inputs->count;
    uint64_t allowance = zip->stream->allowance;
    for (size_t i = 0; i < zip->count; i++) {
        const ZipEntry *entry = &zip->entries[i];
        const bool is_wanted = wanted.length == 0 || name_matches(entry->name, wanted, true) ||
                               name_matches(name_of_path(entry->name), wanted, true);
        if (!is_wanted || !name_may_be_data(entry->name))
            continue;
        if (!spend(&allowance, &entry->member, why) || !add_member(search, zip->stream, entry, why))
            return false;
    }
    if (search->inputs->count > before)
        return true;
    if (wanted.length == 0)
        return problem_set(why, "is a zip archive with no files of data");
    problem_clear(why);
    return problem_advise(why, "has no file that matches ", advice_text("member", wanted));
}

static bool add_file(const char *path, const FileOptions *options, Inputs *inputs, Problem *why) {
    if (!inputs->archive)
        inputs->archive = memory_array(1, sizeof *inputs->archive);
    if (!inputs->archive)
        return problem_no_memory(why);
    Search search = {.options = options, .inputs = inputs, .path = path};
    add_to_name(&search.name, span_of(path));
    Stream *stream = archive_open(inputs->archive, path, problem_plain(why));
    Zip zip = {0};
    bool is_archive;
    bool ok = add_unless_archive(&search, stream, &zip, &is_archive, why);
    if (ok && is_archive)
        ok = add_members(&search, &zip, why);
    if (!ok && search.name.failed)
        problem_no_memory(why);
    else if (!ok)
        problem_prefix(why, "'%s' ", buffer_span(&search.name).text);
    if (!zip.stream) // A plain file is opened afresh for each reading, since it may have grown.
        archive_close(inputs->archive);
    zip_free(&zip);
    buffer_free(&search.name);
    return ok;
}

static bool comes_before(const Input *left, const Input *right) {
    const size_t a = left->file_name_length, b = right->file_name_length;
    const int order = memcmp(left->name, right->name, a < b ? a : b);
    if (order != 0)
        return order < 0;
    return a != b ? a < b : left->order < right->order;
}

// This is Shell's sort, since the C library's may allocate behind the host's back.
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

bool inputs_of_file(const char *path, const FileOptions *options, Inputs *inputs, Problem *why) {
    const bool ok = add_file(path, options, inputs, why);
    if (ok)
        put_in_order(inputs);
    return ok;
}

bool inputs_find(const char *source, const FileOptions *options, Inputs *inputs, Problem *why) {
    Buffer paths = {0};
    bool ok = folder_expand(source, MOST_INPUTS, &paths, problem_plain(why));
    if (!ok)
        problem_prefix(why, "'%s' ", source);
    for (const char *path = buffer_first_item(&paths); path && ok;
         path = buffer_next_item(&paths, path))
        ok = add_file(path, options, inputs, why);
    buffer_free(&paths);
    if (ok)
        put_in_order(inputs);
    return ok;
}

void inputs_free(Inputs *inputs) {
    for (size_t i = 0; i < inputs->count; i++)
        memory_free(inputs->items[i].name);
    memory_free(inputs->items);
    if (inputs->archive)
        archive_close(inputs->archive);
    memory_free(inputs->archive);
    *inputs = (Inputs){0};
}
