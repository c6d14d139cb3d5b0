// The `shift` findings: a variable that is booked to the day before or after its own.
#ifndef SOLAR_CHECKS_SHIFT_H
#define SOLAR_CHECKS_SHIFT_H

#include "checks/checking.h"

// Through the whole record.
void check_shift(Checking *checking);

// In some years only, as when a network changes its hour of reading. It takes radiation and
// sunshine to find those years.
void check_shift_of_a_period(Checking *checking);

#endif
