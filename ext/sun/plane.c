// The angle of the sun to a plane, its integral through a day, and the two models of the sky.
#include "sun/plane.h"

Normal normal_of(double latitude, double tilt, double azimuth) {
    const double sine = sin(to_radians(latitude)), cosine = cos(to_radians(latitude));
    const double up = cos(to_radians(tilt)), outward = sin(to_radians(tilt));
    const double north = outward * cos(to_radians(azimuth));
    const double west = -outward * sin(to_radians(azimuth));
    const double noonward = up * cosine - north * sine;
    return (Normal){.along = up * sine + north * cosine,
                    .across = sqrt(square(noonward) + square(west)),
                    .peak = atan2(west, noonward)};
}

Incidence incidence_of(Normal normal, double declination_sine, double declination_cosine) {
    const double steady = normal.along * declination_sine;
    const double swing = normal.across * declination_cosine;
    Incidence incidence = {.steady = steady, .swing = swing, .peak = normal.peak};
    if (fabs(steady) >= swing) { // the sun never leaves the plane, or never reaches it
        incidence.reach = steady > 0 ? PI : 0;
        incidence.half_day = fmax(0, steady) * PI;
    } else {
        incidence.reach = acos(-steady / swing);
        incidence.half_day = steady * incidence.reach + sqrt((swing - steady) * (swing + steady));
    }
    return incidence;
}

// From the peak. Past half a turn, the sun may have left the plane and come back.
static double integral_until(const Incidence *incidence, double hour_angle) {
    const double turns = (hour_angle > incidence->peak + PI) - (hour_angle < incidence->peak - PI);
    const double angle = hour_angle - incidence->peak - 2 * PI * turns;
    return 2 * turns * incidence->half_day +
           (fabs(angle) < incidence->reach
                ? incidence->steady * angle + incidence->swing * sin(angle)
                : copysign(incidence->half_day, angle));
}

double incidence_integral(const Incidence *incidence, double from, double to) {
    return clamp(integral_until(incidence, to) - integral_until(incidence, from), 0, UNBOUNDED);
}

// The isotropic sky is Liu and Jordan's. HDKR (Reindl, Beckman and Duffie 1990) sends part
// of the diffuse light along the beam, as Hay and Davies do, and brightens the horizon, as Klucher
// does; both the more, the clearer the sky.
double plane_light(const Plane *plane, Light level, double beam_gain) {
    const double sky_seen = (1 + cos(to_radians(plane->tilt))) / 2, ground_seen = 1 - sky_seen;
    double diffuse_gain = sky_seen;
    if (plane->sky == SKY_HDKR && level.beam > 0) {
        const double circumsolar = level.beam / level.extraterrestrial;
        // ground_seen is sin²(tilt/2).
        const double horizon = 1 + sqrt(level.beam / level.global * ground_seen) * ground_seen;
        diffuse_gain = circumsolar * beam_gain + (1 - circumsolar) * sky_seen * horizon;
    }
    return level.beam * beam_gain + (level.global - level.beam) * diffuse_gain +
           level.global * plane->albedo * ground_seen;
}
