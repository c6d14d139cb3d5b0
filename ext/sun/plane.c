#include "sun/plane.h"

Normal normal_of(double latitude, double tilt, double azimuth) {
    const double sine = sin(to_radians(latitude)), cosine = cos(to_radians(latitude));
    if (tilt == 0)
        return (Normal){sine, cosine, 0};
    const double up = cos(to_radians(tilt)), outward = sin(to_radians(tilt));
    const double north = outward * cos(to_radians(azimuth));
    const double west = -outward * sin(to_radians(azimuth));
    const double noonward = up * cosine - north * sine;
    return (Normal){up * sine + north * cosine, sqrt(square(noonward) + square(west)),
                    atan2(west, noonward)};
}

Incidence incidence_of(Normal normal, double declination_sine, double declination_cosine) {
    const double steady = normal.along * declination_sine;
    const double swing = normal.across * declination_cosine;
    const double reach = steady >= swing ? PI : steady <= -swing ? 0 : acos(-steady / swing);
    return (Incidence){steady, swing, normal.peak, reach};
}

// From the peak to an angle after it, of at most half a turn either way.
static double integral_until(const Incidence *incidence, double angle) {
    const double lit = clamp(angle, -incidence->reach, incidence->reach);
    return incidence->steady * lit + incidence->swing * sin(lit);
}

double incidence_integral(const Incidence *incidence, double from, double to) {
    const double start = from - incidence->peak, end = to - incidence->peak;
    const double start_turn = round(start / (2 * PI)), end_turn = round(end / (2 * PI));
    double sum = integral_until(incidence, end - 2 * PI * end_turn) -
                 integral_until(incidence, start - 2 * PI * start_turn);
    if (end_turn != start_turn) // the sun may have left the plane and come back
        sum += (end_turn - start_turn) * 2 * integral_until(incidence, PI);
    return clamp(sum, 0, UNBOUNDED);
}

// The isotropic sky is Liu and Jordan's (1963). HDKR (Reindl, Beckman and Duffie 1990) sends part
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
