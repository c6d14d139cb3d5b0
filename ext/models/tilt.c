#include "models/tilt.h"

#include "sun/hours.h"

static double under_isotropic_sky(const Almanac *almanac, const Day *day, double diffuse,
                                  const Plane *plane) {
    const double radiation = day->values[RADIATION];
    const double beam_share = day_is_measured(day) ? 1 - diffuse / radiation : 0;
    const Normal ground = normal_of(day->latitude, 0, 0);
    const Normal normal = normal_of(day->latitude, plane->tilt, plane->azimuth);
    double on_level = 0, on_plane = 0; // the beam, summed over the period's days
    for (int i = 0; i < day->period.days && beam_share > 0; i++) {
        const Orbit *orbit = &almanac->orbits[day->period.first_day + i];
        const Incidence level = incidence_of(ground, orbit->sine, orbit->cosine);
        const Incidence tilted = incidence_of(normal, orbit->sine, orbit->cosine);
        const double noon_elevation = 90 - fabs(day->latitude - to_degrees(orbit->declination));
        const double beam =
            fmin(beam_share, beam_limit(noon_elevation)) * day->clearness * orbit->full_sun / 2;
        on_level += beam * 2 * incidence_integral(&level, 0, level.reach);
        on_plane += beam * incidence_integral(&tilted, -level.reach, level.reach);
    }
    const Light light = {day->sun.extraterrestrial, radiation, on_level / day->period.days};
    return plane_light(plane, light, on_level > 0 ? on_plane / on_level : 0);
}

double tilt_radiation(const Almanac *almanac, const Day *day, double diffuse, const Plane *plane) {
    if (plane->sky == SKY_ISOTROPIC)
        return under_isotropic_sky(almanac, day, diffuse, plane);
    const HourlyDay hourly = {day->latitude, 0, day->period, day->values[RADIATION], diffuse};
    return hours_plane_total(&hourly, plane);
}
