// Finds a variable that is booked to the day before or after its own. As the sky clears from one
// day to the next, radiation, sunshine and the range of temperature rise together, and cloud,
// humidity and rain fall. A variable whose changes follow a day late or early is shifted.
#ifndef SOLAR_MODELS_SHIFT_H
#define SOLAR_MODELS_SHIFT_H

#include "models/day.h"
#include "models/finding.h"

// Sums for the correlation of a variable's changes with those of the sky, at lags of -1, 0 and 1.
typedef struct {
    double pairs, sky_squares, squares, products[3];
} LagSums;

enum { SKY_SIGNALS = 2, SIGNALS = 8 };

// Start from zeroes.
typedef struct {
    LagSums against[SKY_SIGNALS][SIGNALS]; // radiation, or for want of that sunshine
} Shifts;

// Only rows that follow each other day by day count.
void shifts_add(Shifts *shifts, const Day *days, size_t count, Variables inputs);

// Against the radiation: 1 if it is a day late, -1 if it is early, and otherwise 0.
int shift_of_sunshine(const Shifts *shifts);

// `when` follows "seems to be booked a day late" in the sentence.
void shift_find(const Shifts *shifts, Variables inputs, const char *when, Findings *findings);

#endif
