// Runs the report's SQL, and gives the text of its files piece by piece.
//
// The SQL runs in a connection of its own, so its many tables never appear in the user's. Our own
// SQL reaches across only through solar_read, for a 'table:' source. What a statement of that SQL
// prints goes where the name of its first column says:
//
//     progress      the stage that begins, and in a second column how many stations it has
//     series.csv    a line of that file
//     any other     a line of report.html
#ifndef SOLAR_API_REPORT_RUN_H
#define SOLAR_API_REPORT_RUN_H

#include "api/connection.h"
#include "base/progress.h"
#include "report/sections.h"

typedef struct {
    sqlite3 *user_db;
    const FunctionGroup *const *groups; // the functions that the SQL may call
    const Section *sections;
    const char *source; // NULL for the table that the user's database most plainly offers
    Span options;
    bool serves_command;      // errors advise the command's arguments, and not options
    const char *attached_uri; // a database that the SQL may also read by name; may be NULL
    Progress progress;
} ReportRequest;

enum { STAGE_NAME_SIZE = 64 };

// Start from zeroes, and do not move it while it runs.
typedef struct {
    // The present piece: whole lines, each with its line feed.
    ReportFormat format;
    Buffer text;

    ReportRequest request;
    ReportOptions options;
    Buffer source;
    sqlite3 *db;
    Connection *connection;
    const Section *section; // that is running
    const char *rest;       // of its SQL
    sqlite3_stmt *statement;
    char stage[STAGE_NAME_SIZE];
    size_t stage_stations;
} ReportRun;

// These return SQLite's result codes, with the reason for an error in `why`. The second gives
// SQLITE_ROW for each piece, and then SQLITE_DONE. Close the run even if they fail.
int report_run_start(ReportRun *run, const ReportRequest *request, Message *why);
int report_run_next(ReportRun *run, Message *why);
void report_run_close(ReportRun *run);

#endif
