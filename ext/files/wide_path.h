// Windows takes a path in UTF-16, while ours are in UTF-8. Include this only under _WIN32.
#ifndef SOLAR_FILES_WIDE_PATH_H
#define SOLAR_FILES_WIDE_PATH_H

#include <stdbool.h>
#include <windows.h>

enum { WIDE_PATH_SIZE = 4096 };

// False if the path is too long. It leaves room for two more characters.
static inline bool widen(const char *path, wchar_t wide[WIDE_PATH_SIZE]) {
    return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, WIDE_PATH_SIZE - 2) > 0;
}

#endif
