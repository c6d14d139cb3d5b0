// One station's days, together with what the checks have found in them. A check rules a value out
// only through the functions here, so that every study honours it in the same way.
#ifndef SOLAR_CHECKS_STATION_RECORD_H
#define SOLAR_CHECKS_STATION_RECORD_H

#include "models/tallies.h"

// Start from zeroes.
typedef struct {
    Day *days; // in order of time
    size_t count, capacity;

    // The checks set the rest.
    Tallies tallies;
    Findings findings;
    Variables given;   // on at least one day
    size_t measured;   // days with valid radiation and a sun
    size_t impossible; // days with impossible radiation
} StationRecord;

#endif
