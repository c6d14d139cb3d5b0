#include "reading/timing.h"

#include "sun/logger.h"
#include "sun/position.h"

// A logger's interval may change, so each reading has the usual step of those around it.
static double local_step(const Keyed *order, size_t count, size_t at, double usual) {
    enum { REACH = 5 };
    if (at > 0 && at + 1 < count && order[at].key - order[at - 1].key == usual &&
        order[at + 1].key - order[at].key == usual)
        return usual;
    Keyed steps[2 * REACH];
    size_t found = 0;
    for (size_t i = at > REACH ? at - REACH : 0; i < at + REACH && i + 1 < count; i++)
        if (order[i + 1].key > order[i].key)
            steps[found++] = (Keyed){order[i + 1].key - order[i].key, 0};
    sort_keyed(steps, found);
    return found >= REACH && steps[(found - 1) / 2].key <= 3600 ? steps[(found - 1) / 2].key
                                                                : usual;
}

void timing_measure(const Plan *plan, Row *rows, Keyed *order, size_t count) {
    sort_keyed(order, count);
    Stamping stamping = plan->publisher->stamping;
    // A reading ends at its stamp, unless the file runs from midnight to just before midnight.
    const double clock = number_or(rows[order[0].index].zone, number_or(plan->clock, 0));
    if (stamping == STAMP_UNSTATED)
        stamping = fmod(order[0].key + clock, SECONDS_PER_DAY) == 0 &&
                           fmod(order[count - 1].key + clock + plan->step, SECONDS_PER_DAY) == 0
                       ? STAMP_INSTANT
                       : STAMP_END;
    for (size_t i = 0; i < count; i++) {
        Row *row = &rows[order[i].index];
        if (row->seconds == 0)
            row->seconds = (float)(plan->publisher->needs_all_readings
                                       ? plan->step
                                       : local_step(order, count, i, plan->step));
        row->seconds = row->seconds >= 1 ? row->seconds : 1;
        for (Variables left = plan->variables; left;) {
            const Variable variable = take_variable(&left);
            if (role_is_summed((Role)variable))
                row->values[variable] *= unit_to_daily(
                    plan->columns[plan->column_of[variable]].units, (double)row->seconds);
        }
        static const Variable extremes[][2] = {
            {TMAX, TMEAN}, {TMIN, TMEAN}, {HUMIDITY_MAX, HUMIDITY}, {HUMIDITY_MIN, HUMIDITY}};
        for (size_t j = 0; j < COUNT_OF(extremes); j++)
            if (!plan_has(plan, (Role)extremes[j][0]))
                row->values[extremes[j][0]] = row->values[extremes[j][1]];
    }
    for (size_t i = 0; i < count; i++) {
        Row *row = &rows[order[i].index];
        order[i].key = row->time += (stamping == STAMP_END     ? -0.5
                                     : stamping == STAMP_START ? 0.5
                                                               : 0) *
                                    (double)row->seconds;
    }
}

// Noon is the middle of the day's energy.
double timing_solar_offset(const Row *rows, const Keyed *order, size_t count) {
    enum { SLOTS = 96 };
    double sums[SLOTS] = {0}, across = 0, along = 0, total = 0;
    for (size_t i = 0; i < count; i++) {
        const Row *row = &rows[order[i].index];
        const double turns = row->time / SECONDS_PER_DAY,
                     light = number_or(row->values[RADIATION], row->values[SUNSHINE]);
        if (light > 0 && logger_accepts(light * WATTS_PER_MEGAJOULE))
            sums[(int)((turns - floor(turns)) * SLOTS) % SLOTS] += light;
    }
    for (int i = 0; i < SLOTS; i++) {
        across += sums[i] * sin(2 * PI * (i + 0.5) / SLOTS);
        along += sums[i] * cos(2 * PI * (i + 0.5) / SLOTS);
        total += sums[i];
    }
    const bool has_whole_day = order[count - 1].key - order[0].key > 0.9 * SECONDS_PER_DAY;
    return has_whole_day && total > 0 && square(across) + square(along) > square(0.2 * total)
               ? atan2(across, -along) / (2 * PI) * SECONDS_PER_DAY
               : NO_NUMBER;
}

double timing_day_offset(const Plan *plan, const Row *row, double utc_offset, double solar_offset) {
    if (!timing_is_universal(plan, row)) // a clock far from the sun's would cut the daylight in two
        return fabs(solar_offset) > 3.5 * 3600 ? solar_offset : 0;
    const double clock = number_or(row->zone, plan->clock);
    const double offsets[] = {
        (plan->publisher->zone != 0 ? plan->publisher->zone : plan->preamble.zone) * 3600,
        clock != 0 ? clock : NO_NUMBER,
        solar_time_offset(row->longitude),
        utc_offset != 0 ? utc_offset : NO_NUMBER,
        solar_offset,
        plan->publisher->is_utc || utc_offset == 0 ? 0 : NO_NUMBER};
    size_t first = 0;
    while (first + 1 < COUNT_OF(offsets) && isnan(offsets[first]))
        first++;
    return offsets[first];
}
