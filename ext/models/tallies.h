// Finds the faults that spoil a whole record: a wrong unit, scale, time step or latitude, and a
// variable that is a day off. It keeps counts, not rows, so a fit can afford it.
#ifndef SOLAR_MODELS_TALLIES_H
#define SOLAR_MODELS_TALLIES_H

#include "models/fit_json.h"
#include "models/shift.h"
#include "models/time_step.h"

// Bins of equal ratio, from 2^-12 up: wide enough for radiation in any unit.
enum { BINS_PER_DOUBLING = 32, LOWEST_DOUBLING = -12, CLEARNESS_BINS = 38 * BINS_PER_DOUBLING };

// Values that are too high for the season at this latitude, and at its opposite.
typedef struct {
    int64_t here, mirrored;
} TooHigh;

// A total dips in February, and a mean does not. These are sums over pairs of months, with x the
// logarithm of the ratio of their lengths, and y that of their values.
typedef struct {
    double pairs, xx, xy, yy;
} MonthLengths;

// Of the values above 0, possible or not.
typedef struct {
    int64_t count, negative;
    TooHigh too_high;
    double extraterrestrial, mirrored; // sums of H0
    int64_t sunny;                     // rows whose sunshine tells their radiation well
    double sunny_sum, sunny_expected;  // their radiation, and what the sunshine gives
    MonthLengths lengths;
    int64_t binned; // rows on which the sun is not too low
    uint32_t clearness[CLEARNESS_BINS];
} RadiationTally;

// Likewise.
typedef struct {
    int64_t count;
    int64_t small; // as they would all be as a fraction
    double daylength;
    TooHigh too_high;
    int64_t excessive;           // longer than a day that is not dark
    double log_sum, log_squares; // of how far they are over
    MonthLengths lengths;
} SunshineTally;

// Of any other variable: every temperature, and otherwise the values above 0.
typedef struct {
    int64_t count;
    int64_t small, excessive; // as they would be in a larger unit; out of range
    int64_t hot;              // for any place and season
    TooHigh too_high;
    double sum, squares;
    double season, season_squares, season_products; // for a line against the warmth of the season
} Tally;

// Start from zeroes.
typedef struct {
    Timing timing;
    Shifts shifts;
    size_t batches;
    double elevation; // the last that was given
    bool has_elevation;
    RadiationTally radiation;
    SunshineTally sunshine;
    Tally of[VARIABLE_COUNT];
} Tallies;

void tallies_add(Tallies *tallies, const Day *days, size_t count);

// Finds those in day, latitude, radiation and the given inputs, and the unit of some others.
void tallies_find(const Tallies *tallies, Variables inputs, Variables units_only,
                  Findings *findings);

// The same, as warnings of a fit. False when memory runs out.
bool tallies_warn(const Tallies *tallies, Variables inputs, FitNotes *notes);

// How many of the binned rows have a K below this; and the K below which there are so many.
double tallies_rows_below(const RadiationTally *tally, double clearness);
double tallies_clearness_at(const RadiationTally *tally, double rows);

#endif
