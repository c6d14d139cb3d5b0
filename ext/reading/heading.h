// What a heading such as "Max Temp (°C)" or "temp_max_c" says, by the words of vocabulary.c.
#ifndef SOLAR_READING_HEADING_H
#define SOLAR_READING_HEADING_H

#include "reading/units.h"
#include "reading/vocabulary.h"
#include "text/fold.h"

typedef struct {
    const char *name;
    const char *unit; // from a row of units, or empty
} Heading;

// How well a column is known to have its role. Of two columns, the higher has it.
typedef enum {
    RANK_NONE,
    RANK_LOOSE, // some of its words are not known
    RANK_FALLBACK,
    RANK_WORDS,
    RANK_STANDARD,
    RANK_PUBLISHER,
    RANK_OPTION
} Rank;

typedef struct {
    Role role;
    Rank rank;
    Ideas ideas;
    Unit unit; // if the heading states it
} Meaning;

Meaning heading_meaning(Span name, Span unit);

// A heading such as "Max" under one such as "Humidity (%)". The group's own Max or Min is dropped.
Meaning heading_in_group(const Meaning *group, Ideas own);

// The unit of a column whose quantity is known: from a row of units, brackets or the last words.
bool heading_unit(Span name, Span unit, Quantity quantity, Unit *found);

// Degrees under "Latitude (°S)" or "Longitude west" are negative, however they are written.
static inline double heading_degrees(const Meaning *meaning, double degrees) {
    return meaning->ideas & I_SOUTH_WEST ? -fabs(degrees) : degrees;
}

// Folds the name without what it has in brackets.
void heading_fold_bare(Span name, Folded *folded);

#endif
