// The sun's place, by the series of Meeus's Astronomical Algorithms, whose constants these are.
#include "sun/position.h"

#include "base/numeric.h"
#include "text/calendar.h"

static const double noon_of_2000 = 946728000; // the epoch J2000, in Unix seconds

// The lead of astronomers' even time over UT has been 30 to 70 s since 1950. The sun moves
// 0.0007° a minute, so one value serves.
static const double dynamical_lead = 60;

SunPlace sun_place(double longitude, double unix_seconds) {
    const double days = (unix_seconds - noon_of_2000) / SECONDS_PER_DAY;
    const double centuries = (days + dynamical_lead / SECONDS_PER_DAY) / 36525;
    const double mean_longitude = 280.46646 + centuries * (36000.76983 + 0.0003032 * centuries);
    const double anomaly =
        to_radians(357.52911 + centuries * (35999.05029 - 0.0001537 * centuries));
    const double centre = (1.914602 - 0.004817 * centuries) * sin(anomaly) +
                          (0.019993 - 0.000101 * centuries) * sin(2 * anomaly) +
                          0.000289 * sin(3 * anomaly);
    const double moon_node = to_radians(125.04 - 1934.136 * centuries);
    const double nutation = -0.00478 * sin(moon_node), aberration = -0.00569;
    const double ecliptic = to_radians(mean_longitude + centre + aberration + nutation);
    const double obliquity =
        to_radians(23.439291 - 0.0130042 * centuries + 0.00256 * cos(moon_node));

    const double ascension = to_degrees(atan2(cos(obliquity) * sin(ecliptic), cos(ecliptic)));
    const double sidereal = 280.46061837 + 360.98564736629 * days +
                            0.000387933 * centuries * centuries + nutation * cos(obliquity);
    const double turns = (sidereal + longitude - ascension) / 360;
    return (SunPlace){asin(sin(obliquity) * sin(ecliptic)), 2 * PI * (turns - round(turns))};
}

double sun_elevation(double latitude, SunPlace place) {
    const double parallax = 0.00244; // degrees, at the horizon
    const double angle = to_radians(latitude);
    const double elevation =
        asin(clamp(sin(angle) * sin(place.declination) +
                       cos(angle) * cos(place.declination) * cos(place.hour_angle),
                   -1, 1));
    return to_degrees(elevation) - parallax * cos(elevation);
}

double sun_azimuth(double latitude, SunPlace place) {
    const double angle = to_radians(latitude);
    const double azimuth =
        180 + to_degrees(atan2(sin(place.hour_angle), cos(place.hour_angle) * sin(angle) -
                                                          tan(place.declination) * cos(angle)));
    return azimuth < 360 ? azimuth : 0;
}
