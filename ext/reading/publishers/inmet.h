// The quirks of the automatic stations of INMET, Brazil's weather service.
#ifndef SOLAR_READING_PUBLISHERS_INMET_H
#define SOLAR_READING_PUBLISHERS_INMET_H

#include <stdbool.h>

bool inmet_is_dark(double latitude, double longitude, double time);

#endif
