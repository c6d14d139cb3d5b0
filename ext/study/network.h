// What each measuring station lends to the others: how it departs from `world`, and how each of its
// days departed from the usual. It is a small summary, so that thousands of stations fit in memory.
#ifndef SOLAR_STUDY_NETWORK_H
#define SOLAR_STUDY_NETWORK_H

#include "models/adaptive.h"
#include "study/study.h"

typedef struct {
    double x, y, z;             // km from the Earth's centre, so that the date line is no edge
    double latitude, elevation; // the second may be NAN
} Site;

// False for a station without a latitude or a longitude.
bool site_of(const Study *study, Site *site);

// A day's K less the season's; then the part of each family's estimate that this does not explain.
enum {
    TRACK_SUNSHINE = FAMILY_SUNSHINE,
    TRACK_RANGE = FAMILY_RANGE,
    TRACK_SKY,
    TRACK_COUNT,
    NOT_TRACKED = INT8_MIN
};
#define TRACK_UNIT 0.005

typedef struct {
    int8_t of[TRACK_COUNT];
} Tracked;

typedef struct {
    size_t station; // its number in the table's order
    Site site;
    TimeStep step;
    Pattern inputs;
    struct {
        float shifts[MOST_PRODUCTS], unknown;
    } departures[PATTERN_COUNT / 2]; // by half the pattern: tmean is defined too variously to lend
    int64_t first, last;             // of the numbers that track_number() gives
    Tracked tracks[];
} Lender;

// Start from zeroes.
typedef struct {
    Lender **lenders;
    size_t count, capacity;
    DayTable table;
} Network;

// Consecutive for consecutive days, or months.
static inline int64_t track_number(const Day *day) {
    return period_is_month(day->period) ? day->period.year * 12 + day->period.month : day->serial;
}

// The share of the sky's variance from day to day that a pattern's estimate explains.
static inline double explained_share(Pattern pattern) {
    const double usual_variance = 0.165 * 0.165;
    return pattern ? 1 - square(world_noise(STEP_DAY, pattern)) / usual_variance : 0;
}

// Adds the station, if it measures and no finding puts it in doubt. Its days must be one to a date.
// False when memory runs out.
bool network_add(Network *network, const Study *study);
void network_free(Network *network);

#endif
