// Fills a station's gaps. Days with the same inputs are filled together, by the model that did best
// on the measured days when given only those inputs; its errors there make their intervals.
#ifndef SOLAR_STUDY_FILL_H
#define SOLAR_STUDY_FILL_H

#include "study/interval.h"
#include "study/study.h"

typedef struct {
    double radiation;
    const char *source; // NULL for a day that stays empty
    Interval interval;  // NAN where there is none
} Filled;

// `filled` has a place for each day. `note` gets what the reader should know about the station.
StudyOutcome fill_station(const Study *study, Filled *filled, Message *note);

#endif
