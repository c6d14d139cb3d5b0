#include "files/system.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

// Not strerror, which is neither safe in threads nor the same in every locale.
static bool explain(int error, Message *why) {
    switch (error) {
    case ENOENT:
    case ENOTDIR:
        return message_set(
            why, "does not exist: no such file (a relative path starts at the working directory)");
    case EISDIR:
        return message_set(why, "is a folder (directory), not a file");
    case EACCES:
        return message_set(why, "cannot be read: permission denied");
    case ESPIPE:
        return message_set(why,
                           "is a pipe or a device, which cannot be read twice; save it to a file");
    default:
        return message_set(why, "cannot be read (system error %d)", error);
    }
}

#ifdef _WIN32
#include <windows.h>

static int open_for_reading(const char *path) {
    wchar_t wide[4096];
    errno = ENOENT;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, (int)(sizeof wide / sizeof *wide)))
        return -1;
    const DWORD attributes = GetFileAttributesW(wide);
    errno = EISDIR;
    if (attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_DIRECTORY)
        return -1;
    return _wopen(wide, _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}
#else
static int open_for_reading(const char *path) {
    return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK); // a pipe must not hang the host
}
#endif

bool system_open(const char *path, int *descriptor, Message *why) {
    *descriptor = open_for_reading(path);
    if (*descriptor < 0)
        return explain(errno, why);
    if (lseek(*descriptor, 0, SEEK_SET) == 0)
        return true;
    const int error = errno;
    system_close(*descriptor);
    return explain(error, why);
}

bool system_read(int descriptor, void *into, size_t size, size_t *got, Message *why) {
    ssize_t result;
    do
        result = read(descriptor, into, (unsigned)size);
    while (result < 0 && errno == EINTR);
    *got = result < 0 ? 0 : (size_t)result;
    return result >= 0 || explain(errno, why);
}

void system_close(int descriptor) {
    (void)close(descriptor);
}
