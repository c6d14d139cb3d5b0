// Ranks the models at one station by their errors on days that they never saw.
#ifndef SOLAR_STUDY_COMPARE_H
#define SOLAR_STUDY_COMPARE_H

#include "study/trial.h"

typedef struct {
    Candidate *candidate; // NULL in the one row of a station that cannot be compared
    int rank;             // 0 for none
    Message note;
} Standing;

// Start from zeroes. The ranked come first.
typedef struct {
    Trial trial;
    Standing *rows;
    size_t count;
} Comparison;

StudyOutcome compare_station(const Study *study, Comparison *comparison);
void compare_free(Comparison *comparison);

// The row's fit to all the days, as JSON.
void compare_write_fit(Buffer *out, const Comparison *comparison, const Standing *row);

#endif
