// One row of a series: its value, where that came from, and how far it may be off.
#ifndef SOLAR_STUDY_ESTIMATE_H
#define SOLAR_STUDY_ESTIMATE_H

#include "models/adaptive.h"
#include "study/interval.h"

typedef enum {
    SOURCE_NONE,
    SOURCE_MEASURED,
    SOURCE_STATION,
    SOURCE_NETWORK,
    SOURCE_WORLD,
    SOURCE_CLIMATE
} ValueSource;

// As the column `source` has it; NULL for SOURCE_NONE.
const char *value_source_name(ValueSource source);

// Why a row deserves a note of its own.
typedef enum {
    CAUTION_NONE,
    CAUTION_SEASON,
    CAUTION_RANGE,
    CAUTION_STEP,
    CAUTION_UNSEEN,
    CAUTION_NOT_LISTED,
    CAUTION_NOT_FITTED,
    CAUTION_BRIGHT
} Caution;

// In MJ/m², with NAN for what it lacks.
typedef struct {
    double radiation;
    Interval interval;
    double error, lasting_error; // standard deviations: of all of it, and of what no mean removes
    const Model *model;
    const char *caution_subject; // of the caution, if it has one
    ValueSource source;
    Caution caution;
} Estimate;

// K, with the standard deviations of its errors.
typedef struct {
    double clearness;
    double noise;    // of an ordinary day's weather
    double doubt;    // from not knowing the station
    double lasting;  // the part of that which is the same in every season
    Pattern pattern; // 0 for the climate
} Belief;

// A normal error stays within this many standard deviations of 0 nine times in ten.
#define NORMAL_95 1.645

// Even a station's own fit misses a year's mean by this much, as instruments and skies wander.
#define LEAST_LASTING_ERROR 0.01

// For a model that has no errors of its own on such a day: a little worse than `world` abroad.
Belief belief_uncalibrated(const Day *day, double clearness);

// The 5% and 95% points of the error in K that the noise alone makes.
Interval belief_noise_interval(const Belief *belief, const Day *day);

// Sets the numbers, and leaves the rest.
void estimate_from_belief(Estimate *estimate, const Day *day, const Belief *belief);
void estimate_from_interval(Estimate *estimate, const Day *day, double radiation,
                            Interval interval);

#endif
