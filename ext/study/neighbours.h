// What one station borrows from the network, by simple kriging: each lender counts as far as it is
// like this station, and unlike the other lenders.
#ifndef SOLAR_STUDY_NEIGHBOURS_H
#define SOLAR_STUDY_NEIGHBOURS_H

#include "study/estimate.h"
#include "study/network.h"

// Further lenders are screened by the nearer ones, and add little but work.
enum { MOST_NEIGHBOURS = 10 };

// The nearest lenders first, with their distances in km.
typedef struct {
    int count;
    const Lender *lenders[MOST_NEIGHBOURS];
    double from_here[MOST_NEIGHBOURS];
    double between[MOST_NEIGHBOURS][MOST_NEIGHBOURS]; // [i][j] is set for j < i
} Nearest;

typedef struct {
    double weights[MOST_NEIGHBOURS];
    double unknown; // the share of the variance that is left
} Kriging;

typedef struct {
    Nearest with_fits;  // those that lend a fit, from whatever years
    Nearest concurrent; // those that measured while this station ran
    TimeStep step;
    double latitude;
    // The weights depend only on the track, and on the set of lenders that have it on a day. Each
    // such set is solved once.
    bool solved[TRACK_COUNT][1 << MOST_NEIGHBOURS];
    Kriging krigings[TRACK_COUNT][1 << MOST_NEIGHBOURS];
} Neighbours;

void neighbours_find(const Network *network, const Study *study, Neighbours *neighbours);

// How the neighbours' fits depart from `world`. False if none has the like of this pattern.
bool neighbours_departure(const Neighbours *neighbours, TimeStep step, Pattern pattern,
                          Departure *departure);

typedef struct {
    double value;
    double unknown; // the share of its variance that the neighbours leave open
} Borrowed;

#define NOTHING_BORROWED ((Borrowed){.value = 0, .unknown = 1})

// What the neighbours say that a track was here on this day.
Borrowed neighbours_track(Neighbours *neighbours, Track track, const Day *day);

// Corrects an estimate by what they measured on its day. `sky` is their TRACK_SKY, and `usual` is
// this station's K for the season.
void neighbours_correct(Neighbours *neighbours, const Day *day, Borrowed sky, double usual,
                        KEstimate *k);

#endif
