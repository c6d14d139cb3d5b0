// What each measuring station lends to the others: how its fit departs from `world`, and how each
// of its days departed from the usual. A first pass over the table gathers this. It is small, so
// that thousands of stations fit in memory. neighbours.h does the borrowing.
#ifndef SOLAR_STUDY_NETWORK_H
#define SOLAR_STUDY_NETWORK_H

#include "models/adaptive.h"
#include "study/study.h"

typedef struct {
    double x, y, z; // km from the Earth's centre, so that the date line is no edge
    double latitude;
    double elevation; // may be NAN
} Site;

// False for a station without a latitude or a longitude.
bool site_of(const Study *study, Site *site);

// A track is a value that a lender keeps for each of its days. Two of them are slants. A slant is
// the part of an estimate's departure from the usual that the sky's departure does not explain, as
// when a front narrows the range of temperature under a clear sky.
typedef enum {
    TRACK_SUNSHINE, // the slant of the estimate from sunshine
    TRACK_RANGE,    // and of that from temperatures
    TRACK_SKY,      // the measured K, less the usual K of the season
    TRACK_COUNT
} Track;

// For a pattern with sunshine or temperatures.
static inline Track slant_track(Pattern pattern) {
    return pattern & HAS_SUNSHINE ? TRACK_SUNSHINE : TRACK_RANGE;
}

// A value takes one byte, in this unit of K, and so reaches ±0.63.
#define TRACK_UNIT 0.005
enum { NOT_TRACKED = INT8_MIN };

typedef struct {
    int8_t of[TRACK_COUNT];
} TrackedDay;

// Consecutive for consecutive days, or months.
static inline int64_t track_number(const Day *day) {
    return period_is_month(day->period) ? day->period.year * 12 + day->period.month : day->serial;
}

// A Departure in half the memory.
typedef struct {
    float shifts[MOST_PRODUCTS], unknown;
} LentDeparture;

// tmean is defined too variously to be lent, so patterns with and without it share a place.
static inline size_t departure_place(Pattern pattern) {
    return pattern / 2;
}

typedef struct {
    size_t station; // its number in the table's order
    Site site;
    TimeStep step;
    Pattern inputs; // all that its measured days have
    LentDeparture departures[PATTERN_COUNT / 2];
    int64_t first, last; // the track_number() of its first and last day; last < first for none
    TrackedDay days[];
} Lender;

// Start from zeroes.
typedef struct {
    Lender **lenders;
    size_t count, capacity;
    DayTable table; // kept from one station to the next
} Network;

// The share of the sky's variance from day to day that an estimate from this pattern explains.
static inline double explained_share(Pattern pattern) {
    const double usual_deviation = 0.165; // of a day's K about its season's; set by judgement
    return pattern ? 1 - square(world_noise(STEP_DAY, pattern)) / square(usual_deviation) : 0;
}

// Adds the station, if it measures and no finding puts it in doubt. Its days must be one to a date.
// False when memory runs out.
bool network_add(Network *network, const Study *study);
void network_free(Network *network);

#endif
