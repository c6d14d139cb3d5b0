// A random sample of each variable's values as they are written, from which units are judged.
#ifndef SOLAR_READING_SAMPLES_H
#define SOLAR_READING_SAMPLES_H

#include "base/sort.h"
#include "models/variables.h"

enum { SAMPLE_SIZE = 600, NOT_SAMPLED = -1 };

typedef struct {
    Keyed values[SAMPLE_SIZE];
    Keyed shares[SAMPLE_SIZE]; // each value over its day's H0; 0 where that is not known
    size_t count;
    uint64_t seen;
    int decimals; // the most that any value has, up to 2
} ValueSample;

// Start from zeroes.
typedef struct {
    ValueSample of[VARIABLE_COUNT];
    unsigned months; // a bit for each that has a row, from bit 1 for January
    // How far the humidity is in all from what the dew point and temperature imply, in either unit.
    double humidity_error_in_celsius, humidity_error_in_fahrenheit;
    uint64_t random;
} Samples;

// Offers a value, and returns the place that it took in the sample, or NOT_SAMPLED.
int samples_offer(Samples *samples, Variable variable, double value);

// Notes how well one row's humidity follows from its temperature and dew point.
void samples_check_dew_point(Samples *samples, double temperature, double dew_point,
                             double humidity);

bool samples_have_all_seasons(const Samples *samples);

// Call it once, before those below. Their sample must not be empty.
void samples_sort(Samples *samples);

// The value, or the share of H0, that this part of the sample lies below.
double sample_quantile(const ValueSample *sample, double part);
double sample_share_quantile(const ValueSample *sample, double part);

static inline double sample_lowest(const ValueSample *sample) {
    return sample_quantile(sample, 0);
}

static inline double sample_highest(const ValueSample *sample) {
    return sample_quantile(sample, 1);
}

// The highest and the lowest value but for one in fifty, which may be a fault.
#define SAMPLE_PEAK 0.98
#define SAMPLE_TROUGH 0.02

static inline double sample_peak(const ValueSample *sample) {
    return sample_quantile(sample, SAMPLE_PEAK);
}

#endif
