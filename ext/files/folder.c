// Follows a folder or a pattern through the file system, one step of its path at a time.
#include "files/folder.h"

#include "base/memory.h"
#include "files/system.h"

#ifdef _WIN32
static const char slashes[] = "/\\";
static const bool ignores_case = true;
#else
static const char slashes[] = "/";
static const bool ignores_case = false;
#endif

static bool is_same_character(char left, char right, bool in_any_case) {
    return in_any_case ? to_lower(left) == to_lower(right) : left == right;
}

// After a mismatch, the last star takes one more character and the match goes on from there.
bool name_matches(Span name, Span pattern, bool in_any_case) {
    size_t at = 0, next = 0, after_star = SIZE_MAX, star_end = 0;
    while (at < name.length) {
        const char wanted = span_first(span_after(pattern, next));
        if (wanted == '*') {
            after_star = ++next;
            star_end = at;
        } else if (wanted && is_same_character(wanted, name.text[at], in_any_case)) {
            next++;
            at++;
        } else if (after_star != SIZE_MAX) {
            next = after_star;
            at = ++star_end;
        } else {
            return false;
        }
    }
    while (next < pattern.length && pattern.text[next] == '*')
        next++;
    return next == pattern.length;
}

Span name_of_path(Span path) {
    size_t start = path.length;
    while (start > 0 && path.text[start - 1] != '/')
        start--;
    return span_after(path, start);
}

// ~$ starts the lock file of a workbook that is open.
static bool is_hidden(Span name) {
    return name.length == 0 || name.text[0] == '.' || span_starts_with(name, "~$");
}

