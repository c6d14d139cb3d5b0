// A sample of a column's values, and whether a unit could have given them.
#ifndef SOLAR_READING_EVIDENCE_H
#define SOLAR_READING_EVIDENCE_H

#include "base/sort.h"
#include "reading/intake.h"

enum { SAMPLE_SIZE = 600 };

typedef struct {
    Keyed values[SAMPLE_SIZE];
    Keyed shares[SAMPLE_SIZE]; // each value over its day's H0; 0 where that is not known
    size_t count;
    uint64_t seen;
    int decimals; // the most that any value has, up to 2
} ValueSample;

// Start from zeroes.
typedef struct {
    Variables wanted;  // from every row
    Variables glanced; // from the rows that the survey reads anyway
    ValueSample samples[VARIABLE_COUNT];
    unsigned months;      // a bit for each that has a row
    double dew_errors[2]; // of readings of the dew point, if they are in °C and if in °F
    uint64_t random;
} Evidence;

void evidence_note_period(Evidence *evidence, Period period);

// False only when memory runs out: the reading itself will meet any other fault.
bool evidence_note_row(Evidence *evidence, Intake *intake, Part *part, const Station *station,
                       Period period, Message *why);

// Whether more rows could still change what the values show.
bool evidence_needs_more(const Evidence *evidence);

// Call it once, before the two below.
void evidence_sort(Evidence *evidence);

// The value that this share of a variable's sample lies below. The sample must not be empty.
double evidence_quantile(const Evidence *evidence, Variable variable, double share);

// Whether weather could give the values in this unit.
bool evidence_allows(const Evidence *evidence, const Plan *plan, Variable variable,
                     const Unit *unit);

static inline bool evidence_has_all_seasons(const Evidence *evidence) {
    return __builtin_popcount(evidence->months) >= 10;
}

#endif
