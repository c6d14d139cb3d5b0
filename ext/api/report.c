// The report's files, as rows of text.
//     SELECT writefile(file, group_concat(text, '')) FROM solar_report('my.csv') GROUP BY file;
#include "api/groups.h"
#include "api/report_run.h"
#include "api/table.h"
#include "base/memory.h"

typedef struct {
    bool has_started;
    ReportRun run;
} ReportCursor;

static int start_report(TableQuery *query, ReportRun *run) {
    Span source = {NULL, 0}, options = {NULL, 0};
    if (query->arguments[0] && !value_text(query->arguments[0], "source", &source, &query->why))
        return SQLITE_ERROR;
    if (query->arguments[1] && !value_text(query->arguments[1], "options", &options, &query->why))
        return SQLITE_ERROR;
    if (source.text && strlen(source.text) != source.length) {
        message_set(&query->why, "the source has a NUL character in it");
        return SQLITE_ERROR;
    }
    const ReportRequest request = {.user_db = query->user_db,
                                   .groups = query->connection->groups,
                                   .sections = built_in_sections,
                                   .source = source.text,
                                   .options = options.text ? options : span_of("")};
    return report_run_start(run, &request, &query->why);
}

static int report_next(TableQuery *query) {
    ReportCursor *cursor = query->cursor;
    Connection *connection = query->connection;
    if (connection->is_making_report) {
        message_set(&query->why, "the source is itself made by a report; does a view read itself?");
        return SQLITE_ERROR;
    }
    connection->is_making_report = true;
    connection->study_depth++;
    int result = cursor->has_started ? SQLITE_OK : start_report(query, &cursor->run);
    cursor->has_started = true;
    if (result == SQLITE_OK)
        result = report_run_next(&cursor->run, &query->why);
    connection->study_depth--;
    connection->is_making_report = false;
    return result;
}

static void report_column(Call *call, const void *state, int column) {
    enum { FILE_NAME, TEXT };
    const ReportRun *run = &((const ReportCursor *)state)->run;
    give_text(call, column == TEXT ? run->text.text : report_format_file(run->format));
}

static void report_close(void *state) {
    report_run_close(&((ReportCursor *)state)->run);
}

static const Table report = {.columns = "file TEXT, text TEXT",
                             .arguments = "source, options",
                             .reads_data = true,
                             .cursor_size = sizeof(ReportCursor),
                             .next = report_next,
                             .column = report_column,
                             .close = report_close};

static const Function functions[] = {
    {"solar_report", "source [, options]",
     "A table of the report's files: the page, and the series as CSV. It writes nothing.",
     "SELECT file, length(group_concat(text, '')) FROM solar_report('table:observations') GROUP BY "
     "file",
     .module = &table_module, .table = &report},
};

const FunctionGroup report_functions = {functions, COUNT_OF(functions)};
