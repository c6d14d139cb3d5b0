// Makes days of a logger's readings.
#ifndef SOLAR_READING_DAYS_ROLL_UP_H
#define SOLAR_READING_DAYS_ROLL_UP_H

#include "reading/source.h"

// Adds a row to station->waiting for each day of the readings that are among them.
bool roll_up_readings(const Source *source, Station *station, Problem *why);

#endif
