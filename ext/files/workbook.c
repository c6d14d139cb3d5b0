// Reads the parts of an xlsx workbook that all its sheets share.
#include "files/workbook.h"

#include "base/memory.h"

enum {
    LARGEST_STRINGS = 128 << 20,
    MOST_RELATIONS = 10 * MOST_SHEETS, // a workbook has a few besides one for each sheet
    MOST_STYLES = 1 << 20,
    FORMAT_NUMBERS = 1 << 16,
    BUILT_IN_FORMATS = 164
};

static const char workbook_part[] = "xl/workbook.xml";

bool workbook_is_in(const Zip *zip) {
    return zip_find(zip, workbook_part) != NULL;
}

static void add_sheet(Workbook *book, Xml *xml) {
    if (book->sheet_count == MOST_SHEETS) {
        xml_refuse(xml, "has more sheets than the limit of %d", MOST_SHEETS);
        return;
    }
    SheetEntry *grown =
        memory_grow(book->sheets, &book->sheet_capacity, book->sheet_count + 1, sizeof *grown);
    if (!grown) {
        xml_no_memory(xml);
        return;
    }
    book->sheets = grown;
    SheetEntry *sheet = &book->sheets[book->sheet_count++];
    const Span state = xml_attribute(xml, "state");
    *sheet = (SheetEntry){.is_hidden = state.length > 0 && !span_matches(state, "visible")};
    xml_add_unescaped(&sheet->name, xml_attribute(xml, "name"));
    buffer_add(&sheet->relation, xml_attribute(xml, "id"));
    sheet->relation_hash = span_hash(buffer_span(&sheet->relation));
    if (sheet->name.failed || sheet->relation.failed)
        xml_no_memory(xml);
}

static bool read_sheets(Workbook *book, Message *why) {
    Xml xml;
    xml_open(&xml, book->zip->stream, zip_find(book->zip, workbook_part));
    while (xml_next(&xml)) {
        const Span is_1904 = xml_attribute(&xml, "date1904");
        if (span_matches(is_1904, "1") || span_matches(is_1904, "true"))
            book->epoch = EPOCH_1904;
        if (span_matches(xml_attribute(&xml, "appName"), "Calc") && book->epoch == EPOCH_EXCEL)
            book->epoch = EPOCH_CALENDAR;
        if (xml_opens(&xml, "sheet"))
            add_sheet(book, &xml);
    }
    return xml_close(&xml, why);
}

// Whether the tag relates the workbook to a part of this type, which is the end of a long address.
static bool relates(const Xml *xml, const char *type) {
    const Span address = xml_attribute(xml, "Type");
    return address.length >= strlen(type) &&
           span_matches(span_after(address, address.length - strlen(type)), type);
}

static const ZipMember *find_target(const Workbook *book, Xml *xml) {
    const Span target = xml_attribute(xml, "Target");
    const bool from_top = span_first(target) == '/';
    char name[256];
    format_text(name, sizeof name, "%s%.*s", from_top ? "" : "xl/", (int)target.length - from_top,
                target.text + from_top);
    return zip_find(book->zip, name);
}

static bool read_relations(Workbook *book, Message *why) {
    Xml xml;
    xml_open(&xml, book->zip->stream, zip_find(book->zip, "xl/_rels/workbook.xml.rels"));
    for (int count = 0; xml_next(&xml); count++) {
        if (count > MOST_RELATIONS)
            xml_damaged(&xml);
        if (relates(&xml, "/sharedStrings"))
            book->strings_part = find_target(book, &xml);
        if (relates(&xml, "/styles"))
            book->styles_part = find_target(book, &xml);
        if (!relates(&xml, "/worksheet"))
            continue;
        const Span relation = xml_attribute(&xml, "Id");
        const ZipMember *part = find_target(book, &xml);
        const uint64_t hash = span_hash(relation);
        for (size_t i = 0; i < book->sheet_count; i++)
            if (book->sheets[i].relation_hash == hash &&
                span_equal(relation, buffer_span(&book->sheets[i].relation)))
                book->sheets[i].part = part;
        if (!part)
            xml_damaged(&xml);
    }
    return xml_close(&xml, why);
}

bool workbook_read(Workbook *book, const Zip *zip, Message *why) {
    book->zip = zip;
    return read_sheets(book, why) && read_relations(book, why);
}

void workbook_add_string(Xml *xml, const char *element, Buffer *out) {
    bool is_phonetic = false; // how Japanese text is spoken, which is not shown
    while (xml_next_in(xml, element)) {
        if (span_equal(xml->name, span_of("rPh")))
            is_phonetic = !xml->closes;
        if (xml_opens(xml, "t") && !is_phonetic)
            xml_add_content(xml, out);
    }
}

