#include "api/report_run.h"

#include "api/default_table.h"
#include "api/interrupt.h"
#include "api/steady_rounding.h"
#include "base/memory.h"
#include "base/plain_locale.h"

enum {
    // A piece ends with the line that passes this size. One station's page is a single piece.
    PIECE_BYTES = 1024 * 1024,
    // SQLite runs this many instructions in about a millisecond.
    INSTRUCTIONS_BETWEEN_LOOKS = 20000
};

// Large pages save a tenth of the time. The cache, of 32 MiB, holds the tables of about 200,000
// days; beyond that SQLite moves them to a temporary file that has no name. No journal is needed,
// since the first error ends the run.
static const char settings[] = "PRAGMA temp.page_size = 32768;"
                               "PRAGMA temp.cache_size = -32768;"
                               "PRAGMA temp.journal_mode = OFF";

// A RAISE() or a table function refuses the user's data, and says why. Any other error is a slip in
// the SQL, which an analyst may have changed, so its section is named.
static int explain(const ReportRun *run, int result, Message *why) {
    message_set(why, "%s", sqlite3_errmsg(run->db));
    if (result == SQLITE_ERROR && run->connection && !run->connection->has_table_failed)
        message_prefix(why, "in %s: ", run->section->name);
    return result == SQLITE_CONSTRAINT ? SQLITE_ERROR : result;
}

static void show_progress(const ReportRun *run) {
    const Progress progress = run->request.progress;
    if (progress.show && run->stage[0])
        progress.show(progress.host, run->stage, run->connection->stations_studied,
                      run->stage_stations);
}

// SQLite calls this while a statement runs, and stops that if the answer is not 0.
static int look_up_from_work(void *state) {
    const ReportRun *run = state;
    show_progress(run);
    return interrupted(interrupt_of(run->request.user_db));
}

// For an analyst's own sections. Ours do not need it, so it is no error if the database cannot be
// attached, as one in UTF-16 cannot.
static void attach_database(sqlite3 *db, const char *uri) {
    char *attach = sqlite3_mprintf("ATTACH %Q AS input", uri);
    if (attach)
        (void)sqlite3_exec(db, attach, NULL, NULL, NULL);
    sqlite3_free(attach);
}

// It needs no lock of its own, as it works only while the user's connection does.
static int open_connection(ReportRun *run, Message *why) {
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_URI;
    int result = sqlite3_open_v2(":memory:", &run->db, flags, NULL);
    if (result == SQLITE_OK)
        result = connection_register(run->db, run->request.groups, &run->connection);
    if (result == SQLITE_OK)
        result = steady_rounding_register(run->db);
    if (result == SQLITE_OK)
        result = sqlite3_exec(run->db, settings, NULL, NULL, NULL);
    if (result != SQLITE_OK)
        return explain(run, result, why);
    if (run->request.attached_uri)
        attach_database(run->db, run->request.attached_uri);
    run->connection->caller = run->request.user_db;
    run->connection->serves_command = run->request.serves_command;
    // Some hosts, such as better-sqlite3, are built without this routine. An interrupt is then
    // noticed only between statements, and by reading and the studies.
    if (sqlite3_api->progress_handler)
        sqlite3_progress_handler(run->db, INSTRUCTIONS_BETWEEN_LOOKS, look_up_from_work, run);
    return SQLITE_OK;
}

static int choose_source(ReportRun *run, Message *why) {
    const ReportRequest *request = &run->request;
    if (request->source) {
        buffer_add(&run->source, span_of(request->source));
        return run->source.failed ? SQLITE_NOMEM : SQLITE_OK;
    }
    const int result =
        default_table_find(request->user_db, run->options.stations.text, &run->source, why);
    if (result != SQLITE_OK || run->source.length > 0)
        return result;
    message_set(why, "no such table as observations or archive, nor just one other; %s",
                request->serves_command ? "add TABLE=name" : "give the source as 'table:name'");
    return SQLITE_ERROR;
}

int report_run_start(ReportRun *run, const ReportRequest *request, Message *why) {
    run->request = *request;
    run->section = request->sections;
    run->rest = run->section->sql;
    if (!report_options_read(request->options, &run->options, why))
        return why->out_of_memory ? SQLITE_NOMEM : SQLITE_ERROR;
    const int result = choose_source(run, why);
    return result == SQLITE_OK ? open_connection(run, why) : result;
}

