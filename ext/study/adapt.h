// Fills open rows by `adaptive`, which starts from `world` and from the neighbours' fits. In
// solar_series, rows without inputs then get the station's climate. Both are corrected by what the
// neighbours measured on the same day.
#ifndef SOLAR_STUDY_ADAPT_H
#define SOLAR_STUDY_ADAPT_H

#include "study/series_rows.h"

StudyOutcome adapt_fill(Series *series, const Network *network);

#endif
