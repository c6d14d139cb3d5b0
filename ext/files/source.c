#include "files/source.h"

#include "base/memory.h"
#include "files/language.h"
#include "text/utf8.h"

enum { RAW_SIZE = 1 << 16, WINDOW_SIZE = 2 * LONGEST_LINE + 3 * RAW_SIZE };

static bool is_utf16(const Source *source) {
    return source->encoding == ENCODING_UTF16LE || source->encoding == ENCODING_UTF16BE;
}

// NULL for what may be a table.
static const char *foreign_kind(Span start) {
    static const struct {
        const char *mark, *kind;
    } kinds[] = {
        {"PK\x03\x04", "an archive inside another; unpack the outer one first"},
        {"\x1F\x8B", "an archive inside another; unpack the outer one first"},
        {"\x28\xB5\x2F\xFD", "a Zstandard file; unpack it first"},
        {"Rar!\x1A", "a RAR archive; unpack it first"},
        {"BZh9", "a bzip2 file; unpack it first"},
        {"\xFD"
         "7zXZ",
         "an xz file; unpack it first"},
        {"7z\xBC\xAF", "a 7-Zip archive; unpack it first"},
        {"\xD0\xCF\x11\xE0",
         "an old Excel workbook (xls), or one with a password; save it as plain xlsx or CSV"},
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
    enum { TAR_MARK_AT = 257 };
    if (start.length > TAR_MARK_AT && start.text[TAR_MARK_AT - 1] == '\0' &&
        span_starts_with(span_after(start, TAR_MARK_AT), "ustar"))
        return "a tar archive; unpack it first";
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
    const size_t wanted = RAW_SIZE - source->raw_length;
    size_t got = 0;
    if (!source->stream->read(source->stream, source->offset, source->raw + source->raw_length,
                              wanted, &got, why))
        return false;
    source->offset += got;
    source->raw_length += got;
    source->ended = got == 0;
    return true;
}

static uint32_t unit_at(const Source *source, size_t at) {
    const unsigned char *bytes = (const unsigned char *)source->raw + at;
    const size_t high = source->encoding == ENCODING_UTF16LE;
    return (uint32_t)bytes[high] << 8 | bytes[1 - high];
}

// Each decoder writes at *out, moves that on, and returns how many raw bytes it took.
static size_t decode_utf16(const Source *source, char **out) {
    size_t taken = 0;
    while (taken + (source->ended ? 2 : 4) <= source->raw_length) {
        const uint32_t unit = unit_at(source, taken);
        const uint32_t pair =
            taken + 4 <= source->raw_length ? utf16_pair(unit, unit_at(source, taken + 2)) : 0;
        *out += utf8_encode(pair ? pair : unit, *out);
        taken += pair ? 4 : 2;
    }
    return taken;
}

static size_t decode_page(const CodePage *page, Span bytes, char **out) {
    for (size_t at = 0, size; at < bytes.length; at += size) {
        size = 1;
        if ((unsigned char)bytes.text[at] < 0x80)
            *(*out)++ = bytes.text[at];
        else
            *out += utf8_encode(code_page_decode(page, span_after(bytes, at), &size), *out);
    }
    return bytes.length;
}

// Keeps each run of bytes that is UTF-8. Western text has an accent here and there, where other
// code pages have long runs of them.
static size_t decode_runs(Span bytes, bool is_western, char **out) {
    for (size_t at = 0, end; at < bytes.length; at = end) {
        const bool is_ascii = (unsigned char)bytes.text[at] < 0x80;
        for (end = at + 1;
             end < bytes.length && ((unsigned char)bytes.text[end] < 0x80) == is_ascii;)
            end++;
        if (is_ascii || utf8_valid_length(bytes.text + at, end - at) == end - at) {
            *out = (char *)memcpy(*out, bytes.text + at, end - at) + (end - at);
            continue;
        }
        for (int accents = 0; at < end; at++) {
            const unsigned char byte = (unsigned char)bytes.text[at];
            accents = byte == 0xA0 ? 0 : accents + 1; // a no-break space
            *out += utf8_encode(
                is_western && accents <= 3 ? code_page_decode_1252(byte) : UNDECODED, *out);
        }
    }
    return bytes.length;
}

// The raw bytes up to the last that is never part of a character: a digit, a comma, a line end.
static Span whole_characters(const Source *source) {
    size_t length = source->raw_length;
    while (!source->ended && length > 0 && (unsigned char)source->raw[length - 1] >= 0x40)
        length--;
    const bool is_all_one_word = length == 0 && source->raw_length == RAW_SIZE;
    return (Span){source->raw, is_all_one_word ? utf8_whole_length(source->raw, RAW_SIZE) : length};
}

static bool open_page(Source *source, Message *why) {
    return source->encoding < ENCODING_JAPANESE ||
           code_page_open(&source->page, source->encoding) ||
           message_set(why,
                       "is in code page %d, which this system cannot convert; save it as UTF-8",
                       (int)source->encoding);
}

// Moves the raw bytes to the end of the window, but for those that the next read will complete.
static bool decode_raw(Source *source, Message *why) {
    char *out = source->window + source->rest.length;
    const Span bytes = whole_characters(source);
    size_t taken = bytes.length;
    if (is_utf16(source)) {
        taken = decode_utf16(source, &out);
    } else if (!source->page.encoding && utf8_valid_length(bytes.text, taken) == taken) {
        out = (char *)memcpy(out, bytes.text, taken) + taken;
    } else {
        if (source->encoding == ENCODING_GUESS) {
            source->encoding = language_encoding(bytes);
            if (!open_page(source, why))
                return false;
        }
        taken = source->page.encoding
                    ? decode_page(&source->page, bytes, &out)
                    : decode_runs(bytes, source->encoding == ENCODING_WESTERN, &out);
    }
    source->raw_length -= taken;
    memmove(source->raw, source->raw + taken, source->raw_length);
    source->rest = span_between(source->window, out);
    return true;
}

bool source_fill(Source *source, Message *why) {
    if (source->ended || source->rest.length > LONGEST_LINE + 2)
        return true;
    source->rest.text = memmove(source->window, source->rest.text, source->rest.length);
    while (!source->ended && source->rest.length < 2 * LONGEST_LINE)
        if ((source->raw_length < RAW_SIZE && !read_raw(source, why)) || !decode_raw(source, why))
            return false;
    return true;
}

bool source_open(Source *source, const Input *input, Encoding encoding, Message *why) {
    source->is_sheet = input->sheet != NULL;
    source->encoding = source->is_sheet ? ENCODING_UTF8 : encoding;
    source->window = memory_resize(NULL, WINDOW_SIZE);
    source->raw = memory_resize(NULL, RAW_SIZE);
    if (!source->window || !source->raw)
        return message_no_memory(why);
    source->rest = (Span){source->window, 0};
    source->stream = input_open(input, why);
    if (!source->stream || !read_raw(source, why))
        return false;
    const Span start = {source->raw, source->raw_length};
    const char *kind = source->is_sheet ? NULL : foreign_kind(start);
    if (kind)
        return message_set(why, "is not a text table but %s", kind);
    if (span_starts_with(start, "\xEF\xBB\xBF") && encoding >= ENCODING_JAPANESE &&
        encoding != ENCODING_1252)
        source->encoding = ENCODING_UTF8; // the mark outweighs an option that is for a whole folder
    if (!choose_encoding(source, start, why) || !open_page(source, why) ||
        !source_fill(source, why))
        return false;
    while (span_starts_with(source->rest, "\xEF\xBB\xBF"))
        source->rest = span_after(source->rest, 3);
    return span_trim(source->rest).length > 0 || message_set(why, "is empty");
}

void source_close(Source *source) {
    stream_close_all(source->stream);
    code_page_close(&source->page);
    memory_free(source->window);
    memory_free(source->raw);
    *source = (Source){0};
}
