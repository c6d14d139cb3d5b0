// The one finding that counts the rows without a day or a latitude.
#ifndef SOLAR_CHECKS_UNPLACED_H
#define SOLAR_CHECKS_UNPLACED_H

#include "checks/checking.h"

void check_unplaced(Checking *checking);

#endif
