// The units that each quantity may come in, however they are spelt.
#ifndef SOLAR_FILES_UNITS_H
#define SOLAR_FILES_UNITS_H

#include "models/variables.h"
#include "text/calendar.h"

// The time that an amount is gathered over.
typedef enum { PER_ROW, PER_HOUR, PER_DAY, PER_MONTH } Per;

enum { UNIT_NAME_SIZE = 24 };

// The standard unit's value is (value - zero) * times / over.
typedef struct {
    char name[UNIT_NAME_SIZE]; // empty while no unit is known
    double times, over, zero;
    Per per;
    bool is_metric, is_american; // neither, if it is used everywhere
} Unit;

#define NO_UNIT ((Unit){.name = ""})

// Reads "MJ m-2 d-1", "in 0.1 hour", "°F" or "mm/month". The unit is unchanged on failure.
bool unit_read(Span text, Quantity quantity, Unit *unit);

// The quantities that the text is a unit of, a bit for each.
unsigned unit_quantities(Span text);

// Whether a cell could stand in a row of units: it is in brackets, or is made only of the words of
// units and of signs such as % and °. It must not be empty.
bool unit_may_be_written(Span text);

// Appends the names of a quantity's units, with commas.
void units_list(Quantity quantity, Message *list);

// Makes it an amount per month, say, and names it so.
void unit_set_per(Unit *unit, Per per);

// Whether it is the unit of this name in units.c, such as "%" or "0.1 h", with no period.
static inline bool unit_is(const Unit *unit, const char *name) {
    return strcmp(unit->name, name) == 0;
}

static inline bool unit_is_known(const Unit *unit) {
    return unit->name[0] != '\0';
}

// Whether values in this unit stay as they are. They also do while no unit is known.
static inline bool unit_needs_no_conversion(const Unit *unit) {
    return unit->times == unit->over && unit->zero == 0;
}

static inline double unit_convert(const Unit *unit, double value) {
    if (unit_needs_no_conversion(unit))
        return value;
    return clamp((value - unit->zero) * unit->times / unit->over, -DBL_MAX, DBL_MAX);
}

// What turns the amount in a row that covers these seconds into an amount per day.
static inline double unit_to_daily(const Unit *unit, double seconds) {
    if (unit->per == PER_DAY)
        return 1;
    return unit->per == PER_HOUR ? 24 : SECONDS_PER_DAY / seconds;
}

#endif
