// Steps through the tags of a workbook's XML part, in constant memory. It expands no entity but
// XML's own five.
#ifndef SOLAR_FILES_XML_H
#define SOLAR_FILES_XML_H

#include "files/zip.h"
#include "text/buffer.h"

// Start from zeroes.
typedef struct {
    Stream *stream;
    uint64_t offset;
    char *window;
    Span rest; // of the window
    bool ended, failed;
    Message why; // if it has failed
    Span name;   // of the tag, without its namespace prefix
    Span attributes;
    bool opens, closes; // <c/> does both
} Xml;

// Close it even if opening fails. Closing returns false, with the reason, if anything has failed.
void xml_open(Xml *xml, Stream *archive, const ZipMember *part);
bool xml_close(Xml *xml, Message *why);

// These mark it as failed, and return false.
bool xml_damaged(Xml *xml);
bool xml_no_memory(Xml *xml);
PRINTF_LIKE(2) bool xml_refuse(Xml *xml, const char *format, ...);

// Moves to the next tag. False at the end, and after a failure.
bool xml_next(Xml *xml);

// Moves to the next tag inside the element of this name. False once that closes.
bool xml_next_in(Xml *xml, const char *element);

static inline bool xml_opens(const Xml *xml, const char *name) {
    return xml->opens && span_equal(xml->name, span_of(name));
}

// As it is written; empty if the tag has none of this name.
Span xml_attribute(const Xml *xml, const char *name);

// A whole number of up to nine digits; -1 if the text is anything else.
int xml_number(Span text);

// These append text with its escapes undone, and with spaces for tabs and line breaks. The second
// takes the text of the element that has just opened.
void xml_add_unescaped(Buffer *out, Span text);
void xml_add_content(Xml *xml, Buffer *out);

#endif
