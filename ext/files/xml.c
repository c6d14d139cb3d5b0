// Finds the tags, attributes and text of XML in a window that slides over it.
#include "files/xml.h"

#include "base/memory.h"
#include "text/utf8.h"

// A cell holds up to 32,767 characters, and each may be escaped.
enum { WINDOW_SIZE = 1 << 19, READ_SIZE = 1 << 15 };

bool xml_damaged(Xml *xml) {
    if (!xml->failed)
        message_set(&xml->why, "is a damaged workbook; open it in a spreadsheet and save it again");
    xml->failed = true;
    return false;
}

bool xml_no_memory(Xml *xml) {
    xml->failed = true;
    return message_no_memory(&xml->why);
}

bool xml_refuse(Xml *xml, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    format_list(xml->why.text, sizeof xml->why.text, format, arguments);
    va_end(arguments);
    xml->failed = true;
    return false;
}

void xml_open(Xml *xml, Stream *archive, const ZipMember *part) {
    *xml = (Xml){.window = memory_resize(NULL, WINDOW_SIZE)};
    xml->rest = (Span){xml->window, 0};
    if (!xml->window)
        xml_no_memory(xml);
    else if (!part)
        xml_damaged(xml);
    else
        xml->stream = zip_open(archive, part, &xml->why);
    xml->failed = !xml->stream;
}

bool xml_close(Xml *xml, Message *why) {
    stream_close(xml->stream);
    memory_free(xml->window);
    if (xml->failed)
        *why = xml->why;
    return !xml->failed;
}

// Adds to the rest, which moves. False if there is no more.
static bool read_more(Xml *xml) {
    if (xml->ended || xml->failed)
        return false;
    if (xml->rest.length > WINDOW_SIZE - READ_SIZE)
        return xml_damaged(xml);
    xml->rest.text = memmove(xml->window, xml->rest.text, xml->rest.length);
    size_t got = 0;
    xml->failed = !xml->stream->read(xml->stream, xml->offset, xml->window + xml->rest.length,
                                     READ_SIZE, &got, &xml->why);
    xml->offset += got;
    xml->rest.length += got;
    xml->ended = got < READ_SIZE;
    return !xml->failed && got > 0;
}

static bool has(Xml *xml, size_t length) {
    while (xml->rest.length < length)
        if (!read_more(xml))
            return false;
    return true;
}

// Takes what stands between `start` and `end`, if the rest begins with the first.
static bool take_between(Xml *xml, const char *start, const char *end, Span *inside) {
    const size_t first = strlen(start), last = strlen(end);
    if (!has(xml, first) || !span_starts_with(xml->rest, start))
        return false;
    for (size_t at = first; has(xml, at + last); at++)
        if (span_starts_with(span_after(xml->rest, at), end)) {
            *inside = (Span){xml->rest.text + first, at - first};
            xml->rest = span_after(xml->rest, at + last);
            return true;
        }
    return xml_damaged(xml);
}

static void add_plain(Buffer *out, Span text) {
    const size_t start = out->length;
    buffer_add(out, text);
    for (size_t i = start; i < out->length; i++)
        out->text[i] = (char)((unsigned char)out->text[i] < ' ' ? ' ' : out->text[i]);
}

// Passes the text up to the next tag, and adds it to `out` unless that is NULL.
static bool take_text(Xml *xml, Buffer *out) {
    while (!xml->failed) {
        size_t length = 0;
        while (has(xml, length + 1) && xml->rest.text[length] != '<')
            length++;
        Span text = {xml->rest.text, length};
        if (out)
            xml_add_unescaped(out, text);
        xml->rest = span_after(xml->rest, length);
        if (out && out->length > WINDOW_SIZE)
            return xml_damaged(xml);
        if (!has(xml, 2) || xml->rest.text[1] != '!')
            return xml->rest.length >= 2 && !xml->failed;
        const bool is_data = take_between(xml, "<![CDATA[", "]]>", &text);
        if (is_data && out)
            add_plain(out, text);
        if (!is_data && !take_between(xml, "<!--", "-->", &text))
            return xml_damaged(xml); // a workbook may not declare a document type
    }
    return false;
}

