// Sums that show whether each variable changes in step with the sky, or a day before or after it.
// As the sky clears from one day to the next, radiation, sunshine and the range of temperature rise
// together, and cloud, humidity and rain fall.
#ifndef SOLAR_CHECKS_LAGS_H
#define SOLAR_CHECKS_LAGS_H

#include "models/day.h"

// What a variable says of the sky. Each signal is made to rise as the sky clears.
typedef enum {
    SIGNAL_CLEARNESS,
    SIGNAL_SUNSHINE,
    SIGNAL_CLOUD,
    SIGNAL_RANGE,
    SIGNAL_TMAX,
    SIGNAL_TMIN,
    SIGNAL_HUMIDITY,
    SIGNAL_RAIN,
    SIGNAL_COUNT
} Signal;

// The first two can stand for the sky itself: the clearness, or for want of that the sunshine.
enum { SKY_SIGNAL_COUNT = SIGNAL_SUNSHINE + 1 };

// The variables that a day needs for a signal.
static inline Variables signal_inputs(Signal signal) {
    static const Variables inputs[SIGNAL_COUNT] = {
        [SIGNAL_CLEARNESS] = ONLY(RADIATION), [SIGNAL_SUNSHINE] = ONLY(SUNSHINE),
        [SIGNAL_CLOUD] = ONLY(CLOUD),         [SIGNAL_RANGE] = TEMPERATURE_RANGE,
        [SIGNAL_TMAX] = TEMPERATURE_RANGE,    [SIGNAL_TMIN] = TEMPERATURE_RANGE,
        [SIGNAL_HUMIDITY] = ONLY(HUMIDITY),   [SIGNAL_RAIN] = ONLY(PRECIPITATION)};
    return inputs[signal];
}

// For the correlation of one signal's changes from day to day with the sky's.
typedef struct {
    double pairs;
    double sky_squares, squares;
    double if_early, if_on_time, if_late; // products with the sky's next, same and last change
} LagSums;

// Start from zeroes.
typedef struct {
    LagSums against[SKY_SIGNAL_COUNT][SIGNAL_COUNT];
} Lags;

// Adds the signals that `inputs` allow. Only rows that follow each other day by day count.
void lags_add(Lags *lags, const Day *days, size_t count, Variables inputs);

#endif
