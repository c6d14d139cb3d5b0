// The `stuck` finding for a value that repeats for longer than chance allows.
#ifndef SOLAR_CHECKS_STUCK_H
#define SOLAR_CHECKS_STUCK_H

#include "checks/checking.h"

// May rule out the values of a long run.
void check_stuck(Checking *checking);

#endif
