// Finds steps and drift in a pyranometer, from the monthly ratio of what it measured to what the
// station's other instruments say. The ratio cannot tell which side moved, and the findings say so.
#ifndef SOLAR_STUDY_DRIFT_H
#define SOLAR_STUDY_DRIFT_H

#include "models/estimator.h"
#include "study/study.h"

void drift_find(const Study *study, Findings *findings);

// What the other instruments say the radiation should be: `combined`, fitted to all the days.
typedef struct {
    Estimator estimator;
    Submodels submodels;
} Reference;

// False when memory runs out.
bool reference_fit(const Study *study, Reference *reference);

#endif
