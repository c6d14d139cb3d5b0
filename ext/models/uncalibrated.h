// The field's two standard models that take temperatures and need no calibration. Each gives K.
#ifndef SOLAR_MODELS_UNCALIBRATED_H
#define SOLAR_MODELS_UNCALIBRATED_H

#include "models/day.h"
#include "stats/exponential.h"

// Mahmood and Hubbard (2002), with the constants of R's sirad. NAN beyond about 66°.
double mahmood_hubbard(const Day *day);

// Thornton and Running's (1999) share of a clear day's transmittance, from dT and its monthly mean.
static ALWAYS_INLINE double share_of_clear_sky(double range, double usual_range) {
    const double b = 0.031 + 0.201 * exponential(-0.185 * usual_range);
    return 1 - 0.9 * exponential(-b * range * sqrt(range));
}

// Their whole model, as in MTCLIM on level ground without snow, for days in order of time. False
// when memory runs out.
bool thornton_running(const Day *days, size_t count, double *clearness);

#endif
