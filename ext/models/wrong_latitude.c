// Finds a latitude whose seasons, or whose days, do not suit the record.
#include "models/diagnosis.h"

static bool fits_this_hemisphere(TooHigh too_high, int64_t count) {
    return fits_other_hemisphere((TooHigh){too_high.mirrored, too_high.here}, count);
}

static double mean_of(const Tally *tally) {
    return quotient(tally->sum, (double)tally->count);
}

// Too cold for any summer but that of the poles and the peaks.
static bool is_wintry(const Tallies *tallies) {
    return mean_of(&tallies->of[TMAX]) < 12 || mean_of(&tallies->of[TMEAN]) < 7;
}

static bool is_winter_only(const RadiationTally *tally) {
    return tally->mirrored > 1.15 * tally->extraterrestrial;
}

// Within one season, a wrong sign looks just like a wrong scale. So the radiation must suit the
// other hemisphere, and the sunshine and the temperature have their say.
static bool radiation_is_mirrored(const Diagnosis *diagnosis) {
    const Tallies *tallies = diagnosis->tallies;
    const RadiationTally *tally = &tallies->radiation;
    const SunshineTally *sunshine = &tallies->sunshine;
    const double here = diagnosis->factor, mirrored = diagnosis->mirrored_factor;
    const bool sunshine_would_show = sunshine->count >= 20 && !diagnosis->monthly &&
                                     diagnosis->sunshine_divisor == 1 &&
                                     fabs(sunshine->daylength / (double)sunshine->count - 12) > 2;
    if (here < 0.7 && mirrored > 0.7 && mirrored < 1.3) // a winter, taken for a summer
        return tally->count >= 20 && tally->too_high.mirrored * 50 <= tally->count &&
               (sunshine_would_show ? sunshine->too_high.mirrored == 0 : is_wintry(tallies));
    const Seasons nights = seasons_of(&tallies->of[TMIN]);
    const bool summer_is_warmer = nights.spread >= 0.3 && nights.amplitude > 1;
    if (!fits_other_hemisphere(tally->too_high, tally->count) || (summer_is_warmer && here < 1.5))
        return false;
    const bool suits_better_here = here * mirrored < 0.9 || (here < 3.3 && is_wintry(tallies));
    return !is_winter_only(tally) || !(suits_better_here || sunshine_would_show);
}

Seasons seasons_of(const Tally *temperature) {
    const double count = (double)temperature->count;
    if (count < 3)
        return (Seasons){0, 0, 0};
    const double mean = temperature->sum / count, season = temperature->season / count;
    const double spread = temperature->season_squares / count - season * season;
    const double covariance = temperature->season_products / count - season * mean;
    const double amplitude = spread > 1e-3 ? covariance / spread : 0;
    const double variance = temperature->squares / count - mean * mean - amplitude * covariance;
    return (Seasons){spread, amplitude, sqrt(fmax(0, variance))};
}

// In the tropics the rains can make summer's days the coolest, but not its nights. A part of a year
// must show more, as the weather has more say.
static bool summer_is_colder(const Diagnosis *diagnosis) {
    const Tallies *tallies = diagnosis->tallies;
    const double latitude = fabs(tallies->timing.latitude);
    static const Variable best_first[] = {TMIN, TMEAN, TMAX};
    for (int i = 0; i < 3; i++) {
        const Tally *tally = &tallies->of[best_first[i]];
        if (tally->count == 0)
            continue;
        const Seasons seasons = seasons_of(tally);
        const bool night = best_first[i] == TMIN;
        const int64_t days = tally->count * (diagnosis->monthly ? 30 : 1);
        if (seasons.spread >= 0.3 && days >= 150)
            return latitude >= (night ? 10 : 20) && seasons.amplitude < (night ? -0.8 : -1.5);
        return seasons.spread >= 0.1 && days >= 60 && latitude >= (night ? 20 : 30) &&
               seasons.amplitude < -3.5;
    }
    return false;
}

// A cold winter in °F has the same values as a summer in °C, but they jump far more.
static bool is_summer_in_winter(const Tallies *tallies) {
    bool too_warm = false;
    for (Variable variable = TMAX; variable <= TMEAN; variable++) {
        const Tally *tally = &tallies->of[variable];
        const Seasons seasons = seasons_of(tally);

        if (tally->too_high.mirrored * 50 > tally->count || seasons.scatter > 5.5 ||
            seasons.spread >= 0.3)
            return false;
        too_warm |= is_often(tally->too_high.here, tally);
    }
    return too_warm;
}

static bool is_winter_in_summer(const Tallies *tallies) {
    const Tally *tmax = &tallies->of[TMAX];
    return tmax->count >= 20 && tmax->season > 0.6 * (double)tmax->count && mean_of(tmax) < 2 &&
           fabs(tallies->timing.latitude) < 60 && tallies->elevation < 2500;
}

static bool temperature_is_mirrored(const Diagnosis *diagnosis) {
    const Tallies *tallies = diagnosis->tallies;
    if (fits_this_hemisphere(tallies->radiation.too_high, tallies->radiation.count) ||
        fits_this_hemisphere(tallies->sunshine.too_high, tallies->sunshine.count))
        return false;
    const bool has_sun = tallies->radiation.count + tallies->sunshine.count > 0;
    return summer_is_colder(diagnosis) ||
           (!has_sun && (is_summer_in_winter(tallies) || is_winter_in_summer(tallies)));
}

// Sunshine that often outlasts the day, though by too little to be in another unit.
static bool outlasts_the_day(const Diagnosis *diagnosis) {
    const SunshineTally *sunshine = &diagnosis->tallies->sunshine;
    return diagnosis->inputs & ONLY(SUNSHINE) && sunshine->excessive >= 10 &&
           sunshine->excessive * 50 >= sunshine->count && diagnosis->sunshine_excess < 1.5;
}

void diagnose_latitude(Diagnosis *diagnosis, Findings *findings) {
    const Tallies *tallies = diagnosis->tallies;
    const double latitude = tallies->timing.latitude;
    const Finding finding = {FINDING_LATITUDE, WHOLE_STATION, "latitude", latitude, true};
    const bool is_certain =
        fits_other_hemisphere(tallies->sunshine.too_high, tallies->sunshine.count) ||
        temperature_is_mirrored(diagnosis);
    if (is_certain || radiation_is_mirrored(diagnosis)) {
        diagnosis->place = PLACE_MIRRORED;
        findings_add(findings, finding,
                     "latitude %g seems to have the wrong sign: the seasons in the data are those "
                     "of the other hemisphere; north is positive, so try %g%s",
                     latitude, -latitude,
                     !is_certain && is_winter_only(&tallies->radiation)
                         ? "; or else the radiation is on too high a scale"
                         : "");
    } else if (outlasts_the_day(diagnosis)) {
        diagnosis->place = PLACE_DOUBTFUL;
        findings_add(findings, finding,
                     "latitude %g may be wrong: the sunshine is often a little longer than the day "
                     "there; check that it is in degrees, and is not the longitude",
                     latitude);
    }
}
