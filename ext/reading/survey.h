// Looks down a grid for what only a column as a whole can settle: the order of its dates, the step
// from row to row, units that nothing states, and stations under a name that we do not know.
// It stops as soon as nothing is left to settle.
#ifndef SOLAR_READING_SURVEY_H
#define SOLAR_READING_SURVEY_H

#include "reading/intake.h"

// A doubt is no failure, but is left in the plan. With `is_joined`, or where the rows turn out to
// need it, each station is told which row is its last.
bool survey(Intake *intake, Part *part, bool is_joined, Message *why);

// Whether a station's rows must all be read before any can be given.
static inline bool rows_must_wait(const Plan *plan) {
    return plan->pace == PACE_READINGS || plan->is_unfolded || plan->publisher->has_split_days;
}

#endif