bool name_may_be_data(Span path) {
    static const char *const others[] = {
        "*__MACOSX/*", "*.pdf", "*.htm", "*.html", "*.md",  "*.doc", "*.docx", "*.rtf", "*.xml",
        "*.json",      "*.png", "*.jpg", "*.jpeg", "*.gif", "*.svg", "*.ini",  "*.db",  "*.sql"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (name_matches(path, span_of(others[i]), true))
            return false;
    return !is_hidden(name_of_path(path));
}

// Whether one step of a pattern takes a name. A lone star takes only the files that may be data.
static bool step_takes(Span step, PathKind kind, Span name) {
    if (span_has(step, '*') && is_hidden(name))
        return false;
    if (kind == PATH_FILE && span_equal(step, span_of("*")))
        return name_may_be_data(name);
    return name_matches(name, step, ignores_case);
}

// Adds the path if there is something of the wanted kind at it. A folder's path ends in a slash.
static bool add_if_there(Buffer *paths, const char *folder, const char *name, PathKind kind) {
    const size_t start = paths->length;
    buffer_format(paths, "%s%s%s", folder, name, kind == PATH_FOLDER ? "/" : "");
    if (paths->failed || system_path_kind(paths->text + start) != kind) {
        buffer_cut(paths, start);
        return false;
    }
    buffer_add(paths, (Span){"", 1});
    return true;
}

// The names in a folder that a step could take. A step without a star needs no listing.
static bool list_candidates(const char *folder, Span step, Buffer *names, Message *why) {
    buffer_clear(names);
    if (span_has(step, '*'))
        return system_list(*folder ? folder : ".", names, why);
    buffer_add_item(names, step);
    return !names->failed || message_no_memory(why);
}

// Replaces each folder, which is empty or ends in a slash, by what the step takes in it.
static bool descend(Buffer *paths, Span step, PathKind kind, size_t most, Message *why) {
    Buffer found = {0}, names = {0};
    size_t count = 0;
    bool ok = true;
    for (const char *folder = buffer_first_item(paths); folder && ok;
         folder = buffer_next_item(paths, folder)) {
        ok = list_candidates(folder, step, &names, why);
        for (const char *name = buffer_first_item(&names); name && ok && count <= most;
             name = buffer_next_item(&names, name))
            if (step_takes(step, kind, span_of(name)))
                count += add_if_there(&found, folder, name, kind);
    }
    buffer_free(&names);
    buffer_free(paths);
    *paths = found;
    if (!ok)
        return false;
    if (found.failed)
        return message_no_memory(why);
    return count <= most || message_set(why, "stands for more files than the limit of %zu", most);
}

// The start of the name that `at` lies in.
static const char *start_of_name(const char *path, const char *at) {
    while (at > path && !strchr(slashes, at[-1]))
        at--;
    return at;
}

const char *path_start_of_name(const char *path) {
    return start_of_name(path, path + strlen(path));
}

// Follows a pattern up to its last step, and lists the folders in which that step is to be taken.
static bool find_folders(const char *pattern, size_t most, Buffer *folders, Span *last_step,
                         Message *why) {
    const char *rest = start_of_name(pattern, pattern + strcspn(pattern, "*"));
    buffer_add_item(folders, span_between(pattern, rest));
    if (folders->failed)
        return message_no_memory(why);
    for (;;) {
        *last_step = (Span){rest, strcspn(rest, slashes)};
        rest += last_step->length + strspn(rest + last_step->length, slashes);
        if (!*rest)
            return true;
        if (!descend(folders, *last_step, PATH_FOLDER, most, why))
            return false;
    }
}

static bool expand_folder(const char *folder, size_t most, Buffer *paths, Message *why) {
    const bool has_slash = strchr(slashes, folder[strlen(folder) - 1]) != NULL;
    buffer_add(paths, span_of(folder));
    buffer_add_item(paths, span_of(has_slash ? "" : "/"));
    if (paths->failed)
        return message_no_memory(why);
    if (!descend(paths, span_of("*"), PATH_FILE, most, why))
        return false;
    return paths->length > 0 ||
           message_set(why,
                       "is a folder with no files of data; for those in its folders, add /*/*");
}

static bool expand_pattern(const char *pattern, size_t most, Buffer *paths, Message *why) {
    Span last_step = span_of("");
    if (!find_folders(pattern, most, paths, &last_step, why) ||
        !descend(paths, last_step, PATH_FILE, most, why))
        return false;
    return paths->length > 0 ||
           message_set(why, "matches no file (a relative path starts at the working directory)");
}

bool folder_expand(const char *source, size_t most, Buffer *paths, Message *why) {
    const PathKind kind = system_path_kind(source);
    if (kind == PATH_FOLDER)
        return expand_folder(source, most, paths, why);
    if (kind == PATH_ABSENT && strchr(source, '*'))
        return expand_pattern(source, most, paths, why);
    buffer_add_item(paths, span_of(source));
    return !paths->failed || message_no_memory(why);
}

static bool lists_same_file(const Buffer *paths, const char *path) {
    for (const char *item = buffer_first_item(paths); item; item = buffer_next_item(paths, item))
        if (system_is_same_file(*item ? item : ".", *path ? path : "."))
            return true;
    return false;
}

// Whether the source finds the file already, perhaps by a link or under another name.
static bool takes_existing(const char *source, const char *path, Message *why) {
    Buffer paths = {0};
    const bool is_taken =
        folder_expand(source, SIZE_MAX, &paths, why) && lists_same_file(&paths, path);
    buffer_free(&paths);
    return is_taken;
}

static bool takes_new(const char *source, const char *folder, Span name, Message *why) {
    const PathKind kind = system_path_kind(source);
    if (kind == PATH_FOLDER)
        return name_may_be_data(name) && system_is_same_file(source, *folder ? folder : ".");
    if (kind == PATH_FILE)
        return false;
    Buffer folders = {0};
    Span last_step = span_of("");
    const bool is_taken = find_folders(source, SIZE_MAX, &folders, &last_step, why) &&
                          step_takes(last_step, PATH_FILE, name) &&
                          lists_same_file(&folders, folder);
    buffer_free(&folders);
    return is_taken;
}

bool folder_would_take(const char *source, const char *path) {
    Message why = {"", false};
    if (system_path_kind(path) == PATH_FILE)
        return takes_existing(source, path, &why) || why.out_of_memory;
    const char *name = path_start_of_name(path);
    Buffer folder = {0};
    buffer_add(&folder, span_between(path, name));
    const bool is_taken = folder.failed || takes_new(source, folder.text, span_of(name), &why);
    buffer_free(&folder);
    return is_taken || why.out_of_memory;
}
