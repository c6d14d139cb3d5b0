#include "models/tallies.h"

#include "base/numeric.h"
#include "sun/units.h"

// Hardly a day anywhere is clearer than the first. No sunny day is as dim as the second, which
// in kWh/m² is as bright as any day can look.
static const double clearest = 0.85, dim = 0.25;

enum { A_SEASON = 120 }; // days

static void count_excess(Tally *tally, double value, double limit) {
    const double excess = log(value / limit);
    tally->excessive++;
    tally->log_sum += excess;
    tally->log_squares += excess * excess;
}

static ALWAYS_INLINE void add_radiation(Tally *tally, const Day *day, double value) {
    const double h0 = day->sun.extraterrestrial;
    const bool is_dim = value<dim * h0, is_sunny = day->sunshine_ratio> 0.5;
    tally->small += is_dim;
    tally->too_high_here += value > clearest * h0 + 0.5;
    tally->too_high_mirrored += value > clearest * day->sun.mirrored + 0.5;
    tally->sunny += is_sunny;
    tally->sunny_but_small += is_sunny & is_dim;
    if (value > h0 && h0 > 0)
        count_excess(tally, value, h0);
}

static ALWAYS_INLINE void add_sunshine(Tally *tally, const Day *day, double value) {
    const double daylength = day->sun.daylength;
    tally->small += value <= 1;
    tally->too_high_mirrored += value > 24 - daylength + SUNSHINE_SLACK;
    if (value <= daylength + SUNSHINE_SLACK)
        return;
    tally->too_high_here++;
    if (daylength > 0)
        count_excess(tally, value, daylength);
}

// 999 and beyond are codes for a missing value. Below 60, a temperature that is not valid only has
// tmax and tmin the wrong way round.
static ALWAYS_INLINE void add_other(Tally *tally, const Day *day, Variable variable) {
    const double value = day->values[variable];
    tally->small += value <= 1;
    if (!(day->valid & ONLY(variable)))
        tally->excessive += value < 999 && (variable > TMEAN || value > 60);
}

static ALWAYS_INLINE void add_variable(Tally *total, Variable variable, const Day *days,
                                       size_t count) {
    Tally tally = *total; // a copy can stay in registers
    for (const Day *day = days; day < days + count; day++) {
        if (!(day->given & ONLY(variable)) || day->values[variable] <= 0 || !day_is_placed(day))
            continue;
        tally.count++;
        tally.days += day->period.days;
        if (variable == RADIATION)
            add_radiation(&tally, day, day->values[variable]);
        else if (variable == SUNSHINE)
            add_sunshine(&tally, day, day->values[variable]);
        else
            add_other(&tally, day, variable);
    }
    *total = tally;
}

void tallies_add(Tallies *tallies, const Day *days, size_t count) {
    Variables given = 0;
    for (size_t i = 0; i < count; i++) {
        const Period period = days[i].period;
        if (!day_is_placed(&days[i]))
            continue;
        given |= days[i].given;
        tallies->rows++;
        tallies->latitude = days[i].latitude;
        if (period.year == 0 && period.days == 1 && period.first_day <= 12) {
            tallies->month_numbers++;
            tallies->months_seen |= 1U << period.first_day;
        }
    }
    if (given & ONLY(RADIATION))
        add_variable(&tallies->of[RADIATION], RADIATION, days, count);
    if (given & ONLY(SUNSHINE))
        add_variable(&tallies->of[SUNSHINE], SUNSHINE, days, count);
    for (given &= WEATHER & ~ONLY(SUNSHINE); given;) {
        const Variable variable = take_variable(&given);
        add_variable(&tallies->of[variable], variable, days, count);
    }
}

// Values that are too high for the season here, but would be at home across the equator.
static bool fits_other_hemisphere(const Tally *tally) {
    return tally->too_high_here >= (tally->count > 24 ? 3 : 2) &&
           tally->too_high_here * 100 >= tally->count &&
           tally->too_high_mirrored * 5 <= tally->too_high_here;
}

// How far over their limit the higher of the values are: the level of a fine day, in any climate.
static double fine_day_excess(const Tally *tally) {
    const double mean = tally->log_sum / (double)tally->excessive;
    return exp(mean + sqrt(fmax(0, tally->log_squares / (double)tally->excessive - mean * mean)));
}

// Sunshine that often outlasts the day, though by too little to be in another unit.
static bool outlasts_the_day(const Tally *sunshine) {
    return sunshine->excessive >= 10 && sunshine->excessive * 50 >= sunshine->count &&
           fine_day_excess(sunshine) < 1.5;
}

static const RadiationUnit *likeliest_unit(const Tally *tally) {
    const double joules = 1e6 * 0.65 / fine_day_excess(tally); // a fine day has K near 0.65
    const RadiationUnit *best = NULL;
    for (const RadiationUnit *unit = radiation_units; unit < radiation_units + UNIT_COUNT; unit++)
        if (unit->joules < 1e6 &&
            (!best || fabs(log(unit->joules / joules)) < fabs(log(best->joules / joules))))
            best = unit;
    return best;
}

