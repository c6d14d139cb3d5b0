// The `step` and `drift` findings. They share one search, since a drift is what the steps leave.
#ifndef SOLAR_CHECKS_STEP_AND_DRIFT_H
#define SOLAR_CHECKS_STEP_AND_DRIFT_H

#include "checks/checking.h"

void check_step_and_drift(Checking *checking);

#endif
