#include "hosts/command/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "files/folder.h"
#include "hosts/command/process.h"

#ifdef _WIN32
#include <sys/stat.h>

#include "files/wide_path.h"

static int create_file(const char *path) {
    wchar_t wide[WIDE_PATH_SIZE];
    errno = ENAMETOOLONG;
    if (!widen(path, wide))
        return -1;
    return _wopen(wide, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT,
                  _S_IREAD | _S_IWRITE);
}

static void remove_file(const char *path) {
    wchar_t wide[WIDE_PATH_SIZE];
    if (widen(path, wide))
        DeleteFileW(wide);
}

// It fails mostly because a spreadsheet has the old file open.
static bool replace_file(const char *from, const char *to) {
    wchar_t wide_from[WIDE_PATH_SIZE], wide_to[WIDE_PATH_SIZE];
    if (widen(from, wide_from) && widen(to, wide_to) &&
        MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING))
        return true;
    errno = EBUSY;
    return false;
}
#else
static int create_file(const char *path) {
    const mode_t as_the_umask_allows = 0666;
    return open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, as_the_umask_allows);
}

static void remove_file(const char *path) {
    (void)unlink(path);
}

static bool replace_file(const char *from, const char *to) {
    return rename(from, to) == 0;
}
#endif

void path_add_folder(Buffer *folder, const char *path) {
    const char *name = path_start_of_name(path);
    if (name == path)
        buffer_add(folder, span_of("."));
    else // without the last slash, unless that is the root
        buffer_add(folder, span_between(path, name - 1 > path ? name - 1 : name));
}

static bool explain(const Draft *draft, int error, Message *why) {
    message_set(why, "'%s' cannot be written: ", draft->path);
    switch (error) {
    case EACCES:
    case EPERM:
    case EROFS:
        message_append(why, "its folder is read-only; give a file elsewhere");
        break;
    case ENOSPC:
    case EFBIG:
        message_append(why, "the disk is full");
        break;
    case ENAMETOOLONG:
        message_append(why, "its name is too long");
        break;
    case EBUSY:
        message_append(why, "it is in use; close the program that has it open");
        break;
    default:
        message_append(why, "system error %d", error);
    }
    return false;
}

// The dot hides it, so that it is not read with the folder that it lies in.
bool draft_name(Draft *draft, const char *path, Message *why) {
    const char *name = path_start_of_name(path);
    draft->path = path;
    buffer_add(&draft->hidden_path, span_between(path, name));
    buffer_format(&draft->hidden_path, ".%s.%d.part", name, process_number());
    return !draft->hidden_path.failed || message_no_memory(why);
}

bool draft_open(Draft *draft, Message *why) {
    remove_file(draft->hidden_path.text); // left by a process that had our number, and was killed
    draft->descriptor = create_file(draft->hidden_path.text);
    draft->is_open = draft->exists = draft->descriptor >= 0;
    return draft->is_open || explain(draft, errno, why);
}

bool draft_write(Draft *draft, Span text, Message *why) {
    draft->has_text |= text.length > 0;
    while (text.length > 0) {
        const ssize_t written = write(draft->descriptor, text.text, (unsigned)text.length);
        if (written < 0)
            return explain(draft, errno, why);
        text = span_after(text, (size_t)written);
    }
    return true;
}

bool draft_close(Draft *draft, Message *why) {
    draft->is_open = false;
    if (close(draft->descriptor) != 0)
        return explain(draft, errno, why);
    return draft->has_text ||
           message_set(why, "the report's SQL gave nothing for '%s'; is a section missing?",
                       draft->path);
}

bool draft_publish(Draft *draft, Message *why) {
    if (!replace_file(draft->hidden_path.text, draft->path))
        return explain(draft, errno, why);
    draft->exists = false;
    return true;
}

void draft_free(Draft *draft) {
    if (draft->is_open)
        (void)close(draft->descriptor);
    if (draft->exists)
        remove_file(draft->hidden_path.text);
    buffer_free(&draft->hidden_path);
}
