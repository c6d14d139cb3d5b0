// Turns one row of a user's table into a Day. Every row of every study passes through here.
#include "api/station_row.h"

// A missing column leaves the number as it is.
static ALWAYS_INLINE bool read_angle(sqlite3_value *value, const char *name, double low,
                                     double high, double *angle, Message *why) {
    return !value || (value_is_plain_number(value, angle) && *angle >= low && *angle <= high) ||
           value_bounded(value, name, low, high, angle, why);
}

static bool read_day(Stations *stations, Almanac *almanac, Day *day, Message *why) {
    const StudyOptions *options = &stations->options;
    sqlite3_value *when = station_cell(stations, COLUMN_DAY);
    double longitude = options->longitude;
    day->latitude = options->latitude;
    if (!read_angle(station_cell(stations, COLUMN_LATITUDE), "latitude", -90, 90, &day->latitude,
                    why) ||
        !(value_is_plain_date(when, &day->period) || value_period(when, "day", &day->period, why)))
        return false;
    if (!read_angle(station_cell(stations, COLUMN_LONGITUDE), "longitude", -180, 360, &longitude,
                    why)) {
        if (!stations->spare_longitude || why->out_of_memory)
            return false;
        longitude = NO_NUMBER;
    }
    longitude -= longitude > 180 ? 360 : 0;
    // The least, so that the order of the rows does not matter.
    if (stations->study.record.count == 0 || longitude < stations->study.longitude ||
        isnan(stations->study.longitude))
        stations->study.longitude = longitude;
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        day->values[variable] = NO_NUMBER;
    day->values[ELEVATION] = options->elevation;
    for (Variables left = stations->query.variables; left;) {
        const Variable variable = take_variable(&left);
        sqlite3_value *value = station_cell(stations, (int)variable);
        if (!value_is_plain_number(value, &day->values[variable]) &&
            !value_number(value, variable_name(variable), &day->values[variable], why)) {
            if (options->choices.needed & ~stations->spare & ONLY(variable) || why->out_of_memory)
                return false;
            day->values[variable] = NO_NUMBER;
        }
    }
    if (options->unit != &radiation_units[0])
        day->values[RADIATION] =
            clamp(unit_to_mj(options->unit, day->values[RADIATION]), -DBL_MAX, DBL_MAX);
    day_check(day, stations->query.variables | ONLY(ELEVATION), almanac);
    day->serial = (int32_t)period_serial(day->period);
    day->has_rivals = false;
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
