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

bool name_matches(Span name, Span pattern, bool in_any_case) {
    size_t at = 0, next = 0, star = SIZE_MAX, retry = 0;
    while (at < name.length) {
        const char wanted = span_first(span_after(pattern, next)), c = name.text[at];
        if (wanted == '*') {
            star = ++next;
            retry = at;
        } else if (wanted && (in_any_case ? to_lower(wanted) == to_lower(c) : wanted == c)) {
            next++, at++;
        } else if (star != SIZE_MAX) {
            next = star;
            at = ++retry;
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

static void add_path(Buffer *paths, const char *start, Span name) {
    buffer_add(paths, span_of(start));
    buffer_add(paths, name);
    buffer_add(paths, (Span){"", 1});
}

// Replaces each path, which is empty or ends in a slash, by those in it that match the pattern.
static bool descend(Buffer *paths, Span pattern, const char *slash, size_t most, Message *why) {
    const bool is_literal = !memchr(pattern.text, '*', pattern.length);
    const bool takes_any_kind = !*slash && span_equal(pattern, span_of("*"));
    Buffer found = {0}, names = {0};
    size_t count = 0;
    bool ok = true;
    for (size_t at = 0; at < paths->length && ok; at += strlen(paths->text + at) + 1) {
        const char *start = paths->text + at;
        buffer_clear(&names);
        if (is_literal)
            add_path(&names, "", pattern);
        else
            ok = system_list(*start ? start : ".", &names, why);
        for (size_t i = 0; i < names.length && ok && !names.failed && count <= most;
             i += strlen(names.text + i) + 1) {
            const Span name = span_of(names.text + i);
            if (!is_literal && (is_hidden(name) || !name_matches(name, pattern, ignores_case) ||
                                (takes_any_kind && !name_may_be_data(name))))
                continue;
            const size_t before = found.length;
            buffer_format(&found, "%s%s%s", start, name.text, slash);
            if (!found.failed &&
                system_path_kind(found.text + before) == (*slash ? PATH_FOLDER : PATH_FILE)) {
                buffer_add(&found, (Span){"", 1});
                count++;
            } else {
                found.length = before;
            }
        }
    }
    ok = ok && (!(found.failed || names.failed) || message_no_memory(why));
    buffer_free(&names);
    buffer_free(paths);
    *paths = found;
    return ok &&
           (count <= most || message_set(why, "stands for more files than the limit of %zu", most));
}

bool folder_expand(const char *source, size_t most, Buffer *paths, Message *why) {
    const PathKind kind = system_path_kind(source);
    const char *star = kind == PATH_ABSENT ? strchr(source, '*') : NULL;
    if (kind == PATH_FOLDER) {
        add_path(paths, source, span_of(strchr(slashes, source[strlen(source) - 1]) ? "" : "/"));
        if (paths->failed)
            return message_no_memory(why);
        return descend(paths, span_of("*"), "", most, why) &&
               (paths->length > 0 ||
                message_set(
                    why, "is a folder with no files of data; for those in its folders, add /*/*"));
    }
    const char *rest = star ? star : source + strlen(source);
    while (star && rest > source && !strchr(slashes, rest[-1]))
        rest--;
    add_path(paths, "", span_between(source, rest));
    if (paths->failed)
        return message_no_memory(why);
    while (*rest) {
        const Span part = {rest, strcspn(rest, slashes)};
        rest += part.length + strspn(rest + part.length, slashes);
        if (!descend(paths, part, *rest ? "/" : "", most, why))
            return false;
    }
    return paths->length > 0 ||
           message_set(why, "matches no file (a relative path starts at the working directory)");
}
