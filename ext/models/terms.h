// The quantities that the models multiply by their coefficients.
#ifndef SOLAR_MODELS_TERMS_H
#define SOLAR_MODELS_TERMS_H

#include "base/numeric.h"
#include "models/uncalibrated.h"

typedef enum {
    NO_TERM,
    ONE,
    S, // the sunshine ratio
    S_SQUARED,
    S_CUBED,
    LN_S,
    DT, // tmax − tmin
    ROOT_DT,
    LN_DT,
    T_MEAN,
    RH,
    ROOT_CLEAR_SKY, // √(1 − cloud/8)
    PER_H0,
    COS_PHI, // of the latitude
    S_COS_PHI,
    Z, // elevation in km
    S_Z,
    SEASON_COS, // of the year, half a year on in the south
    SEASON_SIN,
    MAHMOOD_HUBBARD, // these two are whole models
    THORNTON_RUNNING,
    H0, // these are not terms of any model, but are kept in columns beside them
    CLEARNESS,
    OKTAS,
    RAINFALL,
    TERM_COUNT
} Term;

static inline Variables term_inputs(Term term) {
    static const Variables inputs[TERM_COUNT] = {[S] = ONLY(SUNSHINE),
                                                 [S_SQUARED] = ONLY(SUNSHINE),
                                                 [S_CUBED] = ONLY(SUNSHINE),
                                                 [LN_S] = ONLY(SUNSHINE),
                                                 [DT] = TEMPERATURE_RANGE,
                                                 [ROOT_DT] = TEMPERATURE_RANGE,
                                                 [LN_DT] = TEMPERATURE_RANGE,
                                                 [T_MEAN] = ONLY(TMEAN),
                                                 [RH] = ONLY(HUMIDITY),
                                                 [ROOT_CLEAR_SKY] = ONLY(CLOUD),
                                                 [OKTAS] = ONLY(CLOUD),
                                                 [RAINFALL] = ONLY(PRECIPITATION),
                                                 [S_COS_PHI] = ONLY(SUNSHINE),
                                                 [MAHMOOD_HUBBARD] = TEMPERATURE_RANGE,
                                                 [THORNTON_RUNNING] = TEMPERATURE_RANGE,
                                                 [Z] = ONLY(ELEVATION),
                                                 [S_Z] = ONLY(SUNSHINE) | ONLY(ELEVATION)};
    return inputs[term];
}

// Whether it has a value on every day that has its inputs and a sun.
static inline bool term_is_always_defined(Term term) {
    return term != LN_S && term != LN_DT && term != MAHMOOD_HUBBARD && term != THORNTON_RUNNING;
}

// So that a fit can be lent across the equator.
static inline double season_angle(const Day *day) {
    return 2 * PI * period_middle(day->period) / 365.25 + (day->latitude < 0 ? PI : 0);
}

// The day must have the term's inputs. The value is NAN where the term is undefined.
static ALWAYS_INLINE double term_value(Term term, const Day *day) {
    const double s = day->sunshine_ratio;
    switch (term) {
    case S:
        return s;
    case S_SQUARED:
        return s * s;
    case S_CUBED:
        return s * s * s;
    case LN_S:
        return s > 0 ? log(s) : NO_NUMBER;
    case DT:
        return day_temperature_range(day);
    case ROOT_DT:
        return sqrt(day_temperature_range(day));
    case LN_DT:
        return day_temperature_range(day) > 0 ? log(day_temperature_range(day)) : NO_NUMBER;
    case T_MEAN:
        return day->values[TMEAN];
    case RH:
        return day->values[HUMIDITY];
    case ROOT_CLEAR_SKY:
        return sqrt(1 - day->values[CLOUD] / 8);
    case PER_H0:
        return 1 / day->sun.extraterrestrial;
    case COS_PHI:
        return cos(to_radians(day->latitude));
    case S_COS_PHI:
        return s * cos(to_radians(day->latitude));
    case Z:
        return day->values[ELEVATION] / 1000;
    case S_Z:
        return s * day->values[ELEVATION] / 1000;
    case SEASON_COS:
        return cos(season_angle(day));
    case SEASON_SIN:
        return sin(season_angle(day));
    case MAHMOOD_HUBBARD:
        return mahmood_hubbard(day);
    case THORNTON_RUNNING: // which takes the whole record
        return NO_NUMBER;
    case H0:
        return day->sun.extraterrestrial;
    case CLEARNESS:
        return day->clearness;
    case OKTAS:
        return day->values[CLOUD];
    case RAINFALL:
        return day->values[PRECIPITATION];
    default:
        return 1;
    }
}

#endif
