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

static int choose_columns(sqlite3_stmt *all_columns, Span table, const StudyOptions *options,
                          int *places, Buffer *list, Message *why) {
    int chosen = 0;
    for (int column = 0; column < COLUMN_COUNT; column++) {
        const bool named = options->columns[column][0] != '\0';
        const char *wanted = named ? options->columns[column] : column_name(column);
        places[column] = -1;
        if ((!named && column < VARIABLE_COUNT && !(BASIC_VARIABLES & ONLY(column))) ||
            (column == COLUMN_LATITUDE && !isnan(options->latitude)) ||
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
            sql_add_identifier(list, span_of(name));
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
    int result = table_select_all(db, table, &from, &all_columns, why);
    if (result == SQLITE_OK)
        result = choose_columns(all_columns, table, options, query->places, &list, why);
    if (result == SQLITE_OK) {
        // An index on the station makes this free; otherwise SQLite's sorter spills to disk.
        char order[48] = "";
        if (query->places[COLUMN_STATION] >= 0)
            format_text(order, sizeof order, " ORDER BY %d COLLATE BINARY",
                        query->places[COLUMN_STATION] + 1);
        result = table_select(db, list.text, &from, order, &query->statement, why);
    }
    sqlite3_finalize(all_columns);
    buffer_free(&from);
    buffer_free(&list);
    return result;
}
