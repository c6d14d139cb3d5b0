// Users' text in HTML and SVG, where it must stay text.
#ifndef SOLAR_TEXT_MARKUP_H
#define SOLAR_TEXT_MARKUP_H

#include "text/buffer.h"

// Safe between tags and in a quoted attribute. What XML forbids becomes U+FFFD.
void markup_escape(Buffer *out, Span text);

#endif
