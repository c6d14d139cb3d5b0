// One variable's value for a day, from its readings.
#ifndef SOLAR_READING_DAYS_DAILY_VALUE_H
#define SOLAR_READING_DAYS_DAILY_VALUE_H

#include "models/variables.h"
#include "sun/logger.h"
#include "text/calendar.h"

// The mean irradiance of a day that has 1 MJ/m².
#define WATTS_PER_MEGAJOULE (1e6 / SECONDS_PER_DAY)

typedef struct {
    bool allows_gaps;
    double latitude;
    double longitude; // at which the readings' times would be UTC; either may be NAN
} DayRules;

// The readings are in order, each time once, with their values in `irradiance`; they may be
// changed. *value is NAN if they cover too little of the day. False when memory runs out.
bool daily_value(Variable variable, Reading *readings, size_t count, const DayRules *rules,
                 double *value);

#endif
