// Finds the encoding of a text, and turns the text into UTF-8.
#include "files/decoder.h"

#include "base/memory.h"
#include "files/language.h"
#include "files/record.h"
#include "text/utf8.h"

enum {
    RAW_SIZE = 1 << 16,
    // The window is filled to twice the longest line, and a raw byte may decode to three.
    WINDOW_SIZE = 2 * LONGEST_LINE + 3 * RAW_SIZE,
    // Western words have no more accents in a row than this, where other scripts have long runs.
    LONGEST_ACCENT_RUN = 3,
    NO_BREAK_SPACE = 0xA0
};

// Shares of the first bytes. In UTF-16 nearly half are zeros, all on the odd or the even places.
static const double many_zeros = 0.25, most_stray_zeros = 0.125, most_controls = 0.01;

static bool is_utf16(const Decoder *decoder) {
    return decoder->encoding == ENCODING_UTF16LE || decoder->encoding == ENCODING_UTF16BE;
}

// Without a byte-order mark, UTF-16 shows in the zero half of each digit and Latin letter.
static bool choose_encoding(Decoder *decoder, Span start, Problem *why) {
    double zeros[2] = {0, 0}; // on the even places, and on the odd
    double controls = 0;
    for (size_t i = 0; i < start.length; i++) {
        if ((unsigned char)start.text[i] < '\t') {
            zeros[i % 2] += start.text[i] == '\0';
            controls++;
        }
    }
    const double length = (double)start.length;
    if (zeros[0] > many_zeros * length && zeros[1] > many_zeros * length)
        return problem_set(why, "is binary, or UTF-32; save it as UTF-8 text");
    const bool is_marked =
        span_starts_with(start, "\xFF\xFE") || span_starts_with(start, "\xFE\xFF");
    const bool is_big_endian = is_marked ? start.text[0] == '\xFE' : zeros[0] > zeros[1];
    const double high_zeros = zeros[is_big_endian ? 0 : 1],
                 low_zeros = zeros[is_big_endian ? 1 : 0];
    const bool is_wide = is_marked || (high_zeros > many_zeros * length &&
                                       low_zeros < most_stray_zeros * high_zeros);
    if (decoder->encoding == ENCODING_UTF16 || (decoder->encoding == ENCODING_GUESS && is_wide))
        decoder->encoding = is_big_endian ? ENCODING_UTF16BE : ENCODING_UTF16LE;
    if (is_utf16(decoder))
        return true;
    if (is_wide) {
        problem_set(why, "is UTF-16");
        problem_advise(why, ", not what ", advice_name("encoding"));
        return problem_append(why, " says");
    }
    return controls <= most_controls * length || problem_set(why, "is a binary file, not text");
}

static bool read_raw(Decoder *decoder, Message *why) {
    const size_t wanted = RAW_SIZE - decoder->raw_length;
    size_t got = 0;
    if (!decoder->stream->read(decoder->stream, decoder->offset, decoder->raw + decoder->raw_length,
                               wanted, &got, why))
        return false;
    decoder->offset += got;
    decoder->raw_length += got;
    decoder->ended = got == 0;
    return true;
}

static uint32_t unit_at(const Decoder *decoder, size_t at) {
    const unsigned char *bytes = (const unsigned char *)decoder->raw + at;
    const size_t high = decoder->encoding == ENCODING_UTF16LE;
    return (uint32_t)bytes[high] << 8 | bytes[1 - high];
}

