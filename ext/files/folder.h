// Finds the files that a folder or a pattern stands for.
#ifndef SOLAR_FILES_FOLDER_H
#define SOLAR_FILES_FOLDER_H

#include "text/buffer.h"

// Appends up to `most` paths, each ending in NUL, in no order. Any other source is its own path.
// `why` completes a sentence that starts with the source.
bool folder_expand(const char *source, size_t most, Buffer *paths, Message *why);

// Whether a file at `path` would be among those that folder_expand(source) finds, however either
// is spelled. The file need not exist yet, but its folder must. When memory runs out the answer is
// true, which is the safe one for a guard.
bool folder_would_take(const char *source, const char *path);

// * stands for any characters, or for none.
bool name_matches(Span name, Span pattern, bool in_any_case);

// False for hidden files, and for the documents and pictures that come with downloads.
bool name_may_be_data(Span path);

// What follows the last slash.
Span name_of_path(Span path);

// Where the last name of a path starts. On Windows, either kind of slash ends a folder's name.
const char *path_start_of_name(const char *path);

#endif
