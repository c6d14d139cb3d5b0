// Spreads a day's radiation over its hours, by the sun's true position.
#ifndef SOLAR_SUN_HOURS_H
#define SOLAR_SUN_HOURS_H

#include "sun/plane.h"
#include "text/calendar.h"

typedef struct {
    double latitude, longitude;
    Period period;
    double radiation; // MJ/m², and possible
    double diffuse;   // the part of it that is; NAN leaves all but ghi unknown
} HourlyDay;

// Means over the hour, in W/m². ghi = dhi + dni·cos z, with the zenith angle z of the middle of the
// hour; if the sun rises or sets within it, with the mean of cos z while the sun is up.
typedef struct {
    double end; // Unix seconds
    double ghi, dhi, dni, plane;
} Hour;

// The whole UTC hours whose middle lies in the day, by local mean solar time. A month is stood for
// by its mean day, and a period without a year is put in 2001.
void hours_of_day(const HourlyDay *day, const Plane *plane, Hour hours[HOURS_PER_DAY]);

// The day's sum on the plane, in MJ/m².
double hours_plane_total(const HourlyDay *day, const Plane *plane);

#endif
