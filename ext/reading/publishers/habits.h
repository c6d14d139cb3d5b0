// How single publishers write their preambles. People keep such lines when they rename or rework
// the columns, so these are tried on every file, and not only where the publisher is recognised.
#ifndef SOLAR_READING_PUBLISHERS_HABITS_H
#define SOLAR_READING_PUBLISHERS_HABITS_H

#include "reading/publishers/publisher.h"
#include "reading/words/fact.h"

// What a publisher's own key states; FACT_NONE for any other key, which is read like a heading.
Fact habits_fact_of_key(Span key);

// PCSE and CABO may keep hours of sunshine in the column of the radiation, and say so by a key for
// FACT_HAS_SUNSHINE. `number` is that key's value as a number, or NAN.
bool habits_value_means_sunshine(Span value, double number);
// The code that a column has in a file which says so, in place of its usual one.
const Code *habits_code_with_sunshine(const Code *usual);

// CABO's comments start with a star, and stand above the line that describes the site.
bool habits_is_comment_above_site(Span line);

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
