// Finds a sensor that is stuck at one value, and zeros that stand for no reading.
#ifndef SOLAR_STUDY_STUCK_H
#define SOLAR_STUDY_STUCK_H

#include "study/study.h"

// For solar_series, the values of a long run are also kept out of the estimates.
void stuck_find(Study *study, Findings *findings);

#endif
