// One row of a station's record, and the rules for which of its measurements are impossible.
#ifndef SOLAR_MODELS_DAY_H
#define SOLAR_MODELS_DAY_H

#include "sun/geometry.h"
#include "text/format.h"

// The inputs, in the order in which every model takes them, and then radiation.
typedef enum {
    SUNSHINE,
    TMAX,
    TMIN,
    TMEAN,
    HUMIDITY,
    CLOUD,
    ELEVATION,
    RADIATION,
    VARIABLE_COUNT
} Variable;

typedef unsigned Variables; // a set of them
#define ONLY(variable) (1U << (variable))
#define TEMPERATURE_RANGE (ONLY(TMAX) | ONLY(TMIN))
#define WEATHER (ONLY(ELEVATION) - 1)
#define ALL_VARIABLES (ONLY(VARIABLE_COUNT) - 1)

#define SUNSHINE_SLACK 0.5 // hours past the day length: refraction, and the sun's own width

static inline bool has_all(Variables set, Variables wanted) {
    return (set & wanted) == wanted;
}

// Takes the first variable out of a set that is not empty.
static inline Variable take_variable(Variables *set) {
    const Variable first = (Variable)__builtin_ctz(*set);
    *set &= *set - 1;
    return first;
}

static inline int variable_count(Variables set) {
    return __builtin_popcount(set);
}

const char *variable_name(Variable variable);

// In any letter case; VARIABLE_COUNT for any other name.
Variable variable_named(Span name);

// Appends the names, with commas.
void variables_list(Variables set, Message *list);

typedef struct {
    Period period;
    uint8_t given; // Variables that are not missing
    uint8_t valid; // those of them that are possible
    double latitude;
    SunDay sun;
    double values[VARIABLE_COUNT];
    double clearness;      // K; NAN without valid radiation, and in polar night
    double sunshine_ratio; // s; likewise
} Day;

// Completes a day whose period, latitude and `present` values are set; any of them may be missing.
void day_check(Day *day, Variables present, Almanac *almanac);

// Whether it has a latitude and a period. Without them nothing about it is valid.
static inline bool day_is_placed(const Day *day) {
    return day->sun.daylength >= 0;
}

static inline bool day_is_dark(const Day *day) {
    return day->sun.extraterrestrial == 0;
}

// Whether it has valid radiation and a sun to compare that with.
static inline bool day_is_measured(const Day *day) {
    return day->clearness > 0;
}

static inline double day_temperature_range(const Day *day) {
    return day->values[TMAX] - day->values[TMIN];
}

// Why a value that is given is not valid, as a sentence.
void day_explain(const Day *day, Variable variable, Message *why);

#endif
