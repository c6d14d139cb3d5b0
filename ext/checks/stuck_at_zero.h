// The `stuck` findings for zeros that stand for no reading: tmax equal to tmin for a week, or a
// year without cloud or rain.
#ifndef SOLAR_CHECKS_STUCK_AT_ZERO_H
#define SOLAR_CHECKS_STUCK_AT_ZERO_H

#include "checks/checking.h"

// May rule out the temperatures.
void check_stuck_at_zero(Checking *checking);

#endif
