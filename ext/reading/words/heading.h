// What a heading such as "Max Temp (°C)" or "temp_max_c" says, by the words of vocabulary.c.
#ifndef SOLAR_READING_WORDS_HEADING_H
#define SOLAR_READING_WORDS_HEADING_H

#include "files/units.h"
#include "reading/words/vocabulary.h"
#include "text/fold.h"

typedef struct {
    const char *name;
    const char *unit; // from a row of units, or empty
} Heading;

// How well a column is known to have its role. Of two columns, the higher has it.
typedef enum {
    RANK_NONE,
    RANK_LOOSE,     // some of its words are not known
    RANK_FALLBACK,  // its words are known, but say little: "Max", "Name"
    RANK_WORDS,     // its words name the role
    RANK_STANDARD,  // it has the standard name
    RANK_PUBLISHER, // it has one of its publisher's codes
    RANK_OPTION     // the user named it
} Rank;

typedef struct {
    Role role;
    Rank rank;
    Ideas ideas;
    Unit unit; // if the heading states it
} Meaning;

#define NO_MEANING ((Meaning){.role = NO_ROLE, .rank = RANK_NONE})

static inline Meaning meaning_of(Role role, Rank rank) {
    return (Meaning){.role = role, .rank = rank};
}

// `unit` is from a row of units, or is empty.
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
