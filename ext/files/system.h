// The only calls that read the operating system's files and folders. Paths are UTF-8 everywhere.
// `why` completes a sentence that starts with the path.
#ifndef SOLAR_FILES_SYSTEM_H
#define SOLAR_FILES_SYSTEM_H

#include "files/stream.h"
#include "text/buffer.h"

// NULL if it fails.
Stream *system_open(const char *path, Message *why);

typedef enum { PATH_ABSENT, PATH_FILE, PATH_FOLDER } PathKind;

PathKind system_path_kind(const char *path);

// False for a folder, a pipe or a device, and where there is nothing.
bool system_is_ordinary_file(const char *path);

// Whether both paths lead to one file or folder, by its identity. False if either leads to none.
bool system_is_same_file(const char *a, const char *b);

// Appends the names in a folder, each ending in NUL, in no order.
bool system_list(const char *folder, Buffer *names, Message *why);

#endif
