// The `stuck` finding for a run of zero sunshine that the climate or the other instruments rule
// out.
#ifndef SOLAR_CHECKS_DEAD_RECORDER_H
#define SOLAR_CHECKS_DEAD_RECORDER_H

#include "checks/checking.h"

// The run's sunshine becomes missing.
void check_dead_recorder(Checking *checking);

#endif
