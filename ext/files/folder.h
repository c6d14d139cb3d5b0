// Finds the files that a folder or a pattern stands for.
#ifndef SOLAR_FILES_FOLDER_H
#define SOLAR_FILES_FOLDER_H

#include "text/buffer.h"

// Appends up to `most` paths, each ending in NUL, in no order. Any other source is its own path.
// `why` completes a sentence that starts with the source.
bool folder_expand(const char *source, size_t most, Buffer *paths, Message *why);

// * stands for any characters, or for none.
bool name_matches(Span name, Span pattern, bool in_any_case);

// False for hidden files, and for the documents and pictures that come with downloads.
bool name_may_be_data(Span path);

// What follows the last slash.
Span name_of_path(Span path);

#endif
