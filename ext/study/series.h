// Gives every row of a station a value, for solar_fill and solar_series alike. These steps take the
// rows that are still open, one after another, as far as the user's choices allow:
//
//     1. the measurement;
//     2. a fit that the user gave (given_fit.h);
//     3. the model that did best on held-out days (best_fit.h);
//     4. a published set (given_fit.h);
//     5. `adaptive` or `world`, and then the climate, both corrected by the neighbours (adapt.h).
#ifndef SOLAR_STUDY_SERIES_H
#define SOLAR_STUDY_SERIES_H

#include "checks/note.h"
#include "study/series_rows.h"

// The study must have been checked. The network may be empty.
StudyOutcome series_make(Series *series, Study *study, const Network *network);
void series_free(Series *series);

// Appends what the reader should know of a row: its own caution, and the station's note.
void series_append_note(const Series *series, size_t row, Message *note);

#endif
