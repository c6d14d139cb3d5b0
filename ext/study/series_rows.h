// The rows of one station's series, as the steps that fill them share them. series.h runs those
// steps. A row is open until one of them has given it a source.
#ifndef SOLAR_STUDY_SERIES_ROWS_H
#define SOLAR_STUDY_SERIES_ROWS_H

#include "study/cross_validation.h"
#include "study/neighbours.h"

// Start from zeroes. It keeps its memory from one station to the next.
typedef struct {
    const Study *study;
    Estimate *rows; // one for each of the study's days
    size_t capacity;
    Message note; // what the reader should know of the whole station

    DayTable table; // the study's days, which every model reads
    CrossValidation validation;
    Neighbours *neighbours;
} Series;

static inline const Day *series_day(const Series *series, size_t row) {
    return &series->study->record.days[row];
}

static inline size_t series_count(const Series *series) {
    return series->study->record.count;
}

static inline bool series_is_open(const Series *series, size_t row) {
    return series->rows[row].source == SOURCE_NONE && day_is_placed(series_day(series, row));
}

// Gives a model's H for every day, from no more than the allowed inputs. It is 0 only in polar
// night, and NAN where the model cannot estimate. False when memory runs out.
bool series_run_model(Series *series, const Estimator *estimator, Variables allowed,
                      double *estimates);

#endif