// Writes a unit's name as prose does, with ² for its 2.
static void name_radiation_unit(const char *unit, const char *evidence, Message *problem) {
    const size_t stem = strcspn(unit, "2");
    message_set(
        problem,
        "radiation looks like %.*s%s, not MJ/m²: %s; convert it with to_mj(radiation, '%s')",
        (int)stem, unit, unit[stem] ? "²" : "", evidence, unit);
}

static bool find_radiation_unit(const Tally *tally, Message *problem) {
    if (tally->excessive * 2 > tally->count) {
        name_radiation_unit(likeliest_unit(tally)->name,
                            "most values are more than reaches the top of the atmosphere", problem);
        return true;
    }
    const bool dim_in_sunshine =
        tally->sunny >= 3 && tally->sunny_but_small * 10 >= tally->sunny * 9;
    const bool always_dim = tally->days >= A_SEASON && tally->small * 100 >= tally->count * 98;
    if (dim_in_sunshine || always_dim)
        name_radiation_unit("kWh/m2",
                            "even fine days get under a quarter of the extraterrestrial radiation",
                            problem);
    return dim_in_sunshine || always_dim;
}

static bool always_small(const Tally *tally) {
    return tally->days >= A_SEASON && tally->small == tally->count;
}

static bool find_sunshine_unit(const Tally *tally, Message *problem) {
    if (always_small(tally))
        return !message_set(
            problem, "sunshine looks like a fraction of the day, not hours: it is never above 1; "
                     "multiply it by daylength()");
    if (tally->excessive * 3 <= tally->count)
        return false;
    const double excess = fine_day_excess(tally);
    message_set(
        problem,
        "sunshine looks like %s, not hours: it is often longer than the day; divide it by %d",
        excess < 20    ? "tenths of an hour (or a percentage)"
        : excess < 400 ? "minutes"
                       : "seconds",
        excess < 20    ? 10
        : excess < 400 ? 60
                       : 3600);
    return true;
}

static bool find_other_unit(Variable variable, const Tally *tally, Message *problem) {
    if (variable == HUMIDITY && always_small(tally))
        return !message_set(
            problem,
            "humidity looks like a fraction, not %%: it is never above 1; multiply it by 100");
    if (tally->excessive < 3 || tally->excessive * 10 <= tally->count)
        return false;
    message_set(problem, "%s looks like %s: much of it is out of range; convert it",
                variable_name(variable),
                variable == CLOUD      ? "tenths or %, not oktas"
                : variable == HUMIDITY ? "tenths of a %"
                                       : "°F, kelvin or tenths of a degree, not °C");
    return true;
}

int tallies_find(const Tallies *tallies, Variables inputs, Slip found[MAX_SLIPS]) {
    int count = 0;
    if (tallies->month_numbers == tallies->rows && __builtin_popcount(tallies->months_seen) >= 6) {
        found[0].kind = FINDING_TIME_STEP;
        found[0].column = "day";
        message_set(&found[0].problem,
                    "day is always 1 to 12, which means 1 to 12 January; if these are months, give "
                    "their names, or 'YYYY-MM', or mean_day(month)");
        return 1; // every other test would be misled by the wrong season
    }
    const bool wrong_sign = fits_other_hemisphere(&tallies->of[RADIATION]) ||
                            fits_other_hemisphere(&tallies->of[SUNSHINE]);
    if (wrong_sign) {
        found[count].kind = FINDING_LATITUDE;
        found[count].column = "latitude";
        message_set(&found[count++].problem,
                    "latitude %g seems to have the wrong sign: the seasons in the data are those "
                    "of the other hemisphere; north is positive, so try %g",
                    tallies->latitude, -tallies->latitude);
    } else if (inputs & ONLY(SUNSHINE) && outlasts_the_day(&tallies->of[SUNSHINE])) {
        found[count].kind = FINDING_LATITUDE;
        found[count].column = "latitude";
        message_set(
            &found[count++].problem,
            "latitude %g may be wrong: the sunshine is often a little longer than the day there; "
            "check that it is in degrees, and is not the longitude",
            tallies->latitude);
    }
    for (Variables left = inputs | ONLY(RADIATION); left;) {
        const Variable variable = take_variable(&left);
        const Tally *tally = &tallies->of[variable];
        Message *problem = &found[count].problem;
        const bool slipped = fits_other_hemisphere(tally) ? false
                             : variable == RADIATION      ? find_radiation_unit(tally, problem)
                             : variable == SUNSHINE       ? find_sunshine_unit(tally, problem)
                                                    : find_other_unit(variable, tally, problem);
        found[count].kind = FINDING_UNIT;
        if (slipped)
            found[count++].column = variable_name(variable);
    }
    return count;
}

void tallies_warn(const Tallies *tallies, Variables inputs, FitNotes *notes) {
    Slip found[MAX_SLIPS];
    for (int i = 0, count = tallies_find(tallies, inputs, found); i < count; i++)
        *fit_new_warning(notes) = found[i].problem;
}
