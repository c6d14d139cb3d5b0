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

#endif
