#include "models/day.h"

#include "base/numeric.h"

// In polar night a pyranometer still sees twilight, but never this much (MJ/m²).
static const double brightest_twilight = 2;

// Sunshine and radiation are bounded by the day itself.
static const struct {
    const char *name;
    double low, high;
    const char *unit;
} variables[VARIABLE_COUNT] = {
    [SUNSHINE] = {"sunshine", 0, UNBOUNDED, "h"},
    [TMAX] = {"tmax", -90, 60, "°C"},
    [TMIN] = {"tmin", -90, 60, "°C"},
    [TMEAN] = {"tmean", -90, 60, "°C"},
    [HUMIDITY] = {"humidity", 0, 100, "%"},
    [CLOUD] = {"cloud", 0, 8, "oktas"},
    [ELEVATION] = {"elevation", -500, 9000, "m"},
    [RADIATION] = {"radiation", 0, UNBOUNDED, "MJ/m²"},
};

const char *variable_name(Variable variable) {
    return variables[variable].name;
}

Variable variable_named(Span name) {
    int variable = 0;
    while (variable < VARIABLE_COUNT && !span_matches(name, variables[variable].name))
        variable++;
    return (Variable)variable;
}

void variables_list(Variables set, Message *list) {
    for (bool first = true; set; first = false)
        message_list_item(list, first, variable_name(take_variable(&set)));
}

static bool in_range(Variable variable, double value) {
    return value >= variables[variable].low && value <= variables[variable].high;
}

static bool radiation_is_possible(const Day *day) {
    const double radiation = day->values[RADIATION];
    return day_is_dark(day) ? radiation <= brightest_twilight
                            : radiation > 0 && radiation <= day->sun.extraterrestrial;
}

void day_check(Day *day, Variables present, Almanac *almanac) {
    Variables given = 0, valid = 0;
    while (present) {
        const Variable variable = take_variable(&present);
        given |= isnan(day->values[variable]) ? 0 : ONLY(variable);
        valid |= in_range(variable, day->values[variable]) ? ONLY(variable) : 0;
    }
    day->given = (uint8_t)given;
    day->clearness = day->sunshine_ratio = NO_NUMBER;
    if (isnan(day->latitude) || day->period.first_day == 0) {
        day->sun = (SunDay){NO_NUMBER, NO_NUMBER, NO_NUMBER};
        day->valid = 0;
        return;
    }
    day->sun = almanac_day(almanac, day->latitude, day->period);
    if (has_all(valid, TEMPERATURE_RANGE) && day_temperature_range(day) < 0)
        valid &= ~TEMPERATURE_RANGE;
    if (valid & ONLY(SUNSHINE)) {
        if (day->values[SUNSHINE] > day->sun.daylength + SUNSHINE_SLACK)
            valid &= ~ONLY(SUNSHINE);
        else if (!day_is_dark(day))
            day->sunshine_ratio = clamp(day->values[SUNSHINE] / day->sun.daylength, 0, 1);
    }
    if (valid & ONLY(RADIATION)) {
        if (!radiation_is_possible(day))
            valid &= ~ONLY(RADIATION);
        else if (!day_is_dark(day))
            day->clearness = day->values[RADIATION] / day->sun.extraterrestrial;
    }
    day->valid = (uint8_t)valid;
}

void day_explain(const Day *day, Variable variable, Message *why) {
    const double value = day->values[variable];
    message_set(why, "%s of %.6g %s ", variable_name(variable), value, variables[variable].unit);
    if (variable == RADIATION && value <= 0)
        message_append(why, "is %s",
                       value < 0 ? "negative" : "not possible on a day when the sun rises");
    else if (variable == RADIATION)
        message_append(why, "is more than the %.2f MJ/m² that reach the top of the atmosphere",
                       day->sun.extraterrestrial);
    else if (variable == SUNSHINE && value < 0)
        message_append(why, "is negative");
    else if (variable == SUNSHINE)
        message_append(why, "is longer than the day's %.1f h", day->sun.daylength);
    else if (!in_range(variable, value))
        message_append(why, "is outside %g..%g", variables[variable].low, variables[variable].high);
    else if (variable == TMAX)
        message_append(why, "is below the day's tmin of %.6g °C", day->values[TMIN]);
    else
        message_append(why, "is above the day's tmax of %.6g °C", day->values[TMAX]);
}
