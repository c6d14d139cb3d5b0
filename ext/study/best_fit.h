// Days with the same inputs are filled together, by the model that did best on the measured days
// when given only those inputs; its errors there make their intervals. A day unlike any that was
// measured gets a safer model, and a wider interval.
#ifndef SOLAR_STUDY_BEST_FIT_H
#define SOLAR_STUDY_BEST_FIT_H

#include "study/series.h"

// If no model can be fitted, the series' note says why.
StudyOutcome best_fit_fill(Series *series);

#endif
