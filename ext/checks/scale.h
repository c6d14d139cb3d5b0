// The findings for radiation of the wrong size: `unit` or `totals` where one of those explains it,
// and otherwise `scale`.
#ifndef SOLAR_CHECKS_SCALE_H
#define SOLAR_CHECKS_SCALE_H

#include "checks/checking.h"

void check_scale(Checking *checking);

#endif
