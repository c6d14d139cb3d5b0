// Turns an estimate of K and its errors into a value with a 90% interval, and words the cautions.
// Figures that are said to be set by judgement have no other source. `make world-accuracy` measures
// what they do.
#include "study/estimate.h"

#include "checks/note.h"

// In K. Even a station's own fit misses a year's mean by this much, as instruments and skies
// wander. Set by judgement.
static const double least_lasting_error = 0.01;

const char *value_source_name(ValueSource source) {
    static const char *const names[] = {
        [SOURCE_NONE] = NULL,         [SOURCE_MEASURED] = "measured", [SOURCE_STATION] = "station",
        [SOURCE_NETWORK] = "network", [SOURCE_WORLD] = "world",       [SOURCE_CLIMATE] = "climate"};
    return names[source];
}

void estimate_append_caution(const Estimate *estimate, Message *note) {
    static const struct {
        const char *before_subject, *after_subject;
    } words[] = {
        [CAUTION_SEASON] = {"outside the seasons that were measured, so less certain", ""},
        [CAUTION_RANGE] = {"the day's ",
                           " is far outside the range that was measured, so less certain"},
        [CAUTION_STEP] = {"too few ",
                          " were measured to give errors of their own, so less certain"},
        [CAUTION_UNSEEN] = {"the ",
                            " is beyond what the world model has seen, so this may be far off"},
        [CAUTION_NOT_LISTED] =
            {"no model of the list can estimate this day; add one that takes its inputs", ""},
        [CAUTION_NOT_FITTED] = {"the given fit is for other inputs, or another time step", ""},
        [CAUTION_BRIGHT] = {"the model gives more than a clear sky does, so this may be far off",
                            ""}};
    if (estimate->caution == CAUTION_NONE)
        return;
    message_append(note, "%s%s%s%s", note_joint(note), words[estimate->caution].before_subject,
                   estimate->caution_subject ? estimate->caution_subject : "",
                   words[estimate->caution].after_subject);
}

// The pattern of the day's one most telling input. Rain is the last resort.
static Pattern main_pattern(const Day *day) {
    const Patterns singles =
        ONLY(HAS_SUNSHINE) | ONLY(HAS_RANGE) | ONLY(HAS_CLOUD) | ONLY(HAS_HUMIDITY);
    const Pattern pattern = pattern_best_within(singles, pattern_of(day->valid));
    return pattern ? pattern : HAS_RAIN;
}

// Such a model is taken to be a little worse than `world` is from the same main input, at a station
// that it never saw. The two ratios were set by judgement.
KEstimate k_with_assumed_errors(const Day *day, double clearness) {
    const double more_noise = 1.15, more_bias = 1.3;
    const Pattern pattern = main_pattern(day);
    const double bias = more_bias * world_bias(step_of(day), pattern);
    return (KEstimate){.clearness = clearness,
                       .noise = more_noise * world_noise(step_of(day), pattern),
                       .station_error = bias,
                       .lasting_error = bias,
                       .pattern = pattern};
}

// K is less certain under a low sun. The factor is 1 at an H0 of 32 MJ/m², and 1.4 at 6. Its form
// and figures were set by judgement.
static double low_sun_factor(const Day *day) {
    const double usual = 35, offset = 3; // MJ/m²; the offset keeps it finite in polar night
    return sqrt(sqrt(usual / (day->sun.extraterrestrial + offset)));
}

// A day that looks clear can only be darker, and one that looks overcast only brighter. The tables
// hold the 5% and 95% points of the errors at the stations of `world`, in standard deviations, for
// an estimated K of 0.1, 0.2 and so on to 0.8. Months and the climate take the normal distribution.
Interval k_noise_interval(const KEstimate *k, const Day *day) {
    enum { KNOTS = 8, KNOTS_PER_UNIT = 10 };
    static const Interval with_sunshine[KNOTS] = {{-1.4, 1.6},  {-1.8, 1.8}, {-2.05, 1.7},
                                                  {-1.95, 1.4}, {-1.9, 1.2}, {-2.1, 1.1},
                                                  {-2.0, 1.0},  {-2.0, 0.9}};
    static const Interval without[KNOTS] = {{-0.7, 1.4}, {-1.3, 1.65},  {-1.8, 1.8}, {-2.1, 1.8},
                                            {-2.1, 1.7}, {-1.75, 1.35}, {-1.4, 0.9}, {-1.5, 0.6}};
    const double just_before_last_knot = KNOTS - 1.001; // so that there is always a next one
    if (period_is_month(day->period) || k->pattern == 0)
        return (Interval){-NORMAL_95 * k->noise, NORMAL_95 * k->noise};
    const double place = clamp(k->clearness * KNOTS_PER_UNIT - 1, 0, just_before_last_knot);
    const Interval *knots = k->pattern & HAS_SUNSHINE ? with_sunshine : without;
    const Interval before = knots[(int)place], after = knots[(int)place + 1];
    const double share = place - (int)place, size = k->noise * low_sun_factor(day);
    return (Interval){size * (before.low + share * (after.low - before.low)),
                      size * (before.high + share * (after.high - before.high))};
}

double highest_believable_clearness(const Day *day) {
    const double above_any_estimate = 0.04; // as real days scatter about it; set by judgement
    return brightest_clearness(day) + above_any_estimate;
}

void estimate_set_from_k(Estimate *estimate, const Day *day, const KEstimate *k) {
    const double least_share = 0.25; // of the estimate, which keeps a dark day's interval above 0
    const double h0 = day->sun.extraterrestrial, clearness = k->clearness;
    const Interval noise = k_noise_interval(k, day);
    const double lasting = fmax(k->lasting_error, least_lasting_error);
    const double station = NORMAL_95 * fmax(k->station_error, lasting);
    const double below = sqrt(square(noise.low) + square(station));
    const double above = sqrt(square(noise.high) + square(station));
    const double low = fmax(clearness - below, clearness * least_share);
    const double high = fmax(clearness, fmin(clearness + above, highest_believable_clearness(day)));
    estimate->radiation = clearness * h0;
    estimate->interval = (Interval){h0 * low, h0 * high};
    estimate->error = h0 * (below + above) / (2 * NORMAL_95);
    estimate->lasting_error = h0 * lasting;
}

void estimate_set_from_interval(Estimate *estimate, const Day *day, double radiation,
                                Interval interval) {
    estimate->radiation = radiation;
    estimate->interval = interval;
    estimate->error = (interval.high - interval.low) / (2 * NORMAL_95);
    estimate->lasting_error =
        fmin(estimate->error, least_lasting_error * day->sun.extraterrestrial);
}
