#include "api/user_table.h"

void sql_add_identifier(Buffer *sql, Span name) {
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
        sql_add_identifier(sql, buffer_span(&part));
        if (i == 1 || !span_starts_with(name, "."))
            break;
        buffer_add(sql, span_of("."));
        name = span_after(name, 1);
    }
    sql->failed |= part.failed;
    buffer_free(&part);
    return name.length == 0;
}

int table_select(sqlite3 *db, const char *start, const Buffer *from, const char *end,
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

int table_select_all(sqlite3 *db, Span table, Buffer *from, sqlite3_stmt **all_columns,
                     Message *why) {
    sql_add_identifier(from, table);
    const int result = table_select(db, "*", from, "", all_columns, why);
    if (result != SQLITE_ERROR)
        return result;
    buffer_clear(from);
    return add_qualified_name(from, table) ? table_select(db, "*", from, "", all_columns, why)
                                           : result;
}
