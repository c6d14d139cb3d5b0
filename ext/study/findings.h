// The list that quality control fills.
#ifndef SOLAR_STUDY_FINDINGS_H
#define SOLAR_STUDY_FINDINGS_H

#include <stdint.h>

#include "models/tallies.h"
#include "text/buffer.h"

#define WHOLE_STATION SIZE_MAX

typedef struct {
    FindingKind kind;
    size_t day; // its place among the station's days, or WHOLE_STATION
    const char *variable;
    double value;
    size_t problem; // where its sentence starts in `text`
} Finding;

// Start from zeroes. When memory runs out, text.failed is set.
typedef struct {
    Finding *items;
    size_t count, capacity;
    Buffer text;
} Findings;

// Adds a finding, with the problem as a sentence.
void findings_add(Findings *findings, Finding finding, const Message *problem);

// The whole station's first, and then in order of time.
void findings_sort(Findings *findings);
void findings_free(Findings *findings);

#endif
