#include "api/stations.h"

#include "api/interrupt.h"
#include "api/station_row.h"
#include "base/memory.h"
#include "base/sort.h"

static int step(Stations *stations, TableQuery *query) {
    query->connection->study_depth++;
    const int result = sqlite3_step(stations->query.statement);
    query->connection->study_depth--;
    stations->on_row = result == SQLITE_ROW;
    if (result == SQLITE_ROW || result == SQLITE_DONE)
        return SQLITE_OK;
    message_set(&query->why, "%s", sqlite3_errmsg(query->db));
    return result;
}

static int select_rows(Stations *stations, TableQuery *query, bool filtered) {
    sqlite3_finalize(stations->query.statement);
    stations->query.statement = NULL;
    stations->started = false;
    query->connection->study_depth++;
    const int result = station_query_prepare(query, stations->table, &stations->options, filtered,
                                             &stations->query);
    query->connection->study_depth--;
    return result;
}

int stations_open(Stations *stations, TableQuery *query) {
    Message *why = &query->why;
    Span table = {NULL, 0}, options = {NULL, 0};
    if (query->connection->study_depth >= MAX_STUDY_DEPTH) {
        message_set(why, "studies are nested deeper than the limit of %d; does a view read itself?",
                    MAX_STUDY_DEPTH);
        return SQLITE_ERROR;
    }
    if (query->arguments[0] && !value_text(query->arguments[0], "table", &table, why))
        return SQLITE_ERROR;
    if (table.length == 0 || strlen(table.text) != table.length) {
        message_set(why, "the first argument must be the name of a table or view, as text");
        return SQLITE_ERROR;
    }
    if ((query->arguments[1] && !value_text(query->arguments[1], "options", &options, why)) ||
        !study_options_read(options, stations->kind, &stations->options, why))
        return SQLITE_ERROR;
    stations->table = table;
    stations->study =
        (Study){.choices = stations->options.choices, .interrupt = interrupt_of(query->user_db)};
    return select_rows(stations, query, true);
}

bool stations_are_a_network(const Stations *stations) {
    const int *places = stations->query.places;
    return stations->options.choices.neighbours && places[COLUMN_STATION] >= 0 &&
           places[RADIATION] >= 0 &&
           (places[COLUMN_LONGITUDE] >= 0 || !isnan(stations->options.longitude));
}

int stations_start_first_pass(Stations *stations, TableQuery *query) {
    stations->in_first_pass = true;
    return select_rows(stations, query, false);
}

int stations_rewind(Stations *stations, TableQuery *query) {
    stations->in_first_pass = false;
    stations->study.number = 0;
    return select_rows(stations, query, true);
}

static int keep_row(Stations *stations, TableQuery *query) {
    const size_t at = stations->study.record.count;
    Day *days = memory_grow(stations->study.record.days, &stations->study.record.capacity, at + 1,
                            sizeof *days);
    if (!days)
        return SQLITE_NOMEM;
    stations->study.record.days = days;
    if (!station_row_read(stations, &query->connection->almanac, &days[at], &query->why))
        return SQLITE_ERROR;
    if (stations->keeps_labels) {
        sqlite3_value **labels = memory_grow(stations->labels, &stations->label_capacity, at + 1,
                                             sizeof(sqlite3_value *));
        if (!labels)
            return SQLITE_NOMEM;
        stations->labels = labels;
        labels[at] = sqlite3_value_dup(station_cell(stations, COLUMN_DAY));
        if (!labels[at])
            return SQLITE_NOMEM;
    }
    stations->study.record.count++;
    return SQLITE_OK;
}

static void swap_rows(Stations *stations, size_t a, size_t b) {
    const Day day = stations->study.record.days[a];
    stations->study.record.days[a] = stations->study.record.days[b];
    stations->study.record.days[b] = day;
    if (stations->labels) {
        sqlite3_value *label = stations->labels[a];
        stations->labels[a] = stations->labels[b];
        stations->labels[b] = label;
    }
}

