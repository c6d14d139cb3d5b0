// One row of a series: its value, where that came from, and how far it may be off.
#ifndef SOLAR_STUDY_ESTIMATE_H
#define SOLAR_STUDY_ESTIMATE_H

#include "models/adaptive.h"
#include "study/interval.h"

// The column `source`, which docs/guide.md describes.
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

// The column `caution`: why a row may be further off than the others.
typedef enum {
    CAUTION_NONE,
    CAUTION_SEASON,     // its season was never measured
    CAUTION_RANGE,      // an input is far outside what was measured
    CAUTION_STEP,       // it is a month among measured days, or a day among months
    CAUTION_UNSEEN,     // an input is beyond what `world` has seen
    CAUTION_NOT_LISTED, // none of the user's models can estimate it
    CAUTION_NOT_FITTED, // the user's fit cannot estimate it
    CAUTION_BRIGHT      // the user's model gives more than a clear sky
} Caution;

// A normal error stays within this many standard deviations of 0 nine times in ten.
#define NORMAL_95 1.645

// In MJ/m², with NAN for what it lacks.
typedef struct {
    double radiation;
    Interval interval;
    double error;         // a standard deviation
    double lasting_error; // the part of it that no mean over many days removes
    const Model *model;
    const char *caution_subject; // what the caution is about, if its words name something
    ValueSource source;
    Caution caution;
} Estimate;

// Appends the words of the row's caution, if it has one.
void estimate_append_caution(const Estimate *estimate, Message *note);

// An estimate of K, with the standard deviations of its errors.
typedef struct {
    double clearness;
    double noise;         // from the day's weather
    double station_error; // from not knowing the station's own coefficients
    double lasting_error; // the part of that which is the same in every season
    Pattern pattern;      // the inputs that it rests on; 0 for the climate
} KEstimate;

// Gives errors to the K of a model that has none of its own for such a day.
KEstimate k_with_assumed_errors(const Day *day, double clearness);

// The 5% and 95% points of the error in K that the noise alone makes.
Interval k_noise_interval(const KEstimate *k, const Day *day);

// An interval that is made from K ends here, unless the estimate itself is higher. In solar_series,
// such an estimate gets a caution.
double highest_believable_clearness(const Day *day);

// These two set the estimate's value, interval and errors, and leave the rest.
void estimate_set_from_k(Estimate *estimate, const Day *day, const KEstimate *k);
void estimate_set_from_interval(Estimate *estimate, const Day *day, double radiation,
                                Interval interval);

// A form was fitted to the station. A published set knows nothing of it.
static inline void estimate_set_model(Estimate *estimate, const Model *model) {
    estimate->model = model;
    estimate->source = model->kind == KIND_FORM ? SOURCE_STATION : SOURCE_WORLD;
}

#endif
