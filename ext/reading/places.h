// Lists of stations' positions, and stations that have a position but no name.
#ifndef SOLAR_READING_PLACES_H
#define SOLAR_READING_PLACES_H

#include "reading/intake.h"

// Whether the grid has stations, and some part of their positions.
bool places_are_listed(const Plan *plan);

// A list may know each station by a number and by a name: both are taken.
bool places_read(Part *part, Roster *places, Message *why);

// Files that name no station are told apart by their positions. One that has no position either is
// of the only station that the same publisher's other files name.
void places_name_stations(Part *parts, size_t count);

#endif
