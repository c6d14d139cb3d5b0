// Stations by their names: those that a source has had so far, or those of a list of positions.
#ifndef SOLAR_READING_STATION_LIST_H
#define SOLAR_READING_STATION_LIST_H

#include "files/cell.h"
#include "reading/row.h"
#include "text/fold.h"

typedef struct {
    Cell key;    // as the source has it; the text is our own copy
    Place place; // in a list of positions, what it lists

    // Its rows wait here until its last has been read, where they must be joined or rolled up.
    Rows waiting;
    int last_table;
    int64_t last_row;
    size_t number; // in order of appearance
} Station;

// Start from zeroes.
typedef struct {
    Station **items; // in order of appearance
    size_t count, capacity;
    Station **slots; // a hash table
    size_t slot_count;
    Station *latest;
} StationList;

// Adds the station if it is new. NULL when memory runs out.
Station *station_list_take(StationList *list, const Cell *key);

// For lists of positions, where 00123, '123' and 123 are one station, in any letter case.
bool station_list_put_place(StationList *list, const Cell *key, Place place);
Place station_list_place(const StationList *list, const Cell *key);

void station_list_free(StationList *list);

uint64_t station_key_hash(const Cell *key);

// The name of a station that has only a position.
void station_name_of_place(Place place, char name[FOLDED_SIZE]);

#endif
