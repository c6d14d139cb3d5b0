// Tells the format of a file by its content, never by its name. `why` completes a sentence that
// starts with the name of the file.
#ifndef SOLAR_FILES_FORMAT_SIGNS_H
#define SOLAR_FILES_FORMAT_SIGNS_H

#include "files/zip.h"

typedef enum { PACKAGING_NONE, PACKAGING_ZIP, PACKAGING_GZIP } Packaging;

bool signs_of_packaging(Stream *stream, Packaging *packaging, Message *why);

// These refuse, by name, a format that is not read: from the first bytes of what should be text,
// and from the members of what should be a plain archive.
bool signs_allow_text(Span start, Message *why);
bool signs_allow_archive(const Zip *zip, Message *why);

#endif
