#include "api/command.h"

#include <stdlib.h>

#include "api/command_database.h"
#include "api/groups.h"
#include "api/interrupt.h"
#include "api/report_run.h"
#include "base/memory.h"
#include "files/system.h"
#include "hosts/command/draft.h"
#include "hosts/command/guards.h"
#include "hosts/command/process.h"
#include "hosts/command/progress_line.h"

static void say_refusal(const Arguments *arguments, const Message *why) {
    if (arguments->needs_usage) {
        process_say(command_usage);
        process_say("\n");
    }
    process_say("solar-report: ");
    process_say(why->out_of_memory ? "out of memory" : why->text);
    process_say("\n");
}

// The words come as blobs, so that a name in any encoding reaches the system unchanged, whatever
// the encoding of the database.
static bool read_word(sqlite3_value *value, Buffer *word, Message *why) {
    const char *bytes = sqlite3_value_blob(value);
    buffer_clear(word);
    buffer_add(word, bytes ? (Span){bytes, (size_t)sqlite3_value_bytes(value)} : span_of(""));
    return !word->failed || message_no_memory(why);
}

static bool read_arguments(int count, sqlite3_value **words, Arguments *arguments, Message *why) {
    Buffer word = {0};
    bool ok = true;
    for (int i = 0; i < count && ok; i++)
        ok = read_word(words[i], &word, why) &&
             arguments_add(arguments, buffer_span(&word).text, why);
    buffer_free(&word);
    return ok && arguments_finish(arguments, why);
}

static void sql_usage(sqlite3_context *context, int count, sqlite3_value **words) {
    (void)count, (void)words;
    sqlite3_result_text(context, command_usage, -1, SQLITE_STATIC);
}

static bool choose_database(const Arguments *arguments, Buffer *uri, Message *why) {
    if (database_is_at(arguments->input))
        return database_choose_uri(arguments->input, uri, why);
    if (argument_value(arguments, ARGUMENT_TABLE))
        return message_set(why, "TABLE= goes with a database, and '%s' is not one",
                           arguments->input);
    buffer_add(uri, span_of(":memory:"));
    return !uri->failed || message_no_memory(why);
}

static void sql_check(sqlite3_context *context, int count, sqlite3_value **words) {
    Arguments arguments = {0};
    Buffer uri = {0};
    Message why = {.out_of_memory = false};
    if (read_arguments(count, words, &arguments, &why) && guards_check(&arguments, &why) &&
        choose_database(&arguments, &uri, &why))
        sqlite3_result_text(context, uri.text, -1, SQLITE_TRANSIENT);
    else
        say_refusal(&arguments, &why);
    buffer_free(&uri);
    arguments_free(&arguments);
}

// Start from zeroes.
typedef struct {
    sqlite3 *db;
    Arguments arguments;
    SectionFolder sections;
    Buffer table_source, database_uri;
    Draft drafts[FORMAT_COUNT]; // without a path for a format that is not asked for
} Command;

static bool open_draft(Command *command, ReportFormat format, Message *why) {
    Draft *draft = &command->drafts[format];
    if (!draft_name(draft, command->arguments.outputs[format], why))
        return false;
    // The outputs need not exist yet, but the earlier drafts do.
    for (int earlier = 0; earlier < (int)format; earlier++)
        if (command->drafts[earlier].exists &&
            system_is_same_file(command->drafts[earlier].hidden_path.text, draft->hidden_path.text))
            return message_set(why, "%s= and %s= are the same file", argument_for_format(format),
                               argument_for_format((ReportFormat)earlier));
    return draft_open(draft, why);
}

static bool open_drafts(Command *command, Message *why) {
    for (int format = 0; format < FORMAT_COUNT; format++)
        if (command->arguments.outputs[format] && !open_draft(command, (ReportFormat)format, why))
            return false;
    return true;
}

// The page comes last, so that a new page never stands beside an old series.
static bool publish_drafts(Command *command, Message *why) {
    for (int format = 0; format < FORMAT_COUNT; format++)
        if (command->drafts[format].path && !draft_close(&command->drafts[format], why))
            return false;
    for (int format = FORMAT_COUNT - 1; format >= 0; format--)
        if (command->drafts[format].path && !draft_publish(&command->drafts[format], why))
            return false;
    return true;
}

