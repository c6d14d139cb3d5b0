// Spots the slips that spoil a whole record: a wrong unit, a latitude with the wrong sign, month
// numbers taken for days. It keeps counts, not rows.
#ifndef SOLAR_MODELS_TALLIES_H
#define SOLAR_MODELS_TALLIES_H

#include "models/day.h"
#include "models/finding.h"
#include "models/fit_json.h"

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
    Tally of[VARIABLE_COUNT];
} Tallies;

void tallies_add(Tallies *tallies, const Day *days, size_t count);

enum { MAX_SLIPS = VARIABLE_COUNT + 2 };

typedef struct {
    FindingKind kind;
    const char *column;
    Message problem;
} Slip;

// Finds those in day, latitude, radiation and the given inputs, and returns how many there are.
int tallies_find(const Tallies *tallies, Variables inputs, Slip found[MAX_SLIPS]);

// The same, as warnings of a fit.
void tallies_warn(const Tallies *tallies, Variables inputs, FitNotes *notes);

#endif
