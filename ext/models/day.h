// One row of a station's record, and the rules for which of its measurements are impossible.
#ifndef SOLAR_MODELS_DAY_H
#define SOLAR_MODELS_DAY_H

#include "base/numeric.h"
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

static inline const char *variable_name(Variable variable) {
    static const char *const names[VARIABLE_COUNT] = {
        "sunshine", "tmax", "tmin", "tmean", "humidity", "cloud", "elevation", "radiation"};
    return names[variable];
}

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

// Whether it has a latitude and a period. Without them nothing about it is valid.
static inline bool day_is_placed(const Day *day) {
    return day->sun.daylength >= 0;
}

static inline bool day_is_dark(const Day *day) {
    return day->sun.extraterrestrial == 0;
}

// Whether it has valid radiation and a sun to compare that with.
static inline bool day_is_measured(const Day *day) {
    return !isnan(day->clearness);
}

static inline double day_temperature_range(const Day *day) {
    return day->values[TMAX] - day->values[TMIN];
}

typedef struct {
    double low, high;
} VariableRange;

// Sunshine and radiation are further bounded by the day itself.
static inline VariableRange variable_range(Variable variable) {
    static const VariableRange ranges[VARIABLE_COUNT] = {
        [SUNSHINE] = {0, UNBOUNDED}, [TMAX] = {-90, 60},          [TMIN] = {-90, 60},
        [TMEAN] = {-90, 60},         [HUMIDITY] = {0, 100},       [CLOUD] = {0, 8},
        [ELEVATION] = {-500, 9000},  [RADIATION] = {0, UNBOUNDED}};
    return ranges[variable];
}

static inline bool variable_in_range(Variable variable, double value) {
    return value >= variable_range(variable).low && value <= variable_range(variable).high;
}

static inline bool day_has_possible_radiation(const Day *day) {
    const double brightest_twilight = 2; // MJ/m²: in polar night a pyranometer still sees some
    const double radiation = day->values[RADIATION];
    return day_is_dark(day) ? radiation <= brightest_twilight
                            : radiation > 0 && radiation <= day->sun.extraterrestrial;
}

// Completes a day whose period, latitude and `present` values are set; any of them may be missing.
// Where `present` is a constant, the tests of the other variables compile away.
static ALWAYS_INLINE void day_check(Day *day, Variables present, Almanac *almanac) {
    Variables given = 0, valid = 0;
#pragma GCC unroll 8
    for (int variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (!(present & ONLY(variable)))
            continue;
        given |= isnan(day->values[variable]) ? 0 : ONLY(variable);
        valid |= variable_in_range((Variable)variable, day->values[variable]) ? ONLY(variable) : 0;
    }
    day->given = (uint8_t)given;
    day->clearness = day->sunshine_ratio = NO_NUMBER;
    if (isnan(day->latitude) || day->period.first_day == 0) {
        day->sun = (SunDay){NO_NUMBER, NO_NUMBER, NO_NUMBER};
        day->valid = 0;
        return;
    }
    day->sun = almanac_day(almanac, day->latitude, day->period);
    if (has_all(valid, TEMPERATURE_RANGE) && day_temperature_range(day) < 0)
        valid &= ~TEMPERATURE_RANGE;
    if (valid & ONLY(SUNSHINE)) {
        if (day->values[SUNSHINE] > day->sun.daylength + SUNSHINE_SLACK)
            valid &= ~ONLY(SUNSHINE);
        else if (!day_is_dark(day))
            day->sunshine_ratio = clamp(day->values[SUNSHINE] / day->sun.daylength, 0, 1);
    }
    if (valid & ONLY(RADIATION)) {
        if (!day_has_possible_radiation(day))
            valid &= ~ONLY(RADIATION);
        else if (!day_is_dark(day))
            day->clearness = day->values[RADIATION] / day->sun.extraterrestrial;
    }
    day->valid = (uint8_t)valid;
}

// Why a value that is given is not valid, as a sentence.
void day_explain(const Day *day, Variable variable, Message *why);

#endif