static bool read_strings(Workbook *book, Message *why) {
    Xml xml;
    Buffer text = {0};
    xml_open(&xml, book->zip->stream, book->strings_part);
    while (xml_next(&xml)) {
        if (!xml_opens(&xml, "si"))
            continue;
        uint32_t *starts = memory_grow(book->string_starts, &book->string_capacity,
                                       book->string_count + 1, sizeof *starts);
        if (starts) {
            book->string_starts = starts;
            starts[book->string_count++] = (uint32_t)book->strings.length;
        }
        buffer_clear(&text);
        workbook_add_string(&xml, "si", &text);
        buffer_add(&book->strings, (Span){buffer_span(&text).text, text.length + 1});
        if (!starts || book->strings.failed)
            xml_no_memory(&xml);
        else if (book->strings.length + book->string_count * sizeof *starts > LARGEST_STRINGS)
            xml_refuse(&xml, "has more text than the limit of %d MiB", LARGEST_STRINGS >> 20);
    }
    buffer_free(&text);
    return xml_close(&xml, why);
}

// Section 18.8.30. Those from 27 to 36 and from 50 on are the East Asian and Thai ones.
static Shown built_in_format(int number) {
    if (number == 22 || number == 77)
        return SHOWN_DATE_TIME;
    if (number == 46 || number == 79)
        return SHOWN_DURATION;
    if ((number >= 18 && number <= 21) || number == 32 || number == 33 || number == 45 ||
        number == 47 || (number >= 75 && number <= 80))
        return SHOWN_TIME;
    const bool is_date = (number >= 14 && number <= 17) || (number >= 27 && number <= 36) ||
                         (number >= 50 && number <= 58) || (number >= 71 && number <= 81);
    return is_date ? SHOWN_DATE : SHOWN_NUMBER;
}

// Whether the code starts with [h], [mm] or the like, which count elapsed time.
static bool is_elapsed_time(const char *code) {
    const size_t letters = *code == '[' ? strspn(code + 1, "hHmMsS") : 0;
    return letters > 0 && code[1 + letters] == ']';
}

// What is in quotes or brackets, or follows \, _ or *, is not a code. This goes to its last byte.
static const char *skip_literal(const char *code) {
    if (*code == '"')
        return code + 1 + strcspn(code + 1, "\"");
    if (*code == '[')
        return code + strcspn(code, "]");
    return is_one_of(*code, "\\_*") ? code + 1 : code;
}

// Section 18.8.31.
static Shown custom_format(const char *code) {
    bool date = false, time = false, month_or_minute = false, digits = false;
    for (; *code && *code != ';'; code++) {
        const char c = to_lower(*code);
        if (is_elapsed_time(code))
            return SHOWN_DURATION;
        code = skip_literal(code);
        if (!*code)
            break;
        date |= c == 'y' || c == 'd';
        time |= c == 'h' || c == 's';
        month_or_minute |= c == 'm';
        digits |= (c == '0' || c == '#') && !time; // After seconds they are its decimals.
    }
    if (digits || !(date || time || month_or_minute))
        return SHOWN_NUMBER;
    if (!time)
        return SHOWN_DATE;
    return date ? SHOWN_DATE_TIME : SHOWN_TIME;
}

static bool read_styles(Workbook *book, Message *why) {
    char *formats = memory_array(FORMAT_NUMBERS, 1);
    if (!formats)
        return message_no_memory(why);
    for (int i = 0; i < BUILT_IN_FORMATS; i++) // the others start as SHOWN_NUMBER
        formats[i] = (char)built_in_format(i);
    Xml xml;
    Buffer code = {0};
    xml_open(&xml, book->zip->stream, book->styles_part);
    for (bool of_cells = false; xml_next(&xml);) {
        const int number = xml_number(xml_attribute(&xml, "numFmtId"));
        const bool is_known = number >= 0 && number < FORMAT_NUMBERS;
        if (span_equal(xml.name, span_of("cellXfs")))
            of_cells = !xml.closes;
        if (xml_opens(&xml, "numFmt") && is_known) {
            buffer_clear(&code);
            xml_add_unescaped(&code, xml_attribute(&xml, "formatCode"));
            formats[number] = (char)custom_format(buffer_span(&code).text);
        }
        if (xml_opens(&xml, "xf") && of_cells && book->styles.length < MOST_STYLES)
            buffer_add(&book->styles, (Span){&formats[is_known ? number : 0], 1});
        if (code.failed || book->styles.failed)
            xml_no_memory(&xml);
    }
    buffer_free(&code);
    memory_free(formats);
    return xml_close(&xml, why);
}

bool workbook_read_shared(Workbook *book, Message *why) {
    Message *failure = &book->shared_failure;
    if (!book->has_read_shared) {
        book->has_read_shared = true;
        if (book->strings_part)
            (void)read_strings(book, failure);
        if (book->styles_part && !failure->text[0])
            (void)read_styles(book, failure);
    }
    if (failure->text[0])
        *why = *failure;
    return !failure->text[0];
}

bool workbook_string(const Workbook *book, int number, Span *text) {
    if (number < 0 || (size_t)number >= book->string_count)
        return false;
    *text = span_trim(span_of(book->strings.text + book->string_starts[number]));
    return true;
}

void workbook_free(Workbook *book) {
    for (size_t i = 0; i < book->sheet_count; i++) {
        buffer_free(&book->sheets[i].name);
        buffer_free(&book->sheets[i].relation);
    }
    memory_free(book->sheets);
    buffer_free(&book->strings);
    memory_free(book->string_starts);
    buffer_free(&book->styles);
    *book = (Workbook){0};
}
