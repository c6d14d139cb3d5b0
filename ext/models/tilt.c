// Carries a day's radiation from level ground to a tilted plane.
#include "models/tilt.h"

#include "sun/hours.h"

static double under_isotropic_sky(Almanac *almanac, const Day *day, double diffuse,
                                  const Plane *plane) {
    const double radiation = day->values[RADIATION];
    const double beam_share = day_is_measured(day) ? 1 - diffuse / radiation : 0;
    const Normal normal = normal_of(day->latitude, plane->tilt, plane->azimuth);
    double on_level = 0, on_plane = 0; // the beam, summed over the period's days
    for (int i = 0; i < day->period.days && beam_share > 0; i++) {
        const Period one = {.first_day = (int16_t)(day->period.first_day + i), .days = 1};
        const SunDay sun = almanac_day(almanac, day->latitude, one);
        const Orbit *orbit = &almanac->orbits[one.first_day];
        const Incidence incidence = incidence_of(normal, orbit->sine, orbit->cosine);
        const double sunset = to_radians(sun_day_sunset_angle(sun));
        const double noon_elevation = 90 - fabs(day->latitude - to_degrees(orbit->declination));
        const double passed = day->clearness * clamp(beam_share, 0, beam_limit(noon_elevation));
        on_level += passed * sun.extraterrestrial;
        on_plane += passed * orbit->full_sun / 2 * incidence_integral(&incidence, -sunset, sunset);
    }
    const Light light = {.extraterrestrial = day->sun.extraterrestrial,
                         .global = radiation,
                         .beam = on_level / day->period.days};
    return plane_light(plane, light, on_level > 0 ? on_plane / on_level : 0);
}

double tilt_radiation(Almanac *almanac, const Day *day, double diffuse, const Plane *plane) {
    if (plane->sky == SKY_ISOTROPIC)
        return under_isotropic_sky(almanac, day, diffuse, plane);
    const HourlyDay hourly = {.latitude = day->latitude,
                              .period = day->period,
                              .radiation = day->values[RADIATION],
                              .diffuse = diffuse};
    return hours_plane_total(&hourly, plane);
}
