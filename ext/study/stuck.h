// Finds a sensor that is stuck at one value, and a sunshine recorder that is dead and writes 0.
#ifndef SOLAR_STUDY_STUCK_H
#define SOLAR_STUDY_STUCK_H

#include "study/study.h"

// Gives a finding for each day of a run. A dead recorder's zeros are made missing.
void stuck_find(Study *study, Findings *findings);

#endif
