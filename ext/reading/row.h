// A row in the standard units: a day, a month, or one of a logger's readings.
#ifndef SOLAR_READING_ROW_H
#define SOLAR_READING_ROW_H

#include "base/memory.h"
#include "models/variables.h"
#include "text/calendar.h"

typedef struct {
    double latitude, longitude, elevation;
} Place;

#define NOWHERE ((Place){.latitude = NO_NUMBER, .longitude = NO_NUMBER, .elevation = NO_NUMBER})

enum {
    MOST_HOURS_FROM_UTC = 14, // of any clock on Earth
    STANDARD_WIND_HEIGHT = 2  // m
};
#define LOWEST_WIND_VANE 0.5 // m; a smaller height is a code, or says nothing of the wind at 2 m

// These two are false for NAN. Some products count longitudes eastwards up to 360.
static inline bool is_latitude(double degrees) {
    return fabs(degrees) <= 90;
}

static inline bool is_longitude(double degrees) {
    return degrees >= -180 && degrees <= 360;
}

// A part of a position that either of them lacks makes no difference.
static inline bool places_differ(Place a, Place b) {
    return fabs(a.latitude - b.latitude) > 0 || fabs(a.longitude - b.longitude) > 0;
}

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
    int table;     // its number among the tables of the source
    float seconds; // that a reading covers; 0 until that is known
    double time; // of a reading, in seconds since 1970: UTC if the clock's zone is known. Else NAN
    double zone; // seconds east of UTC that the stamp itself states, or NAN
    double latitude, longitude;
    double values[VARIABLE_COUNT];
} Row;

static inline bool row_is_reading(const Row *row) {
    return !isnan(row->time);
}

typedef struct {
    Row *items;
    size_t count, capacity;
} Rows;

static inline bool rows_add(Rows *rows, const Row *row) {
    Row *items = memory_grow(rows->items, &rows->capacity, rows->count + 1, sizeof *items);
    if (!items)
        return false;
    rows->items = items;
    items[rows->count++] = *row;
    return true;
}

#endif
