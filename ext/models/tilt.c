#include "models/tilt.h"

#include "base/numeric.h"

// The plane lies as level ground does `tilt` degrees nearer the equator, or beyond it, but its sun
// sets no later than the real horizon's.
static double beam_above_atmosphere(const Almanac *almanac, const Day *day, double tilt) {
    const double parallel = day->latitude < 0 ? day->latitude + tilt : day->latitude - tilt;
    double sum = 0;
    for (int i = 0; i < day->period.days; i++) {
        const Orbit *orbit = &almanac->orbits[day->period.first_day + i];
        const double sunset =
            fmin(sun_sunset_angle(day->latitude, orbit), sun_sunset_angle(parallel, orbit));
        sum += sun_radiation_until(parallel, orbit, sunset);
    }
    return sum / day->period.days;
}

double tilt_radiation(const Almanac *almanac, const Day *day, double diffuse, double tilt,
                      double albedo) {
    if (day_is_dark(day))
        return 0;
    const double radiation = day->values[RADIATION];
    const double sky_seen = (1 + cos(to_radians(tilt))) / 2;
    const double beam_gain = beam_above_atmosphere(almanac, day, tilt) / day->sun.extraterrestrial;
    return (radiation - diffuse) * beam_gain + diffuse * sky_seen +
           radiation * albedo * (1 - sky_seen);
}
