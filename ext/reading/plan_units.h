// Gives each variable's column its unit: from the options, else the file, else the publisher, else
// the values, if just one unit could give them.
#ifndef SOLAR_READING_PLAN_UNITS_H
#define SOLAR_READING_PLAN_UNITS_H

#include "reading/evidence.h"

// Before the survey. Says in `evidence` which columns it must gather values of.
void plan_take_stated_units(Plan *plan, const Grid *grid, const ReadOptions *options,
                            Evidence *evidence);

// After it, once the pace is known.
void plan_settle_units(Plan *plan, const Grid *grid, Evidence *evidence);

static inline void set_unit(Column *column, const Unit *unit) {
    for (int system = 0; system < UNIT_SYSTEMS; system++)
        column->units[system] = *unit;
}

static inline bool is_taken_as_it_is(const Plan *plan, const Column *column) {
    return plan->is_tidy && column->is_standard;
}

#endif
