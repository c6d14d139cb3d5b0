// A row in the standard units: a day, a month, or one of a logger's readings.
#ifndef SOLAR_READING_ROW_H
#define SOLAR_READING_ROW_H

#include "base/memory.h"
#include "models/variables.h"
#include "text/calendar.h"

typedef struct {
    double latitude, longitude, elevation;
} Place;

#define NOWHERE ((Place){NO_NUMBER, NO_NUMBER, NO_NUMBER})

static inline double number_or(double number, double otherwise) {
    return isnan(number) ? otherwise : number;
}

static inline Place place_or(Place place, Place otherwise) {
    return (Place){number_or(place.latitude, otherwise.latitude),
                   number_or(place.longitude, otherwise.longitude),
                   number_or(place.elevation, otherwise.elevation)};
}

typedef struct {
    Period period; // first_day is 0 for a row with no date
    int source;    // its number among the files
    float seconds; // that a reading covers; 0 until that is known
    double time; // of a reading, in seconds since 1970: UTC if the clock's zone is known. Else NAN
    double zone; // seconds east of UTC that the stamp itself states, or NAN
    double latitude, longitude;
    double values[VARIABLE_COUNT];
} Row;

typedef struct {
    Row *items;
    size_t count, capacity;
} Rows;

static inline bool rows_add(Rows *rows, const Row *row) {
    Row *items = memory_grow(rows->items, &rows->capacity, rows->count + 1, sizeof *items);
    if (items)
        (rows->items = items)[rows->count++] = *row;
    return items != NULL;
}

#endif
