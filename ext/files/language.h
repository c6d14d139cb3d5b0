// Tells the code page of text that is not UTF-8, from which language it makes most sense in.
#ifndef SOLAR_FILES_LANGUAGE_H
#define SOLAR_FILES_LANGUAGE_H

#include "files/code_page.h"

// The one that the bytes settle. Else ENCODING_WESTERN; or, if they rule that out, ENCODING_UTF8,
// which leaves them undecoded.
Encoding language_encoding(Span bytes);

#endif
