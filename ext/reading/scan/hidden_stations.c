// Compares the rows of two days that each come more than once. A column of stations differs within
// a day, and holds the same names on the other day.
#include "reading/scan/hidden_stations.h"

enum { COMPARED_DAYS = 2 };

// The stamps of the first days that have the most rows.
typedef struct {
    const Keyed *stamps[COMPARED_DAYS];
    int count;
    size_t rows; // of each day
} BusiestDays;

// What one column holds on those days, as hashes. A sum does not depend on the order of the rows.
typedef struct {
    uint64_t first, sums[COMPARED_DAYS];
    bool differs; // within the first day
} ColumnHashes;

// A tidy table's several places are left for solar_qc to find.
static bool is_suspect(const Schema *schema, int column) {
    const Role role = schema->columns[column].role;
    const bool is_position = role == ROLE_LATITUDE || role == ROLE_LONGITUDE;
    return role == NO_ROLE || (is_position && !schema->is_tidy);
}

bool hidden_stations_may_be(const Schema *schema, const ReadOptions *options) {
    if (publisher_is_known(schema->publisher) || schema_has(schema, ROLE_STATION) ||
        options->left_out[ROLE_STATION] || options->station[0])
        return false;
    for (int i = 0; i < schema->width; i++)
        if (is_suspect(schema, i))
            return true;
    return false;
}

static BusiestDays find_busiest_days(const Stamps *stamps) {
    BusiestDays days = {.rows = 1};
    for (size_t start = 0, end = 0; start < stamps->count; start = end) {
        while (end < stamps->count && stamps->items[end].key == stamps->items[start].key)
            end++;
        if (end - start > days.rows)
            days = (BusiestDays){.rows = end - start};
        if (end - start == days.rows && days.count < COMPARED_DAYS)
            days.stamps[days.count++] = &stamps->items[start];
    }
    return days;
}

static bool hash_row(const SourceTable *table, int day, bool is_first_row, ColumnHashes *hashes,
                     Problem *why) {
    for (int i = 0; i < table->schema.width; i++) {
        Cell cell;
        if (!is_suspect(&table->schema, i))
            continue;
        if (!cells_as_written(table->cells, i, &cell, why))
            return false;
        const uint64_t hash = station_key_hash(&cell);
        if (day == 0 && is_first_row)
            hashes[i].first = hash;
        hashes[i].differs |= day == 0 && hash != hashes[i].first;
        hashes[i].sums[day] += hash;
    }
    return true;
}

static bool hash_days(const SourceTable *table, const BusiestDays *days, ColumnHashes *hashes,
                      Problem *why) {
    if (!cells_rewind(table->cells, why))
        return false;
    size_t taken[COMPARED_DAYS] = {0};
    for (size_t row = 1; taken[0] < days->rows || taken[1] < days->rows; row++) {
        const FileStep step = cells_next(table->cells, why);
        if (step != FILE_ROW)
            return step == FILE_ENDED;
        for (int day = 0; day < COMPARED_DAYS; day++) {
            if (taken[day] == days->rows || days->stamps[day][taken[day]].index != row)
                continue;
            if (!hash_row(table, day, taken[day] == 0, hashes, why))
                return false;
            taken[day]++;
        }
    }
    return true;
}

// The first column of words that behaves like stations; else the first of any kind.
static int find_likeliest(const Schema *schema, const ColumnHashes *hashes) {
    int found = NO_COLUMN;
    for (int i = 0; i < schema->width; i++) {
        if (!hashes[i].differs || hashes[i].sums[0] != hashes[i].sums[1])
            continue;
        if (schema->columns[i].first.holds == HOLDS_WORDS)
            return i;
        if (found == NO_COLUMN)
            found = i;
    }
    return found;
}

static void settle(Source *source, SourceTable *table, int index) {
    Schema *schema = &table->schema;
    Column *column = &schema->columns[index];
    if (column->role != NO_ROLE && schema_has(schema, ROLE_LATITUDE)) {
        schema->is_named_by_place = true;
        source->has_new_stations = true;
        schema_explain(schema, index, "each position is a station");
        return;
    }
    const bool is_hours =
        column->first.largest == LAST_HOUR - 1 || column->first.largest == LAST_HOUR;
    Problem doubt;
    problem_set(&doubt, "tells apart rows of the same day; if it holds %s",
                is_hours ? "hours" : "stations");
    problem_advise(
        &doubt, ", give ",
        advice_column(is_hours ? "time" : "station", table->cells->headings[index].name));
    problem_advise(&doubt, ", and if not, ", advice_column("station", NULL));
    column->meaning.role = NO_ROLE;
    schema_doubt(schema, table->cells, index, &doubt);
}

bool hidden_stations_find(Source *source, SourceTable *table, const Stamps *stamps, Problem *why) {
    const BusiestDays days = find_busiest_days(stamps);
    if (days.rows < 2 || days.count < COMPARED_DAYS)
        return true;
    ColumnHashes *hashes = memory_array((size_t)table->schema.width, sizeof *hashes);
    if (!hashes)
        return problem_no_memory(why);
    const bool ok = hash_days(table, &days, hashes, why);
    const int column = ok ? find_likeliest(&table->schema, hashes) : NO_COLUMN;
    if (column != NO_COLUMN)
        settle(source, table, column);
    memory_free(hashes);
    return ok;
}
