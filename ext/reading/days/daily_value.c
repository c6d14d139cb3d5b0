// Sums or averages a day's readings, and decides what a gap costs. Radiation follows the rules of
// sun/logger.h.
#include "reading/days/daily_value.h"

#include "reading/row.h"

// The shares of a day that must have readings, where gaps are allowed at all. A short gap can hide
// more of the rain than of a mean.
static const double least_for_means = 0.8, least_for_rain = 0.9;

// With no latitude, a gap is known to be night only if it is this short, and dark on either side.
enum { LONGEST_DARK_GAP = 3 * SECONDS_PER_HOUR };

// In W/m². Sunshine is weighed as a faint light would be, so that it stays under H0, and above a
// steady glow, so that a day with no sun at all does not pass for a dead sensor.
static const double faint_light = 0.1, steady_glow = 0.01;

// The sum of a day with gaps, in MJ/m², of the readings times `scale` plus `base` in W/m².
static bool make_up_gaps(Reading *readings, size_t count, const DayRules *rules, double scale,
                         double base, double *sum) {
    *sum = NO_NUMBER;
    if (!is_latitude(rules->latitude) || !(fabs(rules->longitude) <= 180))
        return true;
    for (size_t i = 0; i < count; i++)
        readings[i].irradiance = readings[i].irradiance * scale + base;
    DayTotals totals = {.radiation = NO_NUMBER};
    const bool ok = logger_roll_up(rules->latitude, rules->longitude, readings, count, &totals);
    *sum = totals.radiation;
    return ok;
}

static bool make_up_sunshine(Reading *readings, size_t count, const DayRules *rules,
                             double *hours) {
    double lit, dark;
    if (!make_up_gaps(readings, count, rules, faint_light, steady_glow, &lit) ||
        !make_up_gaps(readings, count, rules, 0, steady_glow, &dark))
        return false;
    *hours = (lit - dark) * WATTS_PER_MEGAJOULE / faint_light;
    return true;
}

static bool has_only_dark_gaps(const Reading *readings, size_t count) {
    for (size_t i = 0; i < count; i++) {
        // The gap after the last reading runs round midnight to the first.
        const bool is_last = i + 1 == count;
        const Reading *next = &readings[is_last ? 0 : i + 1];
        const double gap =
            next->end - next->seconds - readings[i].end + (is_last ? SECONDS_PER_DAY : 0);
        const bool is_dark = readings[i].irradiance <= 0 && next->irradiance <= 0;
        if (gap > next->seconds / 2 && (gap > LONGEST_DARK_GAP || !is_dark))
            return false;
    }
    return true;
}

// The sum, mean or extreme of the readings as they are, and the seconds that they cover.
static double combine(RollUp rule, const Reading *readings, size_t count, double *covered) {
    double sum = 0, seconds_in_all = 0, extreme = readings[0].irradiance, reached = -UNBOUNDED;
    for (const Reading *reading = readings; reading < readings + count; reading++) {
        // An overlap counts once.
        const double seconds = fmax(0, fmin(reading->seconds, reading->end - reached));
        sum += reading->irradiance * seconds;
        seconds_in_all += seconds;
        reached = reading->end;
        if (rule == ROLL_MAX)
            extreme = fmax(extreme, reading->irradiance);
        else if (rule == ROLL_MIN)
            extreme = fmin(extreme, reading->irradiance);
    }
    *covered = seconds_in_all;
    if (rule == ROLL_SUM)
        return sum / SECONDS_PER_DAY;
    return rule == ROLL_MEAN ? sum / seconds_in_all : extreme;
}

bool daily_value(Variable variable, Reading *readings, size_t count, const DayRules *rules,
                 double *value) {
    const VariableInfo *info = variable_info(variable);
    double covered = 0;
    *value = NO_NUMBER;
    if (count == 0)
        return true;
    double combined = combine(info->roll_up, readings, count, &covered);
    if (info->quantity == QUANTITY_HUMIDITY)
        combined = fmin(combined, 100);
    const bool is_whole = covered > SECONDS_PER_DAY - readings[0].seconds / 2;
    if (is_whole) {
        *value = combined;
        return true;
    }
    if (!rules->allows_gaps)
        return true;
    if (variable == SUNSHINE)
        return make_up_sunshine(readings, count, rules, value);
    if (info->quantity == QUANTITY_ENERGY) {
        if (!isnan(rules->latitude))
            return make_up_gaps(readings, count, rules, WATTS_PER_MEGAJOULE, 0, value);
        if (has_only_dark_gaps(readings, count))
            *value = combined;
        return true;
    }
    const double least = variable == PRECIPITATION ? least_for_rain : least_for_means;
    if (covered >= least * SECONDS_PER_DAY)
        *value = combined;
    return true;
}
