// Finds from their stamps whether a table's rows are days, months or a logger's readings.
#ifndef SOLAR_READING_SCAN_TIME_STEP_H
#define SOLAR_READING_SCAN_TIME_STEP_H

#include "base/sort.h"
#include "reading/schema.h"

enum { TIMED_STATIONS = 4 }; // the first few show the step as well as all would

// Start from zeroes.
typedef struct {
    const Station *timed[TIMED_STATIONS];
    Keyed *items; // each key stands for a time at one of those stations, and the index is its row
    size_t count, capacity;
    size_t distinct;       // keys
    int64_t dates, months; // the rows that name a day, and those that name only a month
    double first_seconds;  // the time of day of the first date
    bool times_vary;
    bool on_firsts, on_middles, on_lasts; // every date is that day of its month
} Stamps;

// Forgets any stamps, and keeps the memory.
void stamps_start(Stamps *stamps);

// False when memory runs out.
bool stamps_add(Stamps *stamps, const Station *station, const Moment *moment, int64_t row);

// Whether there are dates, and each could stand for its month.
static inline bool stamps_may_be_months(const Stamps *stamps) {
    return stamps->dates > 0 && (stamps->on_firsts || stamps->on_middles || stamps->on_lasts);
}

void stamps_free(Stamps *stamps);

// Sorts the stamps, and sets the schema's step and kind of rows. False when memory runs out.
bool time_step_settle(Stamps *stamps, Schema *schema);

// Once that is final, explains it, and leaves out the columns that such rows have no use for.
void time_step_apply(const Stamps *stamps, Schema *schema, const CellTable *cells);

#endif
