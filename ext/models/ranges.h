// The least and greatest value of each predictor among the days that a fit learned from.
#ifndef SOLAR_MODELS_RANGES_H
#define SOLAR_MODELS_RANGES_H

#include "models/estimator.h"

typedef enum {
    PREDICTOR_S,
    PREDICTOR_DT,
    PREDICTOR_TMEAN,
    PREDICTOR_HUMIDITY,
    PREDICTOR_CLOUD,
    PREDICTOR_RAIN,
    PREDICTOR_COUNT
} Predictor;

typedef struct {
    double low[PREDICTOR_COUNT], high[PREDICTOR_COUNT]; // low is above high until a day has it
} Ranges;

Ranges ranges_empty(void);

// Works out the columns that ranges_add() reads. False when memory runs out.
bool ranges_prepare(DayTable *table, Variables inputs);

// Takes in those of the listed days' valid predictors that are among the inputs.
void ranges_add(Ranges *ranges, Variables inputs, const DayTable *table, const size_t *listed,
                size_t count);

// The name of a predictor of the day that lies far outside its range; NULL if none does.
const char *ranges_exceeded(const Ranges *ranges, const Day *day);

// Sets the warning if the curve gives an absurd K for an ordinary day outside the ranges.
void ranges_find_absurdity(const Ranges *ranges, const Estimator *estimator, Message *warning);

// NULL for a published set, which has none.
void ranges_write(Buffer *out, const Ranges *ranges);

#endif
