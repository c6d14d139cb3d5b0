// The only calls to the operating system: reading a file. `why` completes a sentence that starts
// with the path.
#ifndef SOLAR_FILES_SYSTEM_H
#define SOLAR_FILES_SYSTEM_H

#include "text/format.h"

// The path is UTF-8 everywhere.
bool system_open(const char *path, int *descriptor, Message *why);

// *got is 0 at the end of the file.
bool system_read(int descriptor, void *into, size_t size, size_t *got, Message *why);
void system_close(int descriptor);

#endif
