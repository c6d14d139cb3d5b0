// The quirks of the daily summaries of NOAA, the United States' weather service.
#ifndef SOLAR_READING_PUBLISHERS_NOAA_H
#define SOLAR_READING_PUBLISHERS_NOAA_H

#include "reading/publishers/publisher.h"

int noaa_choose_unit_system(const Samples *samples, const Heading *headings, bool has_latitude);

#endif
