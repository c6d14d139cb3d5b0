#include "files/source.h"

#include "base/memory.h"
#include "files/system.h"
#include "text/utf8.h"

enum { RAW_SIZE = 1 << 16, WINDOW_SIZE = 2 * LONGEST_LINE + 2 * RAW_SIZE };

static bool is_utf16(const Source *source) {
    return source->encoding == ENCODING_UTF16LE || source->encoding == ENCODING_UTF16BE;
}

static bool holds(Span text, const char *part) {
    for (; text.length > 0; text = span_after(text, 1))
        if (span_starts_with(text, part))
            return true;
    return false;
}

// NULL for what may be a table.
static const char *foreign_kind(Span start) {
    static const struct {
        const char *mark, *kind;
    } kinds[] = {
        {"PK\x03\x04", "a zip archive; unpack it first"},
        {"PK\x05\x06", "an empty zip archive"},
        {"\x1F\x8B", "a gzip file; unpack it first"},
        {"BZh9", "a bzip2 file; unpack it first"},
        {"\xFD"
         "7zXZ",
         "an xz file; unpack it first"},
        {"7z\xBC\xAF", "a 7-Zip archive; unpack it first"},
        {"\xD0\xCF\x11\xE0", "an old Excel workbook (xls); save the sheet as CSV"},
        {"SQLite format 3", "a SQLite database; ATTACH it instead"},
        {"%PDF-", "a PDF document"},
        {"CDF\x01", "a NetCDF file"},
        {"\x89HDF", "an HDF5 or NetCDF file"},
        {"<!DOCTYPE", "a web page; the download may have failed"},
        {"<!doctype", "a web page; the download may have failed"},
        {"<html", "a web page; the download may have failed"},
        {"<?xml", "XML"},
        {"{\"", "JSON; read it with json_each()"},
        {"[{", "JSON; read it with json_each()"},
    };
    if (span_starts_with(start, kinds[0].mark) &&
        (holds(start, "xl/work") || holds(start, "[Content_Types]")))
        return "an Excel workbook (xlsx); save the sheet as CSV";
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (span_starts_with(start, kinds[i].mark))
            return kinds[i].kind;
    return NULL;
}

// Without a byte-order mark, UTF-16 shows in the zero half of each digit and Latin letter.
static bool choose_encoding(Source *source, Span start, Message *why) {
    size_t zeros[2] = {0, 0}, controls = 0;
    for (size_t i = 0; i < start.length; i++) {
        zeros[i % 2] += start.text[i] == '\0';
        controls += (unsigned char)start.text[i] < '\t';
    }
    const bool marked = span_starts_with(start, "\xFF\xFE") || span_starts_with(start, "\xFE\xFF");
    const bool big = marked ? start.text[0] == '\xFE' : zeros[0] > zeros[1];
    if (zeros[big] * 4 > start.length && zeros[!big] * 4 > start.length)
        return message_set(why, "is binary, or UTF-32; save it as UTF-8 text");
    const bool wide = marked || (zeros[!big] * 4 > start.length && zeros[big] * 8 < zeros[!big]);
    if (source->encoding == ENCODING_UTF16 || (source->encoding == ENCODING_GUESS && wide))
        source->encoding = big ? ENCODING_UTF16BE : ENCODING_UTF16LE;
    if (!is_utf16(source) && wide)
        return message_set(why, "is UTF-16, not what encoding= says");
    return is_utf16(source) || controls * 100 <= start.length ||
           message_set(why, "is a binary file, not text");
}

static bool read_raw(Source *source, Message *why) {
    size_t got;
    if (!system_read(source->descriptor, source->raw + source->raw_length,
                     RAW_SIZE - source->raw_length, &got, why))
        return false;
    source->raw_length += got;
    source->ended = got == 0;
    return true;
}

static uint32_t unit_at(const Source *source, size_t at) {
    const size_t high = source->encoding == ENCODING_UTF16LE;
    return (uint32_t)source->raw[at + high] << 8 | source->raw[at + 1 - high];
}

// Moves the raw bytes to the end of the window, but for half a character.
static void decode_raw(Source *source) {
    char *out = source->window + source->rest.length;
    size_t taken = 0;
    if (!is_utf16(source)) {
        taken = source->raw_length;
        out = (char *)memcpy(out, source->raw, taken) + taken;
    }
    while (taken + (source->ended ? 2 : 4) <= source->raw_length) {
        const uint32_t unit = unit_at(source, taken);
        const uint32_t pair =
            taken + 4 <= source->raw_length ? utf16_pair(unit, unit_at(source, taken + 2)) : 0;
        out += utf8_encode(pair ? pair : unit, out);
        taken += pair ? 4 : 2;
    }
    source->raw_length -= taken;
    memmove(source->raw, source->raw + taken, source->raw_length);
    source->rest = span_between(source->window, out);
}

bool source_fill(Source *source, Message *why) {
    if (source->ended || source->rest.length > LONGEST_LINE + 2)
        return true;
    source->rest.text = memmove(source->window, source->rest.text, source->rest.length);
    while (!source->ended && source->rest.length < 2 * LONGEST_LINE) {
        if (source->raw_length < RAW_SIZE && !read_raw(source, why))
            return false;
        decode_raw(source);
    }
    return true;
}

bool source_open(Source *source, const char *path, Encoding encoding, Message *why) {
    source->encoding = encoding;
    source->window = memory_resize(NULL, WINDOW_SIZE);
    source->raw = memory_resize(NULL, RAW_SIZE);
    if (!source->window || !source->raw)
        return message_no_memory(why);
    source->rest = (Span){source->window, 0};
    source->is_open = system_open(path, &source->descriptor, why);
    if (!source->is_open || !read_raw(source, why))
        return false;
    const Span start = {(const char *)source->raw, source->raw_length};
    const char *kind = foreign_kind(start);
    if (kind)
        return message_set(why, "is not a text table but %s", kind);
    if (!choose_encoding(source, start, why) || !source_fill(source, why))
        return false;
    while (span_starts_with(source->rest, "\xEF\xBB\xBF"))
        source->rest = span_after(source->rest, 3);
    return span_trim(source->rest).length > 0 || message_set(why, "is empty");
}

void source_close(Source *source) {
    if (source->is_open)
        system_close(source->descriptor);
    memory_free(source->window);
    memory_free(source->raw);
    *source = (Source){0};
}
