// Stage 6: rolls a station's readings up to days (roll_up.c), and joins what several tables, or
// several rows of an unfolded one, say about one day.
#include "reading/days/join.h"

#include "base/sort.h"
#include "reading/days/conflict.h"
#include "reading/days/roll_up.h"

// The day that is being made, and the row that each of its values came from.
typedef struct {
    Row *row;
    const Row *origins[VARIABLE_COUNT];
} Day;

static bool join_row(const Source *source, const Station *station, const Row *row, Day *day,
                     Problem *why) {
    double *values = day->row->values;
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        const double value = row->values[variable];
        if (isnan(values[variable])) {
            values[variable] = value;
            day->origins[variable] = row;
        } else if (variable != ELEVATION && !isnan(value) &&
                   !values_agree(values[variable], value)) {
            return conflict_refuse(source, station, day->origins[variable], row, variable, why);
        }
    }
    day->row->latitude = number_or(day->row->latitude, row->latitude);
    day->row->longitude = number_or(day->row->longitude, row->longitude);
    day->row->table = row->table;
    return true;
}

static bool start_day(Rows *days, const Row *row, Day *day) {
    if (!rows_add(days, row))
        return false;
    day->row = &days->items[days->count - 1];
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        day->origins[variable] = row;
    return true;
}

static bool share_a_variable(const Row *a, const Row *b) {
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        if (variable != ELEVATION && !isnan(a->values[variable]) && !isnan(b->values[variable]))
            return true;
    return false;
}

// A row with no date stays apart. So does a day that one table has twice, for solar_qc to find.
static bool stays_apart(const Source *source, const Row *row, const Row *day) {
    if (row->period.first_day == 0)
        return true;
    if (row->table != day->table)
        return false;
    const bool spreads_days = schema_rows_must_wait(&source->tables.items[row->table].schema);
    return !spreads_days || share_a_variable(row, day);
}

// It orders by year, then by day of the year, and then a day before the month that it starts.
static double order_of(Period period) {
    const double day = period.year * (LONGEST_YEAR + 1.0) + period.first_day;
    return day * (LONGEST_MONTH + 1) + period.days;
}

static bool join_rows(const Source *source, const Station *station, Rows *days, Problem *why) {
    const Rows *rows = &station->waiting;
    Keyed *order = memory_array(rows->count, sizeof *order);
    if (!order)
        return problem_no_memory(why);
    size_t count = 0;
    for (size_t i = 0; i < rows->count; i++)
        if (!row_is_reading(&rows->items[i]))
            order[count++] = (Keyed){.key = order_of(rows->items[i].period), .index = i};
    sort_keyed(order, count);
    Day day = {0};
    bool ok = true;
    for (size_t i = 0; i < count && ok; i++) {
        const Row *row = &rows->items[order[i].index];
        const bool is_same_day = day.row && order[i].key == order[i - 1].key;
        if (is_same_day && !stays_apart(source, row, day.row))
            ok = join_row(source, station, row, &day, why);
        else
            ok = start_day(days, row, &day) || problem_no_memory(why);
    }
    memory_free(order);
    return ok;
}

// Files of one station may differ in whether they state its position. The first pass carries a
// position forwards, and the second brings the last one round to the days before the first.
static void share_place(Rows *days) {
    Place known = NOWHERE;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < days->count; i++) {
            Row *day = &days->items[i];
            const Place own = {.latitude = day->latitude,
                               .longitude = day->longitude,
                               .elevation = day->values[ELEVATION]};
            known = place_or(own, known);
            day->latitude = known.latitude;
            day->longitude = known.longitude;
            day->values[ELEVATION] = known.elevation;
        }
    }
}

bool join_days(const Source *source, Station *station, Rows *days, Problem *why) {
    days->count = 0;
    const bool ok = roll_up_readings(source, station, why) && join_rows(source, station, days, why);
    share_place(days);
    memory_free(station->waiting.items);
    station->waiting = (Rows){0};
    return ok;
}
