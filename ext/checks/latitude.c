// Finds a latitude whose seasons, or whose days, do not suit the record. "Mirrored" stands for the
// same latitude across the equator. The limits were set by judgement (see checks.c).
#include "checks/latitude.h"

#include "base/memory.h"
#include "checks/share.h"
#include "checks/signs.h"

enum { FEWEST_ROWS = 20 };              // to tell a season from a spell of weather
static const double stray_share = 0.02; // of values, which may be too high at any latitude

static bool suits_this_hemisphere(TooHigh too_high, int64_t count) {
    return suits_other_hemisphere((TooHigh){.here = too_high.mirrored, .mirrored = too_high.here},
                                  count);
}

// Too cold for any summer but that of the poles and the peaks.
static bool is_wintry(const RecordSummary *summary) {
    const double wintry_tmax = 12, wintry_tmean = 7; // °C
    return summary_mean(&summary->of[TMAX]) < wintry_tmax ||
           summary_mean(&summary->of[TMEAN]) < wintry_tmean;
}

// By the given latitude. Over whole years, both hemispheres get the same H0 to within a few %.
static bool is_winter_only(const RadiationSummary *radiation) {
    const double clearly_more = 1.15;
    return radiation->mirrored > clearly_more * radiation->extraterrestrial;
}

// Far from the equinox, a summer's sunshine would outlast a winter's day.
static bool sunshine_tells_the_season(const Checking *checking) {
    const double far_from_equinox = 2; // hours of day length, either side of 12
    const SunshineSummary *sunshine = &checking->summary->sunshine;
    return sunshine->count >= FEWEST_ROWS && !checking->sizes.monthly &&
           checking->sizes.sunshine_unit == SUNSHINE_IN_HOURS &&
           fabs(sunshine->daylength / (double)sunshine->count - 12) > far_from_equinox;
}

// For radiation that is too dim here, but of a sound size across the equator.
static bool dim_summer_is_a_winter(const Checking *checking) {
    const RecordSummary *summary = checking->summary;
    const RadiationSummary *radiation = &summary->radiation;
    if (radiation->count < FEWEST_ROWS ||
        share_of(radiation->too_high.mirrored, radiation->count) > stray_share)
        return false;
    if (sunshine_tells_the_season(checking))
        return summary->sunshine.too_high.mirrored == 0;
    return is_wintry(summary);
}

// For radiation that is too bright here, but would be at home across the equator.
static bool bright_winter_is_a_summer(const Checking *checking) {
    const double plainly_warmer_summer = 1;    // °C of amplitude
    const double most_by_snow_or_scale = 1.5;  // a factor beyond this outweighs the nights' seasons
    const double most_in_wintry_weather = 3.3; // and one beyond this outweighs the cold
    // A product of the two factors below this is nearer to 1 here than across the equator.
    const double nearer_here = 0.9;
    const RecordSummary *summary = checking->summary;
    const double factor = checking->sizes.factor;
    const Seasons nights = seasons_of(&summary->of[TMIN]);
    if (seasons_span_a_year(nights) && nights.amplitude > plainly_warmer_summer &&
        factor < most_by_snow_or_scale)
        return false;
    if (!is_winter_only(&summary->radiation))
        return true;
    if (factor * checking->sizes.mirrored_factor < nearer_here)
        return false;
    if (factor < most_in_wintry_weather && is_wintry(summary))
        return false;
    return !sunshine_tells_the_season(checking); // since it would have shown a wrong sign
}

// Within one season, a wrong sign looks just like a wrong scale. So the radiation must suit the
// other hemisphere, and the sunshine and the temperatures have their say.
static bool radiation_is_mirrored(const Checking *checking) {
    const double least_sound = 0.7, most_sound = 1.3; // factors of a single season
    const RadiationSummary *radiation = &checking->summary->radiation;
    const Sizes *sizes = &checking->sizes;
    const bool is_sound_mirrored =
        sizes->mirrored_factor > least_sound && sizes->mirrored_factor < most_sound;
    if (sizes->factor < least_sound && is_sound_mirrored)
        return dim_summer_is_a_winter(checking);
    return suits_other_hemisphere(radiation->too_high, radiation->count) &&
           bright_winter_is_a_summer(checking);
}

// What it takes for a colder summer to show a wrong sign.
typedef struct {
    int64_t fewest_days;
    double least_latitude; // in degrees; nearer the equator the seasons are too weak
    double amplitude;      // in °C, below which the summer counts as colder
} ColdSummer;

