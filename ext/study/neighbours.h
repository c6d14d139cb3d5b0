// What one station borrows from the network, by simple kriging: each lender counts as far as it is
// like this station, and unlike the other lenders.
#ifndef SOLAR_STUDY_NEIGHBOURS_H
#define SOLAR_STUDY_NEIGHBOURS_H

#include "study/estimate.h"
#include "study/network.h"

enum { MOST_NEIGHBOURS = 10 };

typedef struct {
    int count;
    const Lender *lenders[MOST_NEIGHBOURS];
    double distances[MOST_NEIGHBOURS + 1]
                    [MOST_NEIGHBOURS]; // between them; the last row is from here
} Nearest;

typedef struct {
    double weights[MOST_NEIGHBOURS];
    double unknown; // the share of the variance that is left
} Kriging;

typedef struct {
    Nearest any, concurrent; // the second measured while this station ran
    TimeStep step;
    double latitude;
    // For each track, and each set of lenders that have it on a day.
    bool solved[TRACK_COUNT][1 << MOST_NEIGHBOURS];
    Kriging krigings[TRACK_COUNT][1 << MOST_NEIGHBOURS];
} Neighbours;

void neighbours_find(const Network *network, const Study *study, Neighbours *neighbours);

// How they depart from `world`. False if none has the like of this pattern.
bool neighbours_departure(const Neighbours *neighbours, TimeStep step, Pattern pattern,
                          Departure *departure);

typedef struct {
    double value, unknown; // 0 and 1 where no neighbour has it
} Borrowed;

Borrowed neighbours_track(Neighbours *neighbours, int track, const Day *day);

// Corrects an estimate by what they measured on that day. `usual` is this station's K for the
// season.
void neighbours_correct(Neighbours *neighbours, const Day *day, Borrowed sky, double usual,
                        Belief *belief);

#endif