// Each of these three writes at *out, moves that on, and returns how many raw bytes it took.
static size_t decode_utf16(const Decoder *decoder, char **out) {
    size_t taken = 0;
    while (taken + (decoder->ended ? 2 : 4) <= decoder->raw_length) {
        const uint32_t unit = unit_at(decoder, taken);
        const uint32_t pair =
            taken + 4 <= decoder->raw_length ? utf16_pair(unit, unit_at(decoder, taken + 2)) : 0;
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

// Keeps each run of bytes that is UTF-8. In Western text, the short other runs are accents.
static size_t decode_runs(Span bytes, bool is_western, char **out) {
    for (size_t at = 0, end; at < bytes.length; at = end) {
        const bool is_ascii = (unsigned char)bytes.text[at] < 0x80;
        for (end = at + 1;
             end < bytes.length && ((unsigned char)bytes.text[end] < 0x80) == is_ascii;)
            end++;
        if (is_ascii || utf8_valid_length(bytes.text + at, end - at) == end - at) {
            memcpy(*out, bytes.text + at, end - at);
            *out += end - at;
            continue;
        }
        for (int accents = 0; at < end; at++) {
            const unsigned char byte = (unsigned char)bytes.text[at];
            accents = byte == NO_BREAK_SPACE ? 0 : accents + 1;
            const bool is_accent = is_western && accents <= LONGEST_ACCENT_RUN;
            *out += utf8_encode(is_accent ? code_page_decode_1252(byte) : UNDECODED, *out);
        }
    }
    return bytes.length;
}

// The raw bytes up to the last that is never part of a character: a digit, a comma, a line end.
static Span whole_characters(const Decoder *decoder) {
    size_t length = decoder->raw_length;
    while (!decoder->ended && length > 0 &&
           (unsigned char)decoder->raw[length - 1] >= LOWEST_SECOND_BYTE)
        length--;
    const bool is_all_one_word = length == 0 && decoder->raw_length == RAW_SIZE;
    return (Span){decoder->raw,
                  is_all_one_word ? utf8_whole_length(decoder->raw, RAW_SIZE) : length};
}

static bool open_page(Decoder *decoder, Message *why) {
    return !encoding_is_code_page(decoder->encoding) ||
           code_page_open(&decoder->page, decoder->encoding) ||
           message_set(why,
                       "is in code page %d, which this system cannot convert; save it as UTF-8",
                       (int)decoder->encoding);
}

// Moves the raw bytes to the end of the window, but for those that the next read will complete.
static bool decode_raw(Decoder *decoder, Message *why) {
    char *out = decoder->window + decoder->rest.length;
    const Span bytes = whole_characters(decoder);
    size_t taken = bytes.length;
    if (is_utf16(decoder)) {
        taken = decode_utf16(decoder, &out);
    } else if (!decoder->page.encoding && utf8_valid_length(bytes.text, taken) == taken) {
        memcpy(out, bytes.text, taken);
        out += taken;
    } else {
        if (decoder->encoding == ENCODING_GUESS) {
            decoder->encoding = language_encoding(bytes);
            if (!open_page(decoder, why))
                return false;
        }
        taken = decoder->page.encoding
                    ? decode_page(&decoder->page, bytes, &out)
                    : decode_runs(bytes, decoder->encoding == ENCODING_WESTERN, &out);
    }
    decoder->raw_length -= taken;
    memmove(decoder->raw, decoder->raw + taken, decoder->raw_length);
    decoder->rest = span_between(decoder->window, out);
    return true;
}

bool decoder_fill(Decoder *decoder, Message *why) {
    if (decoder->ended || decoder->rest.length >= LONGEST_LINE + LONGEST_LINE_END)
        return true;
    decoder->rest.text = memmove(decoder->window, decoder->rest.text, decoder->rest.length);
    while (!decoder->ended && decoder->rest.length < 2 * LONGEST_LINE) {
        if (decoder->raw_length < RAW_SIZE && !read_raw(decoder, why))
            return false;
        if (!decode_raw(decoder, why))
            return false;
    }
    return true;
}

bool decoder_open(Decoder *decoder, Stream *stream, Message *why) {
    decoder->stream = stream;
    decoder->window = memory_resize(NULL, WINDOW_SIZE);
    decoder->raw = memory_resize(NULL, RAW_SIZE);
    if (!decoder->window || !decoder->raw)
        return message_no_memory(why);
    decoder->rest = (Span){decoder->window, 0};
    return read_raw(decoder, why);
}

bool decoder_start(Decoder *decoder, Encoding encoding, Problem *why) {
    const Span start = decoder_first_bytes(decoder);
    // A byte-order mark outweighs a code page, which may have been given for a whole folder.
    const bool is_marked = span_without_byte_order_marks(start).length < start.length;
    const bool is_overruled =
        is_marked && encoding_is_code_page(encoding) && encoding != ENCODING_1252;
    decoder->encoding = is_overruled ? ENCODING_UTF8 : encoding;
    if (!choose_encoding(decoder, start, why))
        return false;
    if (!open_page(decoder, problem_plain(why)) || !decoder_fill(decoder, problem_plain(why)))
        return false;
    decoder->rest = span_without_byte_order_marks(decoder->rest);
    return span_trim(decoder->rest).length > 0 || problem_set(why, "is empty");
}

void decoder_close(Decoder *decoder) {
    code_page_close(&decoder->page);
    memory_free(decoder->window);
    memory_free(decoder->raw);
    *decoder = (Decoder){0};
}