// Where the host has opened a database, that is the input, and a NULL source is its usual table.
static bool choose_source(Command *command, ReportRequest *request, Message *why) {
    const char *database = sqlite3_db_filename(command->db, "main");
    if (!database || !database[0]) {
        request->source = command->arguments.input;
        return true;
    }
    const char *table = argument_value(&command->arguments, ARGUMENT_TABLE);
    if (table)
        buffer_format(&command->table_source, "table:%s", table);
    if (command->table_source.failed)
        return message_no_memory(why);
    if (!database_choose_uri(database, &command->database_uri, why))
        return false;
    request->source = command->table_source.text;
    request->attached_uri = command->database_uri.text;
    return true;
}

static bool copy_pieces(Command *command, ReportRun *run, const ReportRequest *request,
                        Message *why) {
    int result = report_run_start(run, request, why);
    if (result == SQLITE_OK)
        result = report_run_next(run, why);
    for (; result == SQLITE_ROW; result = report_run_next(run, why))
        if (!draft_write(&command->drafts[run->format], buffer_span(&run->text), why))
            return false;
    why->out_of_memory |= result == SQLITE_NOMEM;
    return result == SQLITE_DONE;
}

static bool write_drafts(Command *command, Message *why) {
    ProgressLine line;
    ReportRequest request = {.user_db = command->db,
                             .groups = function_groups,
                             .sections = command->sections.items,
                             .options = buffer_span(&command->arguments.options),
                             .serves_command = true,
                             .progress = progress_line_open(&line)};
    if (!choose_source(command, &request, why))
        return false;
    ReportRun run = {0};
    const bool ok = copy_pieces(command, &run, &request, why);
    report_run_close(&run);
    progress_line_close(&line);
    return ok;
}

static void say_written(const Arguments *arguments) {
    const char *joint = "Wrote ";
    for (int format = 0; format < FORMAT_COUNT; format++) {
        if (!arguments->outputs[format])
            continue;
        process_say(joint);
        process_say(arguments->outputs[format]);
        joint = " and ";
    }
    process_say("\n");
}

static bool read_sections(sqlite3_value *folder, SectionFolder *sections, Message *why) {
    Buffer path = {0};
    const bool ok = read_word(folder, &path, why) &&
                    section_folder_read(sections, buffer_span(&path).text, why);
    buffer_free(&path);
    return ok;
}

static bool run_command(Command *command, int count, sqlite3_value **words, Message *why) {
    if (count == 0)
        return message_set(why, "the folder of the report's SQL is not given");
    if (!read_arguments(count - 1, words + 1, &command->arguments, why))
        return false;
    if (!read_sections(words[0], &command->sections, why))
        return false;
    return open_drafts(command, why) && write_drafts(command, why) && publish_drafts(command, why);
}

static void interrupt_database(void *db) {
    sqlite3_interrupt(db);
}

static void sql_run(sqlite3_context *context, int count, sqlite3_value **words) {
    Command command = {.db = sqlite3_context_db_handle(context)};
    Message why = {.out_of_memory = false};
    process_catch_signals(interrupt_database, command.db);
    const bool ok = run_command(&command, count, words, &why);
    for (int format = 0; format < FORMAT_COUNT; format++)
        draft_free(&command.drafts[format]);
    if (ok)
        say_written(&command.arguments);
    else if (!interrupted(interrupt_of(command.db))) // the user knows of that
        say_refusal(&command.arguments, &why);
    process_release_signals();
    arguments_free(&command.arguments);
    section_folder_free(&command.sections);
    buffer_free(&command.table_source);
    buffer_free(&command.database_uri);
    sqlite3_result_int(context, ok ? 0 : 1);
}

static void sql_exit(sqlite3_context *context, int count, sqlite3_value **status) {
    (void)context;
    exit(count > 0 ? sqlite3_value_int(status[0]) : EXIT_FAILURE);
}

int command_register(sqlite3 *db) {
    static const struct {
        const char *name;
        RowCallback *call;
    } functions[] = {{"solar_command_usage", sql_usage},
                     {"solar_command_check", sql_check},
                     {"solar_command_run", sql_run},
                     {"solar_command_exit", sql_exit}};
    int result = SQLITE_OK;
    for (size_t i = 0; i < COUNT_OF(functions) && result == SQLITE_OK; i++)
        result = sqlite3_create_function(db, functions[i].name, ANY_NUMBER,
                                         SQLITE_UTF8 | SQLITE_DIRECTONLY, NULL, functions[i].call,
                                         NULL, NULL);
    return result;
}
