#include "study/estimate.h"

const char *value_source_name(ValueSource source) {
    static const char *const names[] = {
        [SOURCE_NONE] = NULL,         [SOURCE_MEASURED] = "measured", [SOURCE_STATION] = "station",
        [SOURCE_NETWORK] = "network", [SOURCE_WORLD] = "world",       [SOURCE_CLIMATE] = "climate"};
    return names[source];
}

// The pattern of the day's one most telling input. Rain is the last resort.
static Pattern main_pattern(const Day *day) {
    const Patterns singles =
        ONLY(HAS_SUNSHINE) | ONLY(HAS_RANGE) | ONLY(HAS_CLOUD) | ONLY(HAS_HUMIDITY);
    const Pattern pattern = pattern_best_within(singles, pattern_of(day->valid));
    return pattern ? pattern : HAS_RAIN;
}

Belief belief_uncalibrated(const Day *day, double clearness) {
    const Pattern pattern = main_pattern(day);
    const double bias = 1.3 * world_bias(step_of(day), pattern);
    return (Belief){clearness, 1.15 * world_noise(step_of(day), pattern), bias, bias, pattern};
}

// A day that looks clear can only be darker, and one that looks overcast only brighter. These are
// the points of the errors at the stations of `world`, in standard deviations, for K of 0.1 to 0.8.
Interval belief_noise_interval(const Belief *belief, const Day *day) {
    enum { KNOTS = 8 };
    static const Interval with_sunshine[KNOTS] = {{-1.4, 1.6},  {-1.8, 1.8}, {-2.05, 1.7},
                                                  {-1.95, 1.4}, {-1.9, 1.2}, {-2.1, 1.1},
                                                  {-2.0, 1.0},  {-2.0, 0.9}};
    static const Interval without[KNOTS] = {{-0.7, 1.4}, {-1.3, 1.65},  {-1.8, 1.8}, {-2.1, 1.8},
                                            {-2.1, 1.7}, {-1.75, 1.35}, {-1.4, 0.9}, {-1.5, 0.6}};
    if (period_is_month(day->period) || belief->pattern == 0)
        return (Interval){-NORMAL_95 * belief->noise, NORMAL_95 * belief->noise};
    const double place = clamp(belief->clearness * 10 - 1, 0, KNOTS - 1.001);
    const Interval *knot = (belief->pattern & HAS_SUNSHINE ? with_sunshine : without) + (int)place;
    // K is less certain under a low sun.
    const double share = place - (int)place,
                 size = belief->noise * sqrt(sqrt(35 / (day->sun.extraterrestrial + 3)));
    return (Interval){size * (knot[0].low + share * (knot[1].low - knot[0].low)),
                      size * (knot[0].high + share * (knot[1].high - knot[0].high))};
}

void estimate_from_belief(Estimate *estimate, const Day *day, const Belief *belief) {
    const double h0 = day->sun.extraterrestrial, k = belief->clearness;
    const Interval noise = belief_noise_interval(belief, day);
    const double lasting = fmax(belief->lasting, LEAST_LASTING_ERROR),
                 doubt = square(NORMAL_95 * fmax(belief->doubt, lasting));
    const double below = sqrt(square(noise.low) + doubt), above = sqrt(square(noise.high) + doubt);
    estimate->radiation = k * h0;
    estimate->interval = (Interval){h0 * fmax(k - below, k / 4),
                                    h0 * fmax(k, fmin(k + above, brightest_clearness(day) + 0.04))};
    estimate->error = h0 * (below + above) / (2 * NORMAL_95);
    estimate->lasting_error = h0 * lasting;
}

void estimate_from_interval(Estimate *estimate, const Day *day, double radiation,
                            Interval interval) {
    estimate->radiation = radiation;
    estimate->interval = interval;
    estimate->error = (interval.high - interval.low) / (2 * NORMAL_95);
    estimate->lasting_error =
        fmin(estimate->error, LEAST_LASTING_ERROR * day->sun.extraterrestrial);
}
