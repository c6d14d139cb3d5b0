#include "reading/days.h"

#include "base/sort.h"

bool days_refuse(const Part *parts, const Station *station, const Row *first, const Row *second,
                 Variable variable, Message *why) {
    char date[DATE_TEXT_SIZE];
    calendar_write(period_date(second->period), date);
    message_set(why, "'%s' and '%s' disagree on the %s of %.*s", parts[first->source].name,
                parts[second->source].name, variable_name(variable),
                period_is_month(second->period) ? 7 : 10, date);
    if (station->key.type == CELL_TEXT)
        message_append(why, " at station '%.*s'", SPAN_SHOWN(station->key.text));
    message_append(why, ", with %.6g and %.6g; %s", first->values[variable],
                   second->values[variable],
                   station->key.type == CELL_NULL && first->source != second->source
                       ? "if each file is a station, give {\"columns\":{\"station\":\"file\"}}, or "
                         "else read only one"
                       : "read only one of them");
    return false;
}

// `givers` has the row that each of the day's values came from.
static bool join(const Part *parts, const Station *station, const Row *row, Row *day,
                 const Row **givers, Message *why) {
    for (int variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (isnan(day->values[variable])) {
            day->values[variable] = row->values[variable];
            givers[variable] = row;
        } else if (variable != ELEVATION && !isnan(row->values[variable]) &&
                   !values_agree(day->values[variable], row->values[variable])) {
            return days_refuse(parts, station, givers[variable], row, (Variable)variable, why);
        }
    }
    day->latitude = number_or(day->latitude, row->latitude);
    day->longitude = number_or(day->longitude, row->longitude);
    day->source = row->source;
    return true;
}

static bool has_same_variable(const Row *a, const Row *b) {
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        if (variable != ELEVATION && !isnan(a->values[variable]) && !isnan(b->values[variable]))
            return true;
    return false;
}

// A day that one file has twice stays twice, for solar_qc to find.
static bool is_repeat(const Part *parts, const Row *row, const Row *day) {
    return row->period.first_day == 0 ||
           (row->source == day->source &&
            (!rows_must_wait(&parts[row->source].plan) || has_same_variable(row, day)));
}

// Files of one station may differ in whether they state its position.
static void share_place(Rows *days) {
    Place known = NOWHERE;
    for (int pass = 0; pass < 2; pass++)
        for (Row *day = days->items; day < days->items + days->count; day++) {
            known = place_or((Place){day->latitude, day->longitude, day->values[ELEVATION]}, known);
            day->latitude = known.latitude;
            day->longitude = known.longitude;
            day->values[ELEVATION] = known.elevation;
        }
}

static bool join_all(const Part *parts, const Station *station, const Rows *rows, Rows *days,
                     Message *why) {
    Keyed *order = memory_array(rows->count, sizeof *order);
    if (!order)
        return message_no_memory(why);
    size_t count = 0;
    for (size_t i = 0; i < rows->count; i++) {
        const Period period = rows->items[i].period;
        if (isnan(rows->items[i].time))
            order[count++] =
                (Keyed){(period.year * 512.0 + period.first_day) * 32 + period.days, i};
    }
    sort_keyed(order, count);
    const Row *givers[VARIABLE_COUNT] = {NULL};
    bool ok = true;
    for (size_t i = 0; i < count && ok; i++) {
        const Row *row = &rows->items[order[i].index];
        Row *day = i > 0 && order[i].key == order[i - 1].key ? &days->items[days->count - 1] : NULL;
        if (day && !is_repeat(parts, row, day)) {
            ok = join(parts, station, row, day, givers, why);
            continue;
        }
        ok = rows_add(days, row) || message_no_memory(why);
        for (int variable = 0; variable < VARIABLE_COUNT; variable++)
            givers[variable] = row;
    }
    memory_free(order);
    return ok;
}

bool days_make(Intake *intake, const Part *parts, Station *station, Rows *days, Message *why) {
    days->count = 0;
    const bool ok = days_roll_up(intake, parts, station, &station->waiting, why) &&
                    join_all(parts, station, &station->waiting, days, why);
    if (days->count > 0)
        share_place(days);
    memory_free(station->waiting.items);
    station->waiting = (Rows){0};
    return ok;
}
