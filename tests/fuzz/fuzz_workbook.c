// A workbook's XML parts, with a NUL between them. They are put in a sound zip archive, since its
// checksums would stop nearly every change from reaching them.
#include <zlib.h>

#include "fuzz/station_file.h"

static void add_number(Buffer *out, size_t number, int size) {
    for (int i = 0; i < size; i++, number >>= 8)
        buffer_add(out, (Span){&(char){(char)number}, 1});
}

// What a local header and the directory's entry have in common.
static void add_sizes(Buffer *out, Span name, Span part) {
    add_number(out, 0, 10); // version, flags, method and time
    add_number(out, crc32(0, (const Bytef *)part.text, (uInt)part.length), 4);
    add_number(out, part.length, 4);
    add_number(out, part.length, 4);
    add_number(out, name.length, 4);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/t",
                                        "xl/f", "xl/s"};
    Buffer zip = {0}, directory = {0};
    Span rest = fuzz_text(data, size);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Span name = span_of(names[i]), part = {rest.text, strnlen(rest.text, rest.length)};
        rest = span_after(rest, part.length + (part.length < rest.length));
        buffer_add(&directory, span_of("PK\1\2  "));
        add_sizes(&directory, name, part);
        add_number(&directory, 0, 10); // comment, disk and attributes
        add_number(&directory, zip.length, 4);
        buffer_add(&directory, name);
        buffer_add(&zip, span_of("PK\3\4"));
        add_sizes(&zip, name, part);
        buffer_add(&zip, name);
        buffer_add(&zip, part);
    }
    const size_t start = zip.length;
    buffer_add(&zip, buffer_span(&directory));
    buffer_add(&zip, span_of("PK\5\6"));
    add_number(&zip, 0, 8); // disks and counts
    add_number(&zip, directory.length, 4);
    add_number(&zip, start, 6);
    FileOptions options;
    file_options_start(&options);
    read_bytes(buffer_span(&zip), &options);
    buffer_free(&zip);
    buffer_free(&directory);
    return 0;
}
