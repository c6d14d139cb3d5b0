// The `latitude` finding for rows of several places that share one station's name, or have none.
#ifndef SOLAR_CHECKS_SEVERAL_PLACES_H
#define SOLAR_CHECKS_SEVERAL_PLACES_H

#include "checks/checking.h"

void check_several_places(Checking *checking);

#endif