bool xml_next(Xml *xml) {
    if (!take_text(xml, NULL))
        return false;
    size_t end = 1;
    for (char quote = 0;; end++) {
        if (!has(xml, end + 1))
            return xml_damaged(xml);
        const char c = xml->rest.text[end];
        if (c == '>' && !quote)
            break;
        if (c == quote)
            quote = 0;
        else if (!quote && (c == '"' || c == '\''))
            quote = c;
    }
    const char *tag = xml->rest.text;
    xml->opens = tag[1] != '/';
    xml->closes = !xml->opens || tag[end - 1] == '/';
    const char *name = tag + (xml->opens ? 1 : 2), *at = name;
    for (; at < tag + end && *at != '/' && !is_space(*at); at++)
        name = *at == ':' ? at + 1 : name;
    xml->name = span_between(name, at);
    xml->attributes = span_between(at, tag + end);
    xml->rest = span_after(xml->rest, end + 1);
    return true;
}

static bool closes(const Xml *xml, const char *element) {
    return xml->closes && span_equal(xml->name, span_of(element));
}

bool xml_next_in(Xml *xml, const char *element) {
    if (xml->failed || closes(xml, element))
        return false;
    if (!xml_next(xml))
        return xml_damaged(xml);
    return !closes(xml, element);
}

Span xml_attribute(const Xml *xml, const char *name) {
    const char *at = xml->attributes.text, *end = at + xml->attributes.length;
    while (at < end) {
        const char *key = at;
        for (; at < end && *at != '='; at++)
            if (*at == ':' || (at == key && is_space(*at))) // Prefixes and blanks are dropped.
                key = at + 1;
        Span found = span_between(key, at);
        while (found.length > 0 && is_space(found.text[found.length - 1]))
            found.length--;
        while (at < end && *at != '"' && *at != '\'')
            at++;
        const char *close = at < end ? memchr(at + 1, *at, (size_t)(end - at - 1)) : NULL;
        if (!close)
            break;
        if (span_equal(found, span_of(name)))
            return span_between(at + 1, close);
        at = close + 1;
    }
    return span_of("");
}

int xml_number(Span text) {
    if (text.length == 0 || text.length > 9)
        return -1;
    int number = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.text[i]))
            return -1;
        number = number * 10 + (text.text[i] - '0');
    }
    return number;
}

// Reads the digits from `at` up to the character `end`, and returns the length with that; or 0.
static size_t scan_code(Span text, size_t at, uint32_t base, char end, uint32_t *code) {
    *code = 0;
    for (const size_t first = at; at < text.length && *code <= 0x10FFFF; at++) {
        const char c = to_lower(text.text[at]);
        if (c == end)
            return at > first ? at + 1 : 0;
        if (!is_digit(c) && (base == 10 || c < 'a' || c > 'f'))
            break;
        *code = *code * base + (uint32_t)(is_digit(c) ? c - '0' : c - 'a' + 10);
    }
    return 0;
}

// The length of the escape that starts the text; 0 if there is none. _x000D_ is Excel's own.
static size_t scan_escape(Span text, uint32_t *code) {
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    static const char characters[] = "&<>\"'";
    for (size_t i = 0; i < COUNT_OF(entities); i++)
        if (span_starts_with(text, entities[i])) {
            *code = (uint32_t)characters[i];
            return strlen(entities[i]);
        }
    if (span_starts_with(text, "&#x"))
        return scan_code(text, 3, 16, ';', code);
    if (span_starts_with(text, "&#"))
        return scan_code(text, 2, 10, ';', code);
    const size_t length = span_starts_with(text, "_x") ? scan_code(text, 2, 16, '_', code) : 0;
    return length == strlen("_x000D_") ? length : 0;
}

void xml_add_unescaped(Buffer *out, Span text) {
    size_t start = 0;
    for (size_t at = 0; at < text.length; at++) {
        uint32_t code = 0;
        const size_t length = text.text[at] == '&' || text.text[at] == '_'
                                  ? scan_escape(span_after(text, at), &code)
                                  : 0;
        if (length == 0)
            continue;
        char character[UTF8_LONGEST];
        add_plain(out, (Span){text.text + start, at - start});
        add_plain(out, (Span){character, utf8_encode(code, character)});
        start = at + length;
        at = start - 1;
    }
    add_plain(out, span_after(text, start));
}

void xml_add_content(Xml *xml, Buffer *out) {
    if (!xml->closes && !take_text(xml, out))
        xml_damaged(xml);
    xml->name = xml->attributes = span_of(""); // the window may have moved
    if (out->failed)
        xml_no_memory(xml);
}
