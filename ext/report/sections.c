#include "report/sections.h"

#include "base/memory.h"
#include "files/folder.h"
#include "files/system.h"

// A section's name starts with two digits. Those from the first of these numbers up to the second
// serve only the page, and take most of the time.
static const char first_of_page[] = "20", first_after_page[] = "95";

bool section_is_needed(const Section *section, const ReportOptions *options) {
    return options->wants[FORMAT_HTML] || strcmp(section->name, first_of_page) < 0 ||
           strcmp(section->name, first_after_page) >= 0;
}

static bool is_section_name(Span name) {
    return span_first(name) != '.' && name_matches(name, span_of("*.sql"), false);
}

static void insert_in_order(Section *items, size_t count, const char *name) {
    size_t at = count;
    for (; at > 0 && strcmp(items[at - 1].name, name) > 0; at--)
        items[at] = items[at - 1];
    items[at] = (Section){.name = name};
}

static bool list_sections(SectionFolder *folder, const char *path, Message *why) {
    const Buffer *names = &folder->names;
    if (!system_list(path, &folder->names, why))
        return message_prefix(why, "the report's SQL in '%s' ", path);
    folder->items = memory_array(names->length + 1, sizeof *folder->items); // more than enough
    if (!folder->items)
        return message_no_memory(why);
    size_t count = 0;
    for (const char *name = buffer_first_item(names); name; name = buffer_next_item(names, name))
        if (is_section_name(span_of(name)))
            insert_in_order(folder->items, count++, name);
    return count > 0 || message_set(why, "the folder '%s' has none of the report's SQL", path);
}

static bool append_file(const char *path, Buffer *text, Message *why) {
    Stream *file = system_open(path, why);
    char block[4096];
    size_t got = sizeof block;
    bool ok = file != NULL;
    for (uint64_t offset = 0; ok && got == sizeof block; offset += got) {
        ok = file->read(file, offset, block, sizeof block, &got, why);
        buffer_add(text, (Span){block, ok ? got : 0});
    }
    stream_close(file);
    return ok;
}

static bool append_section(const char *folder, const char *name, Buffer *texts, Message *why) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s", folder, name);
    const size_t start = texts->length;
    bool ok = path.failed ? message_no_memory(why) : append_file(path.text, texts, why);
    buffer_free(&path);
    if (ok && memchr(buffer_span(texts).text + start, '\0', texts->length - start))
        ok = message_set(why, "is not in UTF-8; save it in that encoding");
    buffer_add(texts, (Span){"", 1});
    return ok || message_prefix(why, "'%s/%s' ", folder, name);
}

bool section_folder_read(SectionFolder *folder, const char *path, Message *why) {
    if (!list_sections(folder, path, why))
        return false;
    for (const Section *section = folder->items; section->name; section++)
        if (!append_section(path, section->name, &folder->texts, why))
            return false;
    if (folder->texts.failed)
        return message_no_memory(why);
    // Only now has the text stopped moving.
    const char *sql = folder->texts.text;
    for (Section *section = folder->items; section->name; section++) {
        section->sql = sql;
        sql += strlen(sql) + 1;
    }
    return true;
}

void section_folder_free(SectionFolder *folder) {
    memory_free(folder->items);
    buffer_free(&folder->names);
    buffer_free(&folder->texts);
}
