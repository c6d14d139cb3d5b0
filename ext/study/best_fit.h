// Fills open rows by cross-validation. Rows with the same inputs are filled together, by the model
// that did best on the measured days when it was given only those inputs. Its errors there make
// their intervals. A row that is unlike any measured one gets a caution, a safer model and a wider
// interval.
#ifndef SOLAR_STUDY_BEST_FIT_H
#define SOLAR_STUDY_BEST_FIT_H

#include "study/series_rows.h"

// If no model can be fitted, the series' note says why.
StudyOutcome best_fit_fill(Series *series);

#endif
