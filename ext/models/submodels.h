// The shape that `combined`, `world` and `adaptive` share: K is a sum of named terms, with one set
// of coefficients for each combination of inputs that a day may have.
#ifndef SOLAR_MODELS_SUBMODELS_H
#define SOLAR_MODELS_SUBMODELS_H

#include "models/factors.h"
#include "models/fit_json.h"

// Which inputs there are. A larger pattern has the more telling ones.
typedef unsigned Pattern;
enum {
    HAS_TMEAN = 1,
    HAS_HUMIDITY = 2,
    HAS_RAIN = 4,
    HAS_CLOUD = 8,
    HAS_RANGE = 16,
    HAS_SUNSHINE = 32,
    PATTERN_COUNT = 64
};

// Every pattern from this one up has a main input: sunshine, both temperatures or cloud.
enum { LEAST_MAIN_PATTERN = HAS_CLOUD };

typedef uint64_t Patterns; // a set of them, made with ONLY()
#define ALL_PATTERNS UINT64_MAX

static inline Pattern pattern_of(Variables valid) {
    return (valid & ONLY(TMEAN) ? HAS_TMEAN : 0U) | (valid & ONLY(HUMIDITY) ? HAS_HUMIDITY : 0U) |
           (valid & ONLY(PRECIPITATION) ? HAS_RAIN : 0U) | (valid & ONLY(CLOUD) ? HAS_CLOUD : 0U) |
           (has_all(valid, TEMPERATURE_RANGE) ? HAS_RANGE : 0U) |
           (valid & ONLY(SUNSHINE) ? HAS_SUNSHINE : 0U);
}

Variables pattern_inputs(Pattern pattern);

static inline bool has_main_input(Variables valid) {
    return pattern_of(valid) >= LEAST_MAIN_PATTERN;
}

// The largest of the available patterns that lies within this one; 0 if there is none.
static inline Pattern pattern_best_within(Patterns available, Pattern pattern) {
    Pattern subset = pattern;
    while (subset > 0 && !(available & ONLY(subset)))
        subset = (subset - 1) & pattern;
    return subset;
}

typedef enum { STEP_DAY, STEP_MONTH, STEP_ANY } TimeStep;
enum { STEP_COUNT = STEP_ANY }; // of those that a row can have

static inline TimeStep step_of(const Day *day) {
    return period_is_month(day->period) ? STEP_MONTH : STEP_DAY;
}

static inline bool step_suits(TimeStep step, const Day *day) {
    return step == STEP_ANY || step == step_of(day);
}

typedef struct {
    int64_t rows;
    // Standard deviations of K: of a row about its station's own fit, and of a station's bias. NAN
    // in `combined`.
    double noise, bias;
    Products terms;
    double coefficients[MOST_PRODUCTS];
} Submodel;

typedef struct {
    TimeStep step; // of the rows that they are for
    Patterns fitted;
    Submodel of[PATTERN_COUNT]; // only the fitted ones are set
} Submodels;

double submodel_clearness(const Submodel *submodel, const Factors *factors);

// The best that these inputs allow; NULL if there is none.
static inline const Submodel *submodel_for(const Submodels *submodels, Variables valid) {
    const Pattern pattern = pattern_best_within(submodels->fitted, pattern_of(valid));
    return pattern ? &submodels->of[pattern] : NULL;
}

// The keys "terms", "step" and "submodels", out and in. A fit is evaluated from the terms that it
// names, which may use the `inputs`, and the whole record if `in_study`.
void submodels_write(Buffer *out, const Submodels *submodels);
bool submodels_read(Json fit, Variables inputs, bool in_study, Submodels *submodels, Message *why);

#endif
