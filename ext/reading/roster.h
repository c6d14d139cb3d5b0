// The stations that a source has named so far.
#ifndef SOLAR_READING_ROSTER_H
#define SOLAR_READING_ROSTER_H

#include "files/cell.h"
#include "reading/row.h"

typedef struct {
    Cell key;    // as the source has it; the text is our own copy
    Place place; // in a list of positions, what it lists

    // Its rows wait here until its last has been read, where they must be joined or rolled up.
    Rows waiting;
    int last_source;
    int64_t last_row;
    size_t number; // in order of appearance
} Station;

// Start from zeroes.
typedef struct {
    Station **stations; // in order of appearance
    size_t count, capacity;
    Station **slots; // a hash table
    size_t slot_count;
    Station *latest;
} Roster;

// Adds the station if it is new. NULL when memory runs out.
Station *roster_take(Roster *roster, const Cell *key);

// For lists of positions, where 00123, '123' and 123 are one station, in any letter case.
bool roster_put_place(Roster *roster, const Cell *key, Place place);
Place roster_place(const Roster *roster, const Cell *key);

void roster_free(Roster *roster);

#endif
