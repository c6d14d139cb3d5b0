// The `stuck` finding for a run of days that are darker than any overcast sky.
#ifndef SOLAR_CHECKS_DEAD_PYRANOMETER_H
#define SOLAR_CHECKS_DEAD_PYRANOMETER_H

#include "checks/checking.h"

// The run's radiation stays measured, but no model learns from it.
void check_dead_pyranometer(Checking *checking);

#endif
