// The factors that say what the days around a day were like. They take the whole record.
#ifndef SOLAR_MODELS_SURROUNDINGS_H
#define SOLAR_MODELS_SURROUNDINGS_H

#include "models/factors.h"

// The days are in order of time. False when memory runs out.
bool factors_of_record(const Day *days, size_t count, Factors *factors);

#endif
