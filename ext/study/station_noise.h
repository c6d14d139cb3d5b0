// How noisy one station is, beside the stations of `world`. Some of its measured days are estimated
// as if they were gaps, and their errors show by how much its intervals must grow or shrink.
#ifndef SOLAR_STUDY_STATION_NOISE_H
#define SOLAR_STUDY_STATION_NOISE_H

#include "study/estimate.h"

// So many errors leave 60 beyond their 90% point, which fixes it well enough.
enum { NOISE_SAMPLE_SIZE = 600 };

// Start from zeroes.
typedef struct {
    size_t count;
    size_t rows[NOISE_SAMPLE_SIZE]; // the places of the measured days in the record
    KEstimate estimates[NOISE_SAMPLE_SIZE];
} NoiseSample;

// The factor for the noise with which 90% intervals would hold 90% of the sample. It is nearer to 1
// the smaller the sample is, and exactly 1 for an empty one.
double noise_factor(const NoiseSample *sample, const Day *days);

#endif
