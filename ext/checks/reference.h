// What a station's other instruments say that its radiation should be: `combined`, fitted to all of
// its days.
#ifndef SOLAR_CHECKS_REFERENCE_H
#define SOLAR_CHECKS_REFERENCE_H

#include "checks/station_record.h"
#include "models/estimator.h"

typedef struct {
    Estimator estimator; // not usable if the record is too short, or has no inputs
    Submodels submodels;
} Reference;

// Release it with memory_free(). NULL when memory runs out.
Reference *reference_fit(const StationRecord *record);

#endif