// In the tropics the rains can make the summer's days the coolest, but not its nights. A part of a
// year must show more, as the weather has more say in it.
static bool has_cold_summer(const Checking *checking, Variable variable) {
    static const ColdSummer year_of_nights = {
        .fewest_days = 150, .least_latitude = 10, .amplitude = -0.8};
    static const ColdSummer year_of_days = {
        .fewest_days = 150, .least_latitude = 20, .amplitude = -1.5};
    static const ColdSummer part_of_nights = {
        .fewest_days = 60, .least_latitude = 20, .amplitude = PLAINLY_COLDER_SUMMER};
    static const ColdSummer part_of_days = {
        .fewest_days = 60, .least_latitude = 30, .amplitude = PLAINLY_COLDER_SUMMER};
    const double least_spread = 0.1; // of the season, for a line to be worth drawing
    const VariableSummary *temperature = &checking->summary->of[variable];
    const Seasons seasons = seasons_of(temperature);
    const int64_t days = temperature->count * (checking->sizes.monthly ? 30 : 1);
    const ColdSummer *limits = variable == TMIN ? &year_of_nights : &year_of_days;
    if (!seasons_span_a_year(seasons) || days < limits->fewest_days)
        limits = variable == TMIN ? &part_of_nights : &part_of_days;
    return seasons.spread >= least_spread && days >= limits->fewest_days &&
           fabs(checking->summary->timing.latitude) >= limits->least_latitude &&
           seasons.amplitude < limits->amplitude;
}

static bool summer_is_colder(const Checking *checking) {
    static const Variable best_first[] = {TMIN, TMEAN, TMAX};
    for (size_t i = 0; i < COUNT_OF(best_first); i++)
        if (checking->summary->of[best_first[i]].count > 0)
            return has_cold_summer(checking, best_first[i]);
    return false;
}

// A cold winter in °F has the same values as a summer in °C, but they jump about far more.
static bool winter_is_as_warm_as_summer(const RecordSummary *summary) {
    const double most_summer_scatter = 5.5; // °C
    bool too_warm = false;
    for (Variable variable = TMAX; variable <= TMEAN; variable++) {
        const VariableSummary *temperature = &summary->of[variable];
        const Seasons seasons = seasons_of(temperature);
        if (share_of(temperature->too_high.mirrored, temperature->count) > stray_share ||
            seasons.scatter > most_summer_scatter || seasons_span_a_year(seasons))
            return false;
        too_warm |= is_often(temperature->too_high.here, temperature);
    }
    return too_warm;
}

// Only near the poles and on high peaks do the days of high summer stay near freezing.
static bool summer_is_freezing(const RecordSummary *summary) {
    const double high_summer = 0.6; // the mean warmth of the season, which is at most 1
    const double near_freezing = 2, polar_latitude = 60, high_peak = 2500; // °C, degrees and m
    const VariableSummary *tmax = &summary->of[TMAX];
    if (fabs(summary->timing.latitude) >= polar_latitude || summary->elevation >= high_peak)
        return false;
    return tmax->count >= FEWEST_ROWS && tmax->season > high_summer * (double)tmax->count &&
           summary_mean(tmax) < near_freezing;
}

// The sun is the better witness. Where it was recorded, a single season's temperatures do not
// count.
static bool temperature_is_mirrored(const Checking *checking) {
    const RecordSummary *summary = checking->summary;
    if (suits_this_hemisphere(summary->radiation.too_high, summary->radiation.count) ||
        suits_this_hemisphere(summary->sunshine.too_high, summary->sunshine.count))
        return false;
    if (summer_is_colder(checking))
        return true;
    const bool has_sun = summary->radiation.count + summary->sunshine.count > 0;
    return !has_sun && (winter_is_as_warm_as_summer(summary) || summer_is_freezing(summary));
}

// Sunshine that often outlasts the day, though by too little to be in another unit.
static bool sunshine_outlasts_the_day(const Checking *checking) {
    enum { FEWEST_TOO_LONG = 10 };
    const double least_excess_of_a_unit = 1.5;
    const SunshineSummary *sunshine = &checking->summary->sunshine;
    return checking->variables & ONLY(SUNSHINE) && sunshine->excessive >= FEWEST_TOO_LONG &&
           share_of(sunshine->excessive, sunshine->count) >= stray_share &&
           checking->sizes.sunshine_excess < least_excess_of_a_unit;
}

void check_latitude(Checking *checking) {
    const RecordSummary *summary = checking->summary;
    const double latitude = summary->timing.latitude;
    const Finding finding = finding_in_column(FINDING_LATITUDE, "latitude", latitude);
    const bool is_certain =
        suits_other_hemisphere(summary->sunshine.too_high, summary->sunshine.count) ||
        temperature_is_mirrored(checking);
    if (is_certain || radiation_is_mirrored(checking)) {
        const bool may_be_scale = !is_certain && is_winter_only(&summary->radiation);
        checking->latitude = LATITUDE_WRONG_SIGN;
        findings_add(checking->findings, finding,
                     "latitude %g seems to have the wrong sign: the seasons in the data are those "
                     "of the other hemisphere; north is positive, so try %g%s",
                     latitude, -latitude,
                     may_be_scale ? "; or else the radiation is on too high a scale" : "");
    } else if (sunshine_outlasts_the_day(checking)) {
        checking->latitude = LATITUDE_DOUBTFUL;
        findings_add(checking->findings, finding,
                     "latitude %g may be wrong: the sunshine is often a little longer than the day "
                     "there; check that it is in degrees, and is not the longitude",
                     latitude);
    }
}
