// One row of a series: its value, where that came from, and how far it may be off.
#ifndef SOLAR_STUDY_ESTIMATE_H
#define SOLAR_STUDY_ESTIMATE_H

#include "models/adaptive.h"
#include "study/interval.h"

typedef enum {
    ORIGIN_NONE,
    ORIGIN_MEASURED,
    ORIGIN_STATION,
    ORIGIN_NETWORK,
    ORIGIN_WORLD,
    ORIGIN_CLIMATE
} Origin;

// Why a row deserves a note of its own.
typedef enum {
    REMARK_NONE,
    REMARK_SEASON,
    REMARK_RANGE,
    REMARK_STEP,
    REMARK_UNSEEN,
    REMARK_NOT_LISTED,
    REMARK_NOT_FITTED,
    REMARK_BRIGHT
} Remark;

// In MJ/m², with NAN for what it lacks.
typedef struct {
    double radiation;
    Interval interval;
    double error, lasting_error; // standard deviations: of all of it, and of what no mean removes
    const Model *model;
    const char *subject; // of the remark, if it has one
    Origin origin;
    Remark remark;
} Estimate;

// K, with the standard deviations of its errors.
typedef struct {
    double clearness;
    double noise;    // of an ordinary day's weather
    double doubt;    // from not knowing the station
    double lasting;  // the part of that which is the same in every season
    Pattern pattern; // 0 for the climate
} Belief;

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
