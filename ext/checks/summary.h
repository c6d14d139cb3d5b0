// Counts and sums that describe a record well enough to find the faults of the whole of it: a wrong
// unit, scale, time step or latitude, and a variable that is a day off. The summary keeps no rows,
// so solar_fit can afford one too.
#ifndef SOLAR_CHECKS_SUMMARY_H
#define SOLAR_CHECKS_SUMMARY_H

#include "checks/lags.h"
#include "checks/timing.h"

// K against the sunshine ratio, which is within about 10% at most real stations.
#define USUAL_INTERCEPT 0.21
#define USUAL_SLOPE 0.55

// K is counted in bins of equal ratio, from 2^-12 to 2^26, which holds radiation in any unit.
enum { BINS_PER_DOUBLING = 32, LOWEST_DOUBLING = -12, CLEARNESS_BINS = 38 * BINS_PER_DOUBLING };

// How many values are too high for the season at the given latitude, and how many would be at the
// same latitude across the equator.
typedef struct {
    int64_t here, mirrored;
} TooHigh;

// A monthly total dips in February, and a mean does not. These are sums over pairs of successive
// months, with x the logarithm of the ratio of their lengths, and y that of their values.
typedef struct {
    double pairs, xx, xy, yy;
} MonthLengths;

// Of the values above 0, whether they are possible or not.
typedef struct {
    int64_t count;
    int64_t negative; // these are not among the count
    TooHigh too_high;
    double extraterrestrial, mirrored; // sums of H0, here and across the equator
    int64_t sunny;                     // rows with enough sunshine to tell their radiation well
    double sunny_sum, sunny_expected;  // their radiation, and what their sunshine usually gives
    MonthLengths lengths;
    int64_t binned; // rows on which the sun is high enough for K to mean something
    uint32_t clearness[CLEARNESS_BINS];
} RadiationSummary;

// Of the values above 0, whether they are possible or not.
typedef struct {
    int64_t count;
    int64_t small;    // values that could be a fraction of the day
    double daylength; // the sum of the rows' day lengths
    TooHigh too_high;
    int64_t excessive;           // values that are longer than the day, outside polar night
    double log_sum, log_squares; // of the logarithm of how many times longer they are
    MonthLengths lengths;
} SunshineSummary;

// Of every value of a temperature, or of the values above 0 of any other variable.
typedef struct {
    int64_t count;
    int64_t excessive; // values above the variable's range
    double sum;
    int64_t small; // values that could be a fraction, or rain in inches

    // The rest is only for temperatures.
    int64_t hot; // values that are too high for any place and season
    TooHigh too_high;
    double squares;
    double season, season_squares, season_products; // for a line against the warmth of the season
} VariableSummary;

// Start from zeroes.
typedef struct {
    Timing timing;
    Lags lags;
    size_t batches;   // the calls of summary_add() so far
    double elevation; // the first valid one, or 0
    bool has_elevation;
    RadiationSummary radiation;
    SunshineSummary sunshine;
    VariableSummary of[VARIABLE_COUNT]; // the other variables
} RecordSummary;

// Takes the days all at once, or in batches.
void summary_add(RecordSummary *summary, const Day *days, size_t count);

// How many of the binned rows have a K below this one.
double summary_rows_below(const RadiationSummary *radiation, double clearness);

// The K below which so many of the binned rows lie; NAN if there is none.
double summary_clearness_at(const RadiationSummary *radiation, double rows);

// NAN if there are no values.
static inline double summary_mean(const VariableSummary *variable) {
    return quotient(variable->sum, (double)variable->count);
}

#endif
