// The `contradiction` finding: a day whose radiation is far from what its sunshine gives.
#ifndef SOLAR_CHECKS_CONTRADICTION_H
#define SOLAR_CHECKS_CONTRADICTION_H

#include "checks/checking.h"

void check_contradiction(Checking *checking);

#endif
