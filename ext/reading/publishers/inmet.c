// INMET leaves the radiation blank at night, which must count as 0 and not as a gap.
#include "reading/publishers/inmet.h"

#include "sun/position.h"
#include "text/calendar.h"

// Its sensors log nothing until the sun is this many degrees up.
static const double lowest_logged_sun = 3;
// From 23 to 10 UTC it is night in most of Brazil.
enum { NIGHT_STARTS = 23, NIGHT_HOURS = 11 };

bool inmet_is_dark(double latitude, double longitude, double time) {
    if (!isnan(latitude) && !isnan(longitude))
        return sun_elevation(latitude, sun_place(longitude, time)) < lowest_logged_sun;
    const double since_nightfall =
        fmod(time + (24 - NIGHT_STARTS) * SECONDS_PER_HOUR, SECONDS_PER_DAY);
    return since_nightfall < NIGHT_HOURS * SECONDS_PER_HOUR;
}
