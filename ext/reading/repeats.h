// Finds the column that tells stations apart, where its name does not show it.
#ifndef SOLAR_READING_REPEATS_H
#define SOLAR_READING_REPEATS_H

#include "base/sort.h"
#include "reading/intake.h"

// Whether there is no column of stations, but one that is not understood.
bool repeats_may_hide_stations(const Plan *plan, const ReadOptions *options);

// The stamps are in order, each with the number of its row. Leaves any doubt in the plan.
bool repeats_look(Intake *intake, Part *part, const Keyed *stamps, size_t count, Message *why);

#endif
