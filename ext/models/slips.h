// Spots the slips that spoil a whole record: a wrong unit, a latitude with the wrong sign, month
// numbers taken for days. It keeps counts, not rows.
#ifndef SOLAR_MODELS_SLIPS_H
#define SOLAR_MODELS_SLIPS_H

#include "models/day.h"

// The values of one variable that are above 0.
typedef struct {
    int64_t count;
    int64_t days;                             // that they cover
    int64_t small;                            // as they would all be in a larger unit
    int64_t sunny, sunny_but_small;           // radiation only
    int64_t excessive;                        // more than there can be
    double log_sum, log_squares;              // of how far the excessive ones are over
    int64_t too_high_here, too_high_mirrored; // for this latitude, and for its opposite
} Tally;

// Start from zeroes.
typedef struct {
    int64_t rows;
    int64_t month_numbers; // rows whose day is a bare 1 to 12
    unsigned months_seen;

    double latitude;
    Tally tallies[VARIABLE_COUNT];
} Slips;

void slips_add(Slips *slips, const Day *days, size_t count);

enum { MAX_SLIPS = VARIABLE_COUNT + 2 };

typedef struct {
    const char *column;
    Message problem;
} Slip;

// Finds those in day, latitude, radiation and the given inputs, and returns how many there are.
int slips_find(const Slips *slips, Variables inputs, Slip found[MAX_SLIPS]);

#endif
