// The `latitude` findings: seasons of the other hemisphere, or days too short for the sunshine.
#ifndef SOLAR_CHECKS_LATITUDE_H
#define SOLAR_CHECKS_LATITUDE_H

#include "checks/checking.h"

// Also sets checking->latitude.
void check_latitude(Checking *checking);

#endif
