// The `impossible` finding: a value that is out of range, or more than the day allows.
#ifndef SOLAR_CHECKS_IMPOSSIBLE_H
#define SOLAR_CHECKS_IMPOSSIBLE_H

#include "checks/checking.h"

void check_impossible(Checking *checking);

#endif
