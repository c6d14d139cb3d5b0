// Opens files and lists folders, on Windows and on POSIX systems.
#include "files/system.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/memory.h"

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
#include "files/wide_path.h"

PathKind system_path_kind(const char *path) {
    wchar_t wide[WIDE_PATH_SIZE];
    const DWORD attributes = widen(path, wide) ? GetFileAttributesW(wide) : INVALID_FILE_ATTRIBUTES;
    if (attributes == INVALID_FILE_ATTRIBUTES)
        return PATH_ABSENT;
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? PATH_FOLDER : PATH_FILE;
}

static int open_for_reading(const char *path) {
    wchar_t wide[WIDE_PATH_SIZE];
    const PathKind kind = system_path_kind(path);
    errno = kind == PATH_FOLDER ? EISDIR : ENOENT;
    if (kind != PATH_FILE || !widen(path, wide))
        return -1;
    return _wopen(wide, _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

static bool identify(const char *path, BY_HANDLE_FILE_INFORMATION *identity) {
    wchar_t wide[WIDE_PATH_SIZE];
    if (!widen(path, wide))
        return false;
    // Only with FILE_FLAG_BACKUP_SEMANTICS can a folder be opened.
    const HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                    NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return false;
    const bool is_known = GetFileInformationByHandle(file, identity);
    CloseHandle(file);
    return is_known;
}

bool system_is_ordinary_file(const char *path) {
    BY_HANDLE_FILE_INFORMATION identity; // a device such as NUL has none
    return identify(path, &identity) && !(identity.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY);
}

bool system_is_same_file(const char *a, const char *b) {
    BY_HANDLE_FILE_INFORMATION first, second;
    if (!identify(a, &first) || !identify(b, &second))
        return false;
    return first.dwVolumeSerialNumber == second.dwVolumeSerialNumber &&
           first.nFileIndexHigh == second.nFileIndexHigh &&
           first.nFileIndexLow == second.nFileIndexLow;
}

bool system_list(const char *folder, Buffer *names, Message *why) {
    wchar_t wide[WIDE_PATH_SIZE];
    WIN32_FIND_DATAW entry;
    if (!widen(folder, wide))
        return explain(ENOENT, why);
    const HANDLE search = FindFirstFileW(wcscat(wide, L"/*"), &entry);
    if (search == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_FILE_NOT_FOUND || explain(EACCES, why);
    do {
        char name[3 * MAX_PATH];
        const int size =
            WideCharToMultiByte(CP_UTF8, 0, entry.cFileName, -1, name, sizeof name, NULL, NULL);
        buffer_add(names, (Span){name, (size_t)size});
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    return !names->failed || message_no_memory(why);
}
#else
#include <dirent.h>
#include <sys/stat.h>

#if defined(__GLIBC__) && defined(__x86_64__) && defined(__LP64__)
#include <sys/syscall.h>

long syscall(long number, ...); // <unistd.h> hides it from strict POSIX

// The kernel is asked directly, because calling stat() would tie the library to glibc 2.33.
static bool identify(const char *path, struct stat *identity) {
    return syscall(SYS_newfstatat, AT_FDCWD, path, identity, 0) == 0;
}
#else
static bool identify(const char *path, struct stat *identity) {
    return stat(path, identity) == 0;
}
#endif

bool system_is_ordinary_file(const char *path) {
    struct stat identity = {0};
    return identify(path, &identity) && S_ISREG(identity.st_mode);
}

bool system_is_same_file(const char *a, const char *b) {
    struct stat first = {0}, second = {0};
    if (!identify(a, &first) || !identify(b, &second))
        return false;
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static int open_for_reading(const char *path) {
    return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK); // a pipe must not hang the host
}

PathKind system_path_kind(const char *path) {
    if (access(path, F_OK) != 0)
        return errno == EACCES ? PATH_FILE : PATH_ABSENT; // opening it will say what is wrong
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_DIRECTORY);
    if (descriptor < 0)
        return errno == ENOTDIR ? PATH_FILE : PATH_FOLDER;
    (void)close(descriptor);
    return PATH_FOLDER;
}

bool system_list(const char *folder, Buffer *names, Message *why) {
    DIR *listing = opendir(folder);
    if (!listing)
        return explain(errno, why);
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing))
        buffer_add_item(names, span_of(entry->d_name));
    (void)closedir(listing);
    return !names->failed || message_no_memory(why);
}
#endif

typedef struct {
    Stream base;
    int descriptor;
} File;

static bool file_read(Stream *stream, uint64_t offset, char *into, size_t size, size_t *got,
                      Message *why) {
    const int descriptor = ((File *)stream)->descriptor;
    if (lseek(descriptor, (off_t)offset, SEEK_SET) < 0)
        return explain(errno, why);
    for (*got = 0; *got < size;) {
        const ssize_t result = read(descriptor, into + *got, (unsigned)(size - *got));
        if (result == 0)
            break;
        if (result > 0)
            *got += (size_t)result;
        else if (errno != EINTR)
            return explain(errno, why);
    }
    return true;
}

static void file_release(Stream *stream) {
    (void)close(((File *)stream)->descriptor);
}

Stream *system_open(const char *path, Message *why) {
    const int descriptor = open_for_reading(path);
    if (descriptor < 0) {
        explain(errno, why);
        return NULL;
    }
    const off_t end = lseek(descriptor, 0, SEEK_END); // if this fails, so will the first read
    const uint64_t size = end < 0 ? 0 : (uint64_t)end;
    File *file = memory_array(1, sizeof *file);
    if (!file) {
        (void)close(descriptor);
        message_no_memory(why);
        return NULL;
    }
    *file = (File){.base = {.read = file_read,
                            .release = file_release,
                            .size = size,
                            .allowance = stream_allowance(size)},
                   .descriptor = descriptor};
    return &file->base;
}
