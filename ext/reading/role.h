// What a column can stand for: a variable, or a part of the station's place or of the time.
#ifndef SOLAR_READING_ROLE_H
#define SOLAR_READING_ROLE_H

#include "models/variables.h"

typedef int Role; // a Variable, or one of these
enum {
    ROLE_STATION = VARIABLE_COUNT,
    ROLE_LATITUDE,
    ROLE_LONGITUDE,
    ROLE_DATE, // whole, perhaps with a time
    ROLE_YEAR,
    ROLE_MONTH,
    ROLE_DAY, // of the month; or, without one, of the year
    ROLE_TIME,
    ROLE_MINUTE,
    ROLE_INTERVAL,    // in minutes
    ROLE_UNIT_SYSTEM, // the number of the system that the row's units are of
    ROLE_RAIN_HOURS,  // the hours that a reading of rain covers
    ROLE_WIND_HEIGHT, // in m
    ROLE_SELECTOR,    // names the variable of each row
    ROLE_VALUE,       // of a variable that something else names
    ROLE_UNIT,        // of that value
    NO_ROLE
};

// In per cent. In fog, a sensor reads above 100.
enum { HIGHEST_HUMIDITY_READING = 110 };

static inline bool role_is_variable(Role role) {
    return role < VARIABLE_COUNT;
}

static inline bool role_is_weather(Role role) {
    return role_is_variable(role) && role != ELEVATION;
}

// Whether every study reads it.
static inline bool role_is_basic(Role role) {
    return role_is_variable(role) && BASIC_VARIABLES & ONLY(role);
}

// Whether it is the date, the time, or a part of either.
static inline bool role_is_time(Role role) {
    return role >= ROLE_DATE && role <= ROLE_MINUTE;
}

static inline Quantity role_quantity(Role role) {
    return variable_info((Variable)role)->quantity;
}

static inline bool role_is_summed(Role role) {
    return role_is_variable(role) && variable_info((Variable)role)->roll_up == ROLL_SUM;
}

static inline const char *role_name(Role role) {
    static const char *const names[] = {
        "station",     "latitude", "longitude", "date",     "year",  "month",
        "day",         "time",     "minute",    "interval", "units", "rain_hours",
        "wind_height", "variable", "value",     "unit",     ""};
    return role_is_variable(role) ? variable_name((Variable)role) : names[role - VARIABLE_COUNT];
}

// The key by which advice names it in the option `columns`, where "day" takes a whole date too.
static inline const char *role_option_name(Role role) {
    return role_name(role == ROLE_DATE ? ROLE_DAY : role);
}

#endif
