// What the lines above a table say about its station.
#ifndef SOLAR_READING_PREAMBLE_H
#define SOLAR_READING_PREAMBLE_H

#include "reading/publisher.h"
#include "reading/roster.h"

// A number that is not stated is NAN.
typedef struct {
    char station[FOLDED_SIZE];
    Place place;
    bool is_listed;     // the station comes from a list, and the place is that station's alone
    double clock, zone; // hours east of UTC: of the stamps, and of the local day
    double wind_height;
    double missing;    // a code for a missing value
    bool has_sunshine; // in the column that would hold the radiation
} Preamble;

// A table of stations goes into `listed`. False when memory runs out. `publisher` may be NULL.
bool preamble_read(Span text, const Publisher *publisher, Preamble *preamble, Roster *listed);

// For a layout with no header: the lines above its rows, or 0 if the text does not start so.
int preamble_length(Span text, const Publisher *publisher);

#endif