// sql/report/00-settings.sql describes the parameters. NULL stands for one that is not given.
static int bind_parameters(const ReportRun *run) {
    const char *const yes = "1";
    const struct {
        const char *name, *text;
    } parameters[] = {
        {":source", run->source.text},
        {":options", run->options.reading.text},
        {":series_options", run->options.series.text},
        {":full", run->options.full.length > 0 ? run->options.full.text : NULL},
        {":csv", run->options.wants[FORMAT_CSV] ? yes : NULL},
        {":progress", run->request.progress.show ? yes : NULL},
        {":for_command", run->request.serves_command ? yes : NULL},
    };
    int result = SQLITE_OK;
    for (size_t i = 0; i < COUNT_OF(parameters) && result == SQLITE_OK; i++) {
        const int place = sqlite3_bind_parameter_index(run->statement, parameters[i].name);
        if (place > 0)
            result =
                sqlite3_bind_text(run->statement, place, parameters[i].text, -1, SQLITE_STATIC);
    }
    return result;
}

// SQLITE_DONE after the last statement of the last section.
static int prepare_next_statement(ReportRun *run, Message *why) {
    while (!run->statement) {
        if (!run->section->name)
            return SQLITE_DONE;
        if (!*run->rest || !section_is_needed(run->section, &run->options)) {
            run->section++;
            run->rest = run->section->sql;
            continue;
        }
        const int result = sqlite3_prepare_v2(run->db, run->rest, -1, &run->statement, &run->rest);
        if (result != SQLITE_OK)
            return explain(run, result, why);
    }
    const int result = bind_parameters(run);
    return result == SQLITE_OK ? SQLITE_OK : explain(run, result, why);
}

static void begin_stage(ReportRun *run, const char *name) {
    format_text(run->stage, sizeof run->stage, "%s", name);
    run->stage_stations = (size_t)sqlite3_column_int64(run->statement, 1);
    run->connection->stations_studied = 0;
    show_progress(run);
}

static int take_row(ReportRun *run) {
    if (sqlite3_column_type(run->statement, 0) == SQLITE_NULL)
        return SQLITE_OK;
    const char *destination = sqlite3_column_name(run->statement, 0);
    const char *line = (const char *)sqlite3_column_text(run->statement, 0);
    if (!destination || !line)
        return SQLITE_NOMEM;
    if (strcmp(destination, "progress") == 0) {
        begin_stage(run, line);
        return SQLITE_OK;
    }
    const bool is_csv = strcmp(destination, report_format_file(FORMAT_CSV)) == 0;
    run->format = is_csv ? FORMAT_CSV : FORMAT_HTML;
    if (!run->options.wants[run->format]) // as a changed section may not check
        return SQLITE_OK;
    buffer_add(&run->text, span_of(line));
    buffer_add(&run->text, span_of("\n"));
    return run->text.failed ? SQLITE_NOMEM : SQLITE_OK;
}

// Runs the statement until the piece is full, or to its end.
static int run_statement(ReportRun *run, Message *why) {
    while (run->text.length < PIECE_BYTES) {
        int result = sqlite3_step(run->statement);
        if (result == SQLITE_DONE) {
            sqlite3_finalize(run->statement);
            run->statement = NULL;
            break;
        }
        if (result != SQLITE_ROW)
            return explain(run, result, why);
        result = take_row(run);
        if (result != SQLITE_OK)
            return result;
    }
    return SQLITE_OK;
}

// A piece never spans two statements, so all of it belongs to one file.
static int make_piece(ReportRun *run, Message *why) {
    buffer_clear(&run->text);
    while (run->text.length == 0) {
        if (interrupted(interrupt_of(run->request.user_db))) {
            message_set(why, "interrupted");
            return SQLITE_INTERRUPT;
        }
        int result = run->statement ? SQLITE_OK : prepare_next_statement(run, why);
        if (result == SQLITE_OK)
            result = run_statement(run, why);
        if (result != SQLITE_OK)
            return result;
    }
    return SQLITE_ROW;
}

// The SQL reads numbers from JSON, which some builds of SQLite misread under a decimal comma.
int report_run_next(ReportRun *run, Message *why) {
    PlainLocale locale;
    if (!plain_locale_enter(&locale))
        return SQLITE_NOMEM;
    const int result = make_piece(run, why);
    plain_locale_leave(&locale);
    return result;
}

void report_run_close(ReportRun *run) {
    sqlite3_finalize(run->statement);
    sqlite3_close(run->db);
    report_options_free(&run->options);
    buffer_free(&run->source);
    buffer_free(&run->text);
}
