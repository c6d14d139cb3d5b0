#include "api/station_query.h"

#include "text/buffer.h"

static void add_identifier(Buffer *sql, Span name) {
    buffer_add(sql, span_of("\""));
    for (size_t i = 0; i < name.length; i++)
        buffer_add(sql, name.text[i] == '"' ? span_of("\"\"") : (Span){name.text + i, 1});
    buffer_add(sql, span_of("\""));
}

// Takes one part of a name as SQL would write it: in quotes or brackets, or up to the first dot.
static void take_name_part(Span *rest, bool last, Buffer *part) {
    const char first = span_first(*rest);
    const int closer = first == '[' ? ']' : first == '"' || first == '`' ? first : '\0';
    size_t at = closer != '\0';
    for (; at < rest->length; at++) {
        const char c = rest->text[at];
        if (!closer && c == '.' && !last)
            break;
        if (closer && c == closer && (++at == rest->length || rest->text[at] != closer))
            break;
        buffer_add(part, (Span){&c, 1});
    }
    *rest = span_after(*rest, at);
}

// Writes schema.table, or a name in quotes, in our own quotes. False if the text is neither.
static bool add_qualified_name(Buffer *sql, Span name) {
    Buffer part = {0};
    for (int i = 0; i < 2; i++) {
        buffer_clear(&part);
        take_name_part(&name, i == 1, &part);
        add_identifier(sql, buffer_span(&part));
        if (i == 1 || !span_starts_with(name, "."))
            break;
        buffer_add(sql, span_of("."));
        name = span_after(name, 1);
    }
    sql->failed |= part.failed;
    buffer_free(&part);
    return name.length == 0;
}

static int prepare(sqlite3 *db, const char *start, const Buffer *from, const char *end,
                   sqlite3_stmt **statement, Message *why) {
    Buffer sql = {.failed = from->failed};
    buffer_format(&sql, "SELECT %s FROM %s%s", start, buffer_span(from).text, end);
    const int result =
        sql.failed ? SQLITE_NOMEM : sqlite3_prepare_v2(db, sql.text, -1, statement, NULL);
    if (result != SQLITE_OK)
        message_set(why, "%s", sqlite3_errmsg(db));
    buffer_free(&sql);
    return result;
}

// The whole text is tried as one name first, so that a table may be called "a.b".
static int find_table(sqlite3 *db, Span table, Buffer *from, sqlite3_stmt **all_columns,
                      Message *why) {
    add_identifier(from, table);
    const int result = prepare(db, "*", from, "", all_columns, why);
    if (result != SQLITE_ERROR || !span_starts_with(span_of(why->text), "no such table"))
        return result;
    buffer_clear(from);
    return add_qualified_name(from, table) ? prepare(db, "*", from, "", all_columns, why) : result;
}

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

static int choose_columns(sqlite3_stmt *all_columns, Span table, const StudyOptions *options,
                          int *places, Buffer *list, Message *why) {
    int chosen = 0;
    for (int column = 0; column < COLUMN_COUNT; column++) {
        const bool named = options->columns[column][0] != '\0';
        const char *wanted = named ? options->columns[column] : column_name(column);
        places[column] = -1;
        if ((column == COLUMN_LATITUDE && !isnan(options->latitude)) ||
            (column == ELEVATION && !isnan(options->elevation)))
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
            add_identifier(list, span_of(name));
            places[column] = chosen++;
        }
        if (places[column] < 0 && (named || column == COLUMN_DAY || column == COLUMN_LATITUDE))
            return refuse_missing(all_columns, table, column, wanted, why);
    }
    return list->failed ? SQLITE_NOMEM : SQLITE_OK;
}

int station_query_prepare(sqlite3 *db, Span table, const StudyOptions *options, StationQuery *query,
                          Message *why) {
    Buffer from = {0}, list = {0};
    sqlite3_stmt *all_columns = NULL;
    int result = find_table(db, table, &from, &all_columns, why);
    if (result == SQLITE_OK)
        result = choose_columns(all_columns, table, options, query->places, &list, why);
    if (result == SQLITE_OK) {
        // An index on the station makes this free; otherwise SQLite's sorter spills to disk.
        char order[48] = "";
        if (query->places[COLUMN_STATION] >= 0)
            format_text(order, sizeof order, " ORDER BY %d COLLATE BINARY",
                        query->places[COLUMN_STATION] + 1);
        result = prepare(db, list.text, &from, order, &query->statement, why);
    }
    sqlite3_finalize(all_columns);
    buffer_free(&from);
    buffer_free(&list);
    return result;
}
