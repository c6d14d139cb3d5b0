// Gives every row of a station a value, for solar_fill and solar_series alike. Each of these in
// turn takes the rows that are still open, if the user's choices admit it:
//
//     the measurement; a fit that was given; the model that did best on held-out days (best_fit.h);
//     a published set; `adaptive`, with its neighbours, and then the climate (adapt.h).
#ifndef SOLAR_STUDY_SERIES_H
#define SOLAR_STUDY_SERIES_H

#include "study/neighbours.h"
#include "study/trial.h"

// Start from zeroes. It keeps its memory from one station to the next.
typedef struct {
    const Study *study;
    Estimate *rows; // one for each of the study's days
    size_t capacity;
    Message note; // what the reader should know of the whole station
    Trial trial;  // whose table of days serves every model
    Neighbours *neighbours;
} Series;

StudyOutcome series_make(Series *series, Study *study, const Network *network);
void series_free(Series *series);

// Appends why this row may be further off than the others, if it may.
void estimate_append_caution(const Estimate *estimate, Message *note);

// Appends what the reader should know of a row: its own caution, and the station's note.
void series_append_note(const Series *series, size_t row, Message *note);

// Sets H for every day, with 0 only in polar night, and NAN where the model cannot estimate. False
// when memory runs out.
bool series_estimate(Series *series, const Estimator *estimator, Variables allowed,
                     double *estimates);

// What goes before a further clause of a note.
static inline const char *note_joint(const Message *note) {
    return note->text[0] ? "; " : "";
}

static inline bool series_is_open(const Series *series, size_t row) {
    return series->rows[row].source == SOURCE_NONE &&
           day_is_placed(&series->study->record.days[row]);
}

#endif
