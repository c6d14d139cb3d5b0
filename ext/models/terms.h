// The quantities that the models multiply by their coefficients.
#ifndef SOLAR_MODELS_TERMS_H
#define SOLAR_MODELS_TERMS_H

#include "base/numeric.h"
#include "models/day.h"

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
    TERM_COUNT
} Term;

static inline Variables term_inputs(Term term) {
    static const uint8_t inputs[TERM_COUNT] = {[S] = ONLY(SUNSHINE),
                                               [S_SQUARED] = ONLY(SUNSHINE),
                                               [S_CUBED] = ONLY(SUNSHINE),
                                               [LN_S] = ONLY(SUNSHINE),
                                               [DT] = TEMPERATURE_RANGE,
                                               [ROOT_DT] = TEMPERATURE_RANGE,
                                               [LN_DT] = TEMPERATURE_RANGE,
                                               [T_MEAN] = ONLY(TMEAN),
                                               [RH] = ONLY(HUMIDITY),
                                               [ROOT_CLEAR_SKY] = ONLY(CLOUD),
                                               [S_COS_PHI] = ONLY(SUNSHINE),
                                               [Z] = ONLY(ELEVATION),
                                               [S_Z] = ONLY(SUNSHINE) | ONLY(ELEVATION)};
    return inputs[term];
}

// The day must have the term's inputs. The value is not finite where the term is undefined.
static inline double term_value(Term term, const Day *day) {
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
        return log(day_temperature_range(day));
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
    default:
        return 1;
    }
}

// Fills in the values of a list that ends at NO_TERM; false if one is undefined.
static inline bool term_values(const Term *terms, const Day *day, double *values) {
    for (int i = 0; terms[i] != NO_TERM; i++) {
        values[i] = terms[i] == ONE ? 1 : term_value(terms[i], day);
        if (!isfinite(values[i]))
            return false;
    }
    return true;
}

#endif
