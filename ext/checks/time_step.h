// The `time_step` findings: rows that are not the days that they seem to be.
#ifndef SOLAR_CHECKS_TIME_STEP_H
#define SOLAR_CHECKS_TIME_STEP_H

#include "checks/checking.h"

void check_time_step(Checking *checking);

#endif
