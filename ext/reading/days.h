// Turns a station's waiting rows into its days: rolls readings up, and joins what several files,
// or several rows of an unfolded table, say about one day.
#ifndef SOLAR_READING_DAYS_H
#define SOLAR_READING_DAYS_H

#include "reading/survey.h"

// Each row's source is its place in `parts`. Empties station->waiting; the days are in order.
bool days_make(Intake *intake, const Part *parts, Station *station, Rows *days, Message *why);

// Adds a row for each day of the readings among the rows; part of days_make.
bool days_roll_up(Intake *intake, const Part *parts, const Station *station, Rows *rows,
                  Message *why);

// The error for two rows that differ in a variable.
bool days_refuse(const Part *parts, const Station *station, const Row *first, const Row *second,
                 Variable variable, Message *why);

static inline bool values_agree(double a, double b) {
    return fabs(a - b) <= 1e-6 * fmax(1, fabs(a));
}

#endif
