// Rolls one day of a logger's irradiance readings up into radiation and sunshine.
#ifndef SOLAR_SUN_LOGGER_H
#define SOLAR_SUN_LOGGER_H

#include <stdbool.h>
#include <stddef.h>

// The mean over the `seconds` up to `end`.
typedef struct {
    double end; // Unix seconds
    double seconds;
    double irradiance; // W/m²
} Reading;

// A thermopile reads a little below 0 at night, and cloud edges can outdo the solar constant. The
// limits ignore where the sun is: a logger whose clock is hours out still measures real energy.
static inline bool logger_accepts(double irradiance) {
    const double lowest = -50, highest = 1800; // W/m², set by judgement
    return irradiance >= lowest && irradiance <= highest;
}

// NAN for a day that the valid readings do not cover, or whose sum is impossible.
typedef struct {
    double radiation; // MJ/m²
    double sunshine;  // hours
} DayTotals;

// From at least one reading, in any order. False when memory runs out.
bool logger_roll_up(double latitude, double longitude, const Reading *readings, size_t count,
                    DayTotals *totals);

#endif
