#include "api/command_database.h"

#include "api/sqlite.h"
#include "files/system.h"

// Fewer bytes than were asked for, or none, if the file is short or cannot be read.
static size_t read_start(const char *path, char *bytes, size_t size) {
    Message ignored;
    size_t got = 0;
    Stream *file = system_open(path, &ignored);
    if (file && !file->read(file, 0, bytes, size, &got, &ignored))
        got = 0;
    stream_close(file);
    return got;
}

bool database_is_at(const char *path) {
    static const char signature[] = "SQLite format 3";
    char start[sizeof signature];
    return read_start(path, start, sizeof start) == sizeof start &&
           memcmp(start, signature, sizeof start) == 0;
}

// Slashes are escaped too, so that a path which starts with two is not taken to name a server.
static void add_escaped(Buffer *uri, const char *path) {
    static const char hex[] = "0123456789ABCDEF";
    for (; *path; path++) {
        const unsigned char byte = (unsigned char)*path;
        if (is_letter(*path) || is_digit(*path))
            buffer_add(uri, (Span){path, 1});
        else
            buffer_format(uri, "%%%c%c", hex[byte / 16], hex[byte % 16]);
    }
}

// Whether a file that is not empty lies beside the database, with this ending after its name.
static bool has_companion(sqlite3 *db, const char *ending, bool *failed) {
    Buffer path = {0};
    char first_byte;
    buffer_format(&path, "%s%s", sqlite3_db_filename(db, "main"), ending);
    const bool has_bytes = !path.failed && read_start(path.text, &first_byte, 1) == 1;
    *failed |= path.failed;
    buffer_free(&path);
    return has_bytes;
}

// To read a database in WAL mode, SQLite needs two more files beside it, and in a read-only folder
// it cannot make them. If there is no log, nothing has the database open and the one file is all of
// it, so it can be read as one that never changes. Other faults are left for the report to meet.
static bool allow_for_read_only_folder(sqlite3 *db, const char *path, Buffer *uri, Message *why) {
    const int result = sqlite3_exec(db, "PRAGMA schema_version", NULL, NULL, NULL);
    if (result != SQLITE_CANTOPEN && result != SQLITE_READONLY)
        return true;
    if (has_companion(db, "-journal", &uri->failed))
        return true;
    if (has_companion(db, "-wal", &uri->failed))
        return message_set(why,
                           "'%s' has changes in its -wal file, which SQLite cannot read in a "
                           "read-only folder; copy both files elsewhere",
                           path);
    buffer_add(uri, span_of("&immutable=1"));
    return true;
}

bool database_choose_uri(const char *path, Buffer *uri, Message *why) {
    buffer_add(uri, span_of("file:"));
    add_escaped(uri, path);
    buffer_add(uri, span_of("?mode=ro"));
    if (uri->failed)
        return message_no_memory(why);
    sqlite3 *db = NULL;
    bool ok =
        sqlite3_open_v2(uri->text, &db, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, NULL) == SQLITE_OK;
    if (ok)
        ok = allow_for_read_only_folder(db, path, uri, why);
    else
        message_set(why, "'%s' cannot be opened: %s", path, sqlite3_errmsg(db));
    sqlite3_close(db);
    return ok && (!uri->failed || message_no_memory(why));
}
