// One row of a station's record, and the rules for which of its measurements are impossible.
#ifndef SOLAR_MODELS_DAY_H
#define SOLAR_MODELS_DAY_H

#include "models/variables.h"
#include "sun/geometry.h"

#define SUNSHINE_SLACK 0.5 // hours past the day length: refraction, and the sun's own width

typedef struct {
    Period period;
    Variables given;            // those that are not missing
    Variables valid;            // those of them that are possible
    int32_t serial;             // of its period; this and the next are set only in a study
    bool merges_differing_rows; // it is the mean of duplicates that differ
    double latitude;
    SunDay sun;
    double values[VARIABLE_COUNT];
    double clearness;      // K; NAN without valid radiation, and for twilight
    double sunshine_ratio; // s; NAN without valid sunshine, and in polar night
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

// The variables whose values it has, but cannot have. None can be told of a row that is not placed.
static inline Variables day_impossible(const Day *day) {
    return day_is_placed(day) ? day->given & ~day->valid : 0;
}

// Whether two rows are of the same day or month, and so duplicates.
static inline bool is_same_period(const Day *a, const Day *b) {
    return day_is_placed(a) && a->period.year == b->period.year &&
           a->period.first_day == b->period.first_day && a->period.days == b->period.days;
}

// The day of the year in the middle of a period.
static inline double period_middle(Period period) {
    return period.first_day + (period.days - 1) / 2.0;
}

// NAN unless it is valid.
static inline double day_value(const Day *day, Variable variable) {
    return day->valid & ONLY(variable) ? day->values[variable] : NO_NUMBER;
}

static inline double day_temperature_range(const Day *day) {
    return day->values[TMAX] - day->values[TMIN];
}

// Completes a day whose period, latitude and `present` values are set; any of them may be missing.
// Where `present` is a constant, the tests of the other variables compile away.
static ALWAYS_INLINE void day_check(Day *day, Variables present, Almanac *almanac) {
    Variables given = 0, valid = 0;
#pragma GCC unroll 64
    for (int variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (!(present & ONLY(variable)))
            continue;
        given |= isnan(day->values[variable]) ? 0 : ONLY(variable);
        valid |= variable_in_range((Variable)variable, day->values[variable]) ? ONLY(variable) : 0;
    }
    day->given = given;
    day->clearness = day->sunshine_ratio = NO_NUMBER;
    if (isnan(day->latitude) || day->period.first_day == 0) {
        day->sun =
            (SunDay){.extraterrestrial = NO_NUMBER, .daylength = NO_NUMBER, .mirrored = NO_NUMBER};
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
        const double radiation = day->values[RADIATION];
        if (radiation > 0 && radiation <= day->sun.extraterrestrial)
            day->clearness = radiation / day->sun.extraterrestrial;
        else if (!sun_is_twilight(day->sun.extraterrestrial, radiation))
            valid &= ~ONLY(RADIATION);
    }
    day->valid = valid;
}

// Its first day, as in "6 May 2011".
Message day_in_words(const Day *day);

// Why a value that is given is not valid, as a sentence.
void day_explain(const Day *day, Variable variable, Message *why);

#endif