static int put_in_order(Stations *stations) {
    const size_t count = stations->study.record.count;
    const Day *days = stations->study.record.days;
    size_t in_order = 1;
    while (in_order < count && days[in_order].serial > days[in_order - 1].serial)
        in_order++;
    if (in_order >= count)
        return SQLITE_OK;
    Keyed *order = memory_array(count, sizeof *order);
    if (!order)
        return SQLITE_NOMEM;
    for (size_t i = 0; i < count; i++)
        order[i] = (Keyed){days[i].serial * 32.0 + days[i].period.days, i};
    sort_keyed(order, count);
    for (size_t start = 0; start < count; start++) { // each cycle of the permutation in turn
        size_t at = start;
        for (size_t from; (from = order[at].index) != start && from != at; at = from) {
            swap_rows(stations, at, from);
            order[at].index = at;
        }
        order[at].index = at;
    }
    memory_free(order);
    return SQLITE_OK;
}

static void forget_station(Stations *stations) {
    for (size_t i = 0; i < stations->study.record.count && stations->labels; i++)
        sqlite3_value_free(stations->labels[i]);
    sqlite3_value_free(stations->station);
    stations->station = NULL;
    stations->study.record.count = 0;
}

static int study_failure(StudyOutcome outcome, Message *why) {
    message_set(why, "interrupted");
    return outcome == STUDY_NO_MEMORY ? SQLITE_NOMEM : SQLITE_INTERRUPT;
}

static int number_station(Stations *stations) {
    size_t *number = &stations->study.number;
    if (!stations->in_first_pass) {
        while (*number < stations->key_count &&
               !station_query_same(&stations->query, stations->keys[*number], stations->station))
            ++*number;
        return SQLITE_OK;
    }
    *number = stations->key_count;
    sqlite3_value **keys =
        memory_grow(stations->keys, &stations->key_capacity, *number + 1, sizeof(sqlite3_value *));
    if (!keys)
        return SQLITE_NOMEM;
    stations->keys = keys;
    keys[stations->key_count++] = sqlite3_value_dup(stations->station);
    return keys[*number] ? SQLITE_OK : SQLITE_NOMEM;
}

int stations_next(Stations *stations, TableQuery *query) {
    int result = stations->query.statement ? SQLITE_OK : stations_open(stations, query);
    if (result == SQLITE_OK && !stations->started)
        result = step(stations, query);
    stations->started = true;
    forget_station(stations);
    if (result != SQLITE_OK || !stations->on_row)
        return result == SQLITE_OK ? SQLITE_DONE : result;
    sqlite3_value *name = station_cell(stations, COLUMN_STATION);
    stations->station = sqlite3_value_dup(name);
    if (name && !stations->station)
        return SQLITE_NOMEM;
    do {
        result = keep_row(stations, query);
        if (result == SQLITE_OK)
            result = step(stations, query);
    } while (result == SQLITE_OK && stations->on_row &&
             station_query_same(&stations->query, stations->station,
                                station_cell(stations, COLUMN_STATION)));
    if (result == SQLITE_OK)
        result = put_in_order(stations);
    if (result == SQLITE_OK)
        result = number_station(stations);
    if (result != SQLITE_OK)
        return result;
    const StudyOutcome outcome = study_check(&stations->study);
    return outcome == STUDY_OK ? SQLITE_ROW : study_failure(outcome, &query->why);
}

void stations_close(Stations *stations) {
    forget_station(stations);
    sqlite3_finalize(stations->query.statement);
    study_free(&stations->study);
    study_options_free(&stations->options);
    memory_free(stations->labels);
    for (size_t i = 0; i < stations->key_count; i++)
        sqlite3_value_free(stations->keys[i]);
    memory_free(stations->keys);
}

int study_next_row(TableQuery *query, StudyOutcome (*study_station)(void *cursor)) {
    StudyCursor *cursor = query->cursor;
    for (cursor->row++; cursor->row >= cursor->rows; cursor->row = 0) {
        const int result = stations_next(&cursor->stations, query);
        if (result != SQLITE_ROW)
            return result;
        const StudyOutcome outcome = study_station(cursor);
        if (outcome != STUDY_OK)
            return study_failure(outcome, &query->why);
        query->connection->stations_studied++;
    }
    return SQLITE_ROW;
}
