// Turns one row of a user's table into a Day. Every row of every study passes through here.
#include "api/station_row.h"

// A missing column leaves the number as it is.
static ALWAYS_INLINE bool read_angle(sqlite3_value *value, const char *name, double low,
                                     double high, double *angle, Message *why) {
    return !value || (value_is_plain_number(value, angle) && *angle >= low && *angle <= high) ||
           value_bounded(value, name, low, high, angle, why);
}

static ALWAYS_INLINE bool read_place_and_day(const Stations *stations, Day *day, Message *why) {
    day->latitude = stations->options.latitude;
    if (!read_angle(station_cell(stations, COLUMN_LATITUDE), "latitude", -90, 90, &day->latitude,
                    why))
        return false;
    sqlite3_value *when = station_cell(stations, COLUMN_DAY);
    return value_is_plain_date(when, &day->period) || value_period(when, "day", &day->period, why);
}

// The station takes the least of its rows' longitudes, so that their order does not matter.
static ALWAYS_INLINE bool read_longitude(Stations *stations, Message *why) {
    Study *study = &stations->study;
    double longitude = stations->options.longitude;
    if (!read_angle(station_cell(stations, COLUMN_LONGITUDE), "longitude", -180, 360, &longitude,
                    why)) {
        if (!stations->spare_longitude || why->out_of_memory)
            return false;
        longitude = NO_NUMBER;
    }
    if (longitude > 180)
        longitude -= 360;
    if (study->record.count == 0 || longitude < study->longitude || isnan(study->longitude))
        study->longitude = longitude;
    return true;
}

// What is no number is an error only in a variable that the query's result rests on.
static bool read_odd_value(const Stations *stations, sqlite3_value *value, Variable variable,
                           double *number, Message *why) {
    if (value_number(value, variable_name(variable), number, why))
        return true;
    *number = NO_NUMBER;
    const bool is_needed = stations->options.choices.needed & ~stations->spare & ONLY(variable);
    return !is_needed && !why->out_of_memory;
}

static ALWAYS_INLINE bool read_values(const Stations *stations, Day *day, Message *why) {
    const StudyOptions *options = &stations->options;
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        day->values[variable] = NO_NUMBER;
    day->values[ELEVATION] = options->elevation;
#pragma GCC unroll 64
    for (int variable = 0; variable < VARIABLE_COUNT; variable++) {
        sqlite3_value *value = station_cell(stations, variable);
        double *number = &day->values[variable];
        if (!value || value_is_plain_number(value, number))
            continue;
        if (!read_odd_value(stations, value, (Variable)variable, number, why))
            return false;
    }
    if (options->unit != &radiation_units[0])
        day->values[RADIATION] =
            clamp(unit_to_mj(options->unit, day->values[RADIATION]), -DBL_MAX, DBL_MAX);
    return true;
}

static bool read_day(Stations *stations, Almanac *almanac, Day *day, Message *why) {
    if (!read_place_and_day(stations, day, why) || !read_longitude(stations, why) ||
        !read_values(stations, day, why))
        return false;
    // An absent variable is NAN, so it does no harm to check it. With a constant set, the checks
    // unroll.
    if (has_all(BASIC_VARIABLES, stations->query.variables))
        day_check(day, BASIC_VARIABLES, almanac);
    else
        day_check(day, stations->query.variables | ONLY(ELEVATION), almanac);
    day->serial = (int32_t)period_serial(day->period);
    day->merges_differing_rows = false;
    return true;
}

static bool blame_row(const Stations *stations, Message *why) {
    static const int keys[] = {COLUMN_STATION, COLUMN_DAY};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        sqlite3_value *value = station_cell(stations, keys[i]);
        const char *text = value ? (const char *)sqlite3_value_text(value) : NULL;
        if (text)
            message_append(why, " [%s %.*s]", column_name(keys[i]), SPAN_SHOWN(span_of(text)));
    }
    return false;
}

bool station_row_read(Stations *stations, Almanac *almanac, Day *day, Message *why) {
    return read_day(stations, almanac, day, why) || blame_row(stations, why);
}
