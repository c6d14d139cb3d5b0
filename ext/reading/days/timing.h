// When each of a logger's readings is, how long it lasts, and which day it belongs to.
#ifndef SOLAR_READING_DAYS_TIMING_H
#define SOLAR_READING_DAYS_TIMING_H

#include "base/sort.h"
#include "reading/schema.h"

// Gives one table's readings their lengths, and turns their amounts into rates per day. Their times
// and their keys in `order` become their middles.
void timing_measure(const Schema *schema, Row *rows, Keyed *order, size_t count);

// How far the sun's time is ahead of the readings', as their light shows; NAN if it does not.
double timing_solar_offset(const Row *rows, const Keyed *order, size_t count);

// How far the local day is ahead of a reading's time, by the best that is known; else NAN.
double timing_day_offset(const Schema *schema, const Row *row, double utc_offset,
                         double solar_offset);

// Whether the reading's time is UTC, and not that of an unknown clock.
static inline bool timing_is_universal(const Schema *schema, const Row *row) {
    return !isnan(row->zone) || !isnan(schema->clock);
}

#endif
