// How single publishers write their preambles. People keep such lines when they rename or rework
// the columns, so these are tried on every file, and not only where the publisher is recognised.
#ifndef SOLAR_READING_PUBLISHERS_HABITS_H
#define SOLAR_READING_PUBLISHERS_HABITS_H

#include "files/preamble.h"

// The Met Office writes "Location: 450900E 207200N, Lat 51.761 Lon -1.262, 63 metres amsl". A site
// that has moved has several elevations, and the one that counts follows the latitude.
bool met_office_states_position(Span line);
// These two give the text that starts with the elevation; it is empty if the line has none.
Span met_office_elevation(Span line, bool follows_latitude);
// NASA POWER writes "Elevation from MERRA-2: Average for 0.5 x 0.625 degree region = 8.9 meters".
Span power_elevation(Span line);

// APSIM's comments start with !, and only those that name the station state a fact.
bool apsim_is_remark(Span line);

// DSSAT leaves a value out from under its names without a mark. `rest` is what is left of `values`,
// and `name_end` is where the next name ends in `names`.
bool dssat_leaves_out_value(Span names, int name_count, ptrdiff_t name_end, Span values, Span rest);

#endif
