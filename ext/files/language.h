// Tells the code page of text that is not UTF-8, from which language it makes most sense in.
#ifndef SOLAR_FILES_LANGUAGE_H
#define SOLAR_FILES_LANGUAGE_H

#include "files/code_page.h"

// ENCODING_WESTERN unless the bytes settle it for another.
Encoding language_encoding(Span bytes);

#endif
