// Fills open rows by `adaptive`, which starts from `world` and from the neighbours' fits; and in
// solar_series, rows without inputs by the station's climate. Both are then corrected by what the
// neighbours measured on the same day.
#ifndef SOLAR_STUDY_ADAPT_H
#define SOLAR_STUDY_ADAPT_H

#include "study/series.h"

StudyOutcome adapt_fill(Series *series, const Network *network);

#endif
