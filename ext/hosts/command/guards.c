#include "hosts/command/guards.h"

#include "files/folder.h"
#include "files/system.h"
#include "hosts/command/draft.h"

static bool check_place(const char *name, const char *path, Message *why) {
    Buffer folder = {0};
    path_add_folder(&folder, path);
    bool ok = true;
    if (folder.failed)
        ok = message_no_memory(why);
    else if (system_path_kind(folder.text) != PATH_FOLDER)
        ok = message_set(why, "there is no folder '%s' for %s=", folder.text, name);
    else if (system_path_kind(path) != PATH_ABSENT && !system_is_ordinary_file(path))
        ok = message_set(why, "%s= is a folder or a device; give the name of a file", name);
    buffer_free(&folder);
    return ok;
}

static bool refuse_overwriting(const char *name, Message *why) {
    return message_set(why, "%s= would overwrite the input", name);
}

static bool check_against_source(const char *name, const char *path, const char *source,
                                 Message *why) {
    if (!folder_would_take(source, path))
        return true;
    if (system_path_kind(path) == PATH_FILE)
        return refuse_overwriting(name, why);
    return message_set(why, "%s= would be read as input the next time; give a file elsewhere",
                       name);
}

static bool is_journal_ending(const char *ending) {
    return strcmp(ending, "-wal") == 0 || strcmp(ending, "-shm") == 0 ||
           strcmp(ending, "-journal") == 0;
}

// Part of a database's data may lie in the files beside it, which are named after it.
static bool check_against_journals(const char *name, const char *path, const char *input,
                                   Message *why) {
    const char *ending = strrchr(path, '-');
    if (!ending || !is_journal_ending(ending))
        return true;
    Buffer database = {0};
    buffer_add(&database, span_between(path, ending));
    const bool failed = database.failed;
    const bool is_journal = system_is_same_file(buffer_span(&database).text, input);
    buffer_free(&database);
    if (failed)
        return message_no_memory(why);
    return !is_journal || refuse_overwriting(name, why);
}

static bool check_output(const char *name, const char *path, const char *input,
                         const char *stations, Message *why) {
    if (!check_place(name, path, why) || !check_against_source(name, path, input, why))
        return false;
    if (stations[0] && !check_against_source(name, path, stations, why))
        return false;
    return check_against_journals(name, path, input, why);
}

bool guards_check(const Arguments *arguments, Message *why) {
    const char *input = arguments->input;
    if (!strchr(input, '*') && system_path_kind(input) == PATH_ABSENT)
        return message_set(why, "there is no file '%s'", input);
    ReportOptions options = {0};
    bool ok = report_options_read(buffer_span(&arguments->options), &options, why);
    for (int format = 0; format < FORMAT_COUNT && ok; format++)
        if (arguments->outputs[format])
            ok = check_output(argument_for_format((ReportFormat)format), arguments->outputs[format],
                              input, buffer_span(&options.stations).text, why);
    report_options_free(&options);
    return ok;
}
