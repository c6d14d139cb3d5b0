#include "api/station_query.h"

#include "api/user_table.h"

static int refuse_missing(sqlite3_stmt *all_columns, Span table, int column, const char *wanted,
                          Message *why) {
    message_set(why, "'%.*s' has no column '%s'; ", SPAN_SHOWN(table), wanted);
    if (column == COLUMN_LATITUDE)
        message_append(why, "give it as '{\"latitude\":52.1}', or ");
    message_append(why, "name one as '{\"columns\":{\"%s\":\"...\"}}'. Its columns are: ",
                   column_name(column));
    for (int i = 0; i < sqlite3_column_count(all_columns); i++) {
        const char *name = sqlite3_column_name(all_columns, i);
        if (!name)
            return SQLITE_NOMEM;
        message_list_item(why, i == 0, name);
    }
    return SQLITE_ERROR;
}

static bool is_read(const StudyOptions *options, int column) {
    if (column == COLUMN_LONGITUDE)
        return options->choices.kind == STUDY_SERIES && isnan(options->longitude);
    if (column == COLUMN_LATITUDE || column == ELEVATION)
        return isnan(column == ELEVATION ? options->elevation : options->latitude);
    return column >= VARIABLE_COUNT || options->read & ONLY(column);
}

static int choose_columns(sqlite3_stmt *all_columns, Span table, const StudyOptions *options,
                          int *places, Buffer *list, Buffer *station, Message *why) {
    int chosen = 0;
    for (int column = 0; column < COLUMN_COUNT; column++) {
        const bool named = options->columns[column][0] != '\0';
        const char *wanted = named ? options->columns[column] : column_name(column);
        places[column] = -1;
        if (!is_read(options, column))
            continue;
        for (int i = 0; i < sqlite3_column_count(all_columns) && places[column] < 0 &&
                        !options->ignored[column];
             i++) {
            const char *name = sqlite3_column_name(all_columns, i);
            if (!name)
                return SQLITE_NOMEM;
            if (strcmp(name, wanted) != 0 && !span_matches(span_trim(span_of(name)), wanted))
                continue;
            buffer_add(list, span_of(chosen ? ", " : ""));
            sql_add_identifier(list, span_of(name));
            if (column == COLUMN_STATION)
                sql_add_identifier(station, span_of(name));
            places[column] = chosen++;
        }
        if (places[column] < 0 && (named || column == COLUMN_DAY || column == COLUMN_LATITUDE))
            return refuse_missing(all_columns, table, column, wanted, why);
    }
    return list->failed || station->failed ? SQLITE_NOMEM : SQLITE_OK;
}

// A UNION compares as its first column does, so the count of these names tells the collation.
static int find_collation(sqlite3 *db, const Buffer *from, const Buffer *station,
                          Collation *collation, Message *why) {
    enum { NAME_COUNT = 5 };
    sqlite3_stmt *names = NULL;
    int result =
        table_select(db, station->text, from,
                     " WHERE 0 UNION VALUES ('a'), ('a '), ('b'), ('A'), ('B')", &names, why);
    int distinct = 0;
    while (names && (result = sqlite3_step(names)) == SQLITE_ROW)
        distinct++;
    if (result != SQLITE_DONE)
        message_set(why, "%s", sqlite3_errmsg(db));
    sqlite3_finalize(names);
    *collation = distinct == NAME_COUNT       ? COLLATE_BINARY
                 : distinct == NAME_COUNT - 1 ? COLLATE_RTRIM
                                              : COLLATE_NOCASE;
    return result == SQLITE_DONE ? SQLITE_OK : result;
}

// The first word of a statement, after any comments.
static Span first_keyword(const char *sql) {
    Span rest = span_trim(span_of(sql));
    while (span_starts_with(rest, "--") || span_starts_with(rest, "/*")) {
        const char *closer = rest.text[0] == '-' ? "\n" : "*/";
        const char *end = span_find(span_after(rest, 2), closer);
        rest = end ? span_trim(span_of(end + strlen(closer))) : span_of("");
    }
    return span_leading_letters(rest);
}

// Whether a running statement may add to the table as it is read. One that creates a table cannot.
static bool may_be_written(sqlite3 *db) {
    for (sqlite3_stmt *each = NULL; (each = sqlite3_next_stmt(db, each));) {
        const char *sql = sqlite3_sql(each);
        if (sqlite3_stmt_busy(each) && !sqlite3_stmt_readonly(each) &&
            !(sql && span_matches(first_keyword(sql), "create")))
            return true;
    }
    return false;
}

