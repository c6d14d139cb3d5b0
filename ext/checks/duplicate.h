// The `duplicate` finding: a day that comes twice, or a row that copies the one before it.
#ifndef SOLAR_CHECKS_DUPLICATE_H
#define SOLAR_CHECKS_DUPLICATE_H

#include "checks/checking.h"

void check_duplicate(Checking *checking);

#endif
