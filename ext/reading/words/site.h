// What the preamble of a table says about its station.
#ifndef SOLAR_READING_WORDS_SITE_H
#define SOLAR_READING_WORDS_SITE_H

#include "reading/publishers/publisher.h"
#include "reading/station_list.h"

// A number that is not stated is NAN.
typedef struct {
    char station[FOLDED_SIZE];
    Place place;
    bool is_listed;     // the station comes from a list, and the place is that station's alone
    double clock, zone; // hours east of UTC: of the stamps, and of the local day
    double wind_height;
    double missing;    // a code for a missing value
    bool has_sunshine; // in the column that would hold the radiation
} Site;

// A table of stations goes into `listed`. False when memory runs out.
bool site_read(Preamble preamble, const Publisher *publisher, Site *site, StationList *listed);

void site_set_station(Site *site, Span name);

#endif
