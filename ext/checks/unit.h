// The `unit` and `totals` findings of every variable but radiation, which scale.h checks.
#ifndef SOLAR_CHECKS_UNIT_H
#define SOLAR_CHECKS_UNIT_H

#include "checks/checking.h"

// Sunshine, the temperatures, humidity and cloud.
void check_unit_of_weather(Checking *checking);

// Rain, wind and the other variables that follow radiation in models/variables.h.
void check_unit_of_others(Checking *checking);

#endif
