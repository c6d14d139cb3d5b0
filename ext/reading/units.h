// The units that each quantity may come in, however they are spelt.
#ifndef SOLAR_READING_UNITS_H
#define SOLAR_READING_UNITS_H

#include "models/variables.h"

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

// Reads "MJ m-2 d-1", "in 0.1 hour", "°F" or "mm/month". The unit is unchanged on failure.
bool unit_read(Span text, Quantity quantity, Unit *unit);

// The quantities that the text is a unit of, a bit for each.
unsigned unit_quantities(Span text);

// Appends the names of a quantity's units, with commas.
void units_list(Quantity quantity, Message *list);

// Makes it an amount per month, say, and names it so.
void unit_set_per(Unit *unit, Per per);

static inline bool unit_is_known(const Unit *unit) {
    return unit->name[0] != '\0';
}

static inline double unit_convert(const Unit *unit, double value) {
    return unit->times == unit->over && unit->zero == 0
               ? value
               : clamp((value - unit->zero) * unit->times / unit->over, -DBL_MAX, DBL_MAX);
}

// What turns the amount in a row that covers these seconds into an amount per day.
static inline double unit_to_daily(const Unit *unit, double seconds) {
    return unit->per == PER_DAY ? 1 : unit->per == PER_HOUR ? 24 : 86400 / seconds;
}

#endif