static int select_stations(TableQuery *caller, int filter_count, const Buffer *list,
                           const Buffer *from, const Buffer *station, StationQuery *query) {
    static const char *const collations[] = {"BINARY", "RTRIM", "NOCASE"};
    Buffer end = {0};
    const Filter *filters = caller->filters.items;
    for (int i = 0; i < filter_count; i++) {
        buffer_format(&end, " %s %s %s (", i ? "AND" : "WHERE",
                      station->text ? station->text : "NULL", filters[i].sql);
        for (size_t k = 0; k < filters[i].count; k++)
            buffer_add(&end, span_of(k ? ", ?" : "?"));
        buffer_add(&end, span_of(")"));
    }
    // An index on the station makes the order free; otherwise SQLite's sorter spills to disk. The
    // plus sign rules the index out, so that every row is read before the first result is written.
    if (station->text)
        buffer_format(&end, " ORDER BY %s%s COLLATE %s", may_be_written(caller->db) ? "+" : "",
                      station->text, collations[query->collation]);
    int result = end.failed ? SQLITE_NOMEM
                            : table_select(caller->db, list->text, from, buffer_span(&end).text,
                                           &query->statement, &caller->why);
    for (int i = 0, bound = 0; i < filter_count; i++)
        for (size_t k = 0; k < filters[i].count && result == SQLITE_OK; k++)
            result = sqlite3_bind_value(query->statement, ++bound, filters[i].values[k]);
    buffer_free(&end);
    return result;
}

int station_query_prepare(TableQuery *caller, Span table, const StudyOptions *options,
                          bool filtered, StationQuery *query) {
    Buffer from = {0}, list = {0}, station = {0};
    sqlite3_stmt *all_columns = NULL;
    int result = table_select_all(caller->db, table, &from, &all_columns, &caller->why);
    if (result == SQLITE_OK)
        result = choose_columns(all_columns, table, options, query->places, &list, &station,
                                &caller->why);
    for (int variable = 0; variable < VARIABLE_COUNT && result == SQLITE_OK; variable++)
        query->variables |= query->places[variable] < 0 ? 0 : ONLY(variable);
    if (result == SQLITE_OK && station.text)
        result = find_collation(caller->db, &from, &station, &query->collation, &caller->why);
    if (result == SQLITE_OK)
        result = select_stations(caller, filtered ? caller->filters.count : 0, &list, &from,
                                 &station, query);
    sqlite3_finalize(all_columns);
    buffer_free(&from);
    buffer_free(&list);
    buffer_free(&station);
    return result;
}

static Span compared_bytes(sqlite3_value *value, Collation collation) {
    size_t length = (size_t)sqlite3_value_bytes(value); // this first: it may convert to UTF-8
    // Text that is read as a blob stays marked as one, and in newer SQLite no join finds it.
    const char *bytes = sqlite3_value_type(value) == SQLITE_TEXT
                            ? (const char *)sqlite3_value_text(value)
                            : sqlite3_value_blob(value);
    while (collation == COLLATE_RTRIM && bytes && length > 0 && bytes[length - 1] == ' ')
        length--;
    return bytes ? (Span){bytes, length} : span_of("");
}

bool station_query_same(const StationQuery *query, sqlite3_value *a, sqlite3_value *b) {
    if (!a || !b)
        return true;
    const int type = sqlite3_value_type(a), other = sqlite3_value_type(b);
    if (type == SQLITE_INTEGER && other == SQLITE_INTEGER)
        return sqlite3_value_int64(a) == sqlite3_value_int64(b);
    if (type <= SQLITE_FLOAT && other <= SQLITE_FLOAT)
        return sqlite3_value_double(a) == sqlite3_value_double(b);
    if (type != other)
        return false;
    const Collation collation = type == SQLITE_TEXT ? query->collation : COLLATE_BINARY;
    const Span left = compared_bytes(a, collation), right = compared_bytes(b, collation);
    return span_equal(left, right) ||
           (collation == COLLATE_NOCASE && left.length == right.length &&
            sqlite3_strnicmp(left.text, right.text, (int)left.length) == 0);
}
