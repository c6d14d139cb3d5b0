// solar_compare: ranks the models at one station by their errors on days that they never saw.
#ifndef SOLAR_STUDY_COMPARE_H
#define SOLAR_STUDY_COMPARE_H

#include "study/cross_validation.h"

typedef struct {
    const Candidate *candidate; // NULL in the one row of a station that cannot be compared
    int rank;                   // from 1; 0 for none
    Message note;
} ComparisonRow;

// Start from zeroes. It keeps its memory from one station to the next.
typedef struct {
    DayTable table;
    CrossValidation validation;
    ComparisonRow *rows; // the ranked come first
    size_t count;
} Comparison;

StudyOutcome compare_station(const Study *study, Comparison *comparison);
void compare_free(Comparison *comparison);

// Writes the row's fit to all the days, as JSON.
void compare_write_fit(Buffer *out, const Comparison *comparison, const ComparisonRow *row);

#endif
