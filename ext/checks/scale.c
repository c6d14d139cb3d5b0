// Judges radiation by how far its clearest days are from the clear sky; sizes.c measures that
// factor. At 246 real stations, the clearest 2% of days get 0.88 to 1.10 times FAO's clear sky. The
// other limits were set by judgement (see checks.c).
#include "checks/scale.h"

#include "checks/share.h"
#include "checks/signs.h"
#include "sun/units.h"

static const double days_per_month = 30.44;
static const double joules_in_mj = 1e6;

// With fewer days than this, even the clearest may be far from clear.
enum { ONE_MONTH = 30, ONE_SEASON = 75 };

// What the values might really be.
typedef struct {
    const RadiationUnit *unit;
    bool monthly_totals;
} Explanation;

// How far it is from explaining a factor, as a logarithm.
static double misfit(Explanation explanation, double factor) {
    const double days = explanation.monthly_totals ? days_per_month : 1;
    return fabs(log(factor * explanation.unit->joules / joules_in_mj / days));
}

// How much commoner than means per day totals are in this unit, as a logarithm. MJ/m² a month and
// langleys a day differ by only 27%, but the first is by far the commoner. Totals are sometimes in
// kWh/m², and seldom in anything else. Set by judgement.
static double prior_log_odds_of_totals(const RadiationUnit *unit) {
    const double in_mj = 3.5, in_kwh = -2, in_others = -6;
    if (unit->joules == joules_in_mj)
        return in_mj;
    return unit->joules > joules_in_mj ? in_kwh : in_others;
}

static double log_odds_of(const Checking *checking, Explanation explanation, double factor) {
    // The standard deviation of the factor's logarithm at sound stations.
    const double scatter_alone = 0.15, scatter_with_sunshine = 0.08;
    const double scatter =
        isnan(checking->sizes.by_sunshine) ? scatter_alone : scatter_with_sunshine;
    const double by_size = -square(misfit(explanation, factor) / scatter) / 2;
    if (!explanation.monthly_totals)
        return by_size;
    return by_size + log_odds_of_totals(&checking->summary->radiation.lengths) +
           prior_log_odds_of_totals(explanation.unit);
}

static Explanation likeliest(const Checking *checking, bool monthly_totals, double factor) {
    Explanation best = {radiation_units, monthly_totals};
    for (const RadiationUnit *unit = radiation_units; unit < radiation_units + UNIT_COUNT; unit++) {
        const bool is_watts = unit->joules == SECONDS_PER_DAY; // which nobody sums
        if (monthly_totals && is_watts)
            continue;
        const Explanation explanation = {unit, monthly_totals};
        if (log_odds_of(checking, explanation, factor) > log_odds_of(checking, best, factor))
            best = explanation;
    }
    return best;
}

static void report_explanation(Explanation explanation, const char *evidence, Findings *findings) {
    // Prose writes the unit's name with ² in place of its 2.
    const char *unit = explanation.unit->name;
    const int stem = (int)strcspn(unit, "2");
    const char *power = unit[stem] ? "²" : "";
    const Finding totals = finding_in(FINDING_TOTALS, RADIATION, NO_NUMBER);
    if (!explanation.monthly_totals)
        findings_add(
            findings, finding_in(FINDING_UNIT, RADIATION, NO_NUMBER),
            "radiation looks like %.*s%s, not MJ/m²: %s; convert it with to_mj(radiation, '%s')",
            stem, unit, power, evidence, unit);
    else if (explanation.unit->joules == joules_in_mj)
        findings_add(findings, totals,
                     "radiation looks like monthly totals, not means per day: %s; divide it by "
                     "days_in(day)",
                     evidence);
    else
        findings_add(findings, totals,
                     "radiation looks like monthly totals in %.*s%s, not MJ/m² per day: %s; divide "
                     "it by days_in(day), and convert it with to_mj(radiation, '%s')",
                     stem, unit, power, evidence, unit);
}

static void report_scale(const Checking *checking, const char *or_else) {
    const Sizes *sizes = &checking->sizes;
    const double decimals = sizes->factor < 0.1 ? 1e4 : 100; // so that a small one keeps its digits
    const double factor = round(sizes->factor * decimals) / decimals;
    findings_add(checking->findings, finding_in(FINDING_SCALE, RADIATION, factor),
                 "radiation seems to be on a wrong scale: %s get %g times %s; check the sensor's "
                 "constant, and that it is not %s%s",
                 sizes->monthly ? "the months" : "the clearest days", factor,
                 sizes->monthly ? "what is usual" : "the clear sky",
                 factor < 1 ? "PAR (0.48) or millimetres of evaporation (0.408)"
                            : "a mean over daylight only, or from a tilted plane",
                 or_else);
}

// What is added to the limits of brightness. Polar snow brightens the sky, and a station that gives
// no elevation may stand high.
static double brightness_allowance(const RecordSummary *summary) {
    const double polar_circle = 66, for_snow = 0.06, for_unknown_elevation = 0.015;
    return (fabs(summary->timing.latitude) > polar_circle ? for_snow : 0) +
           (summary->has_elevation ? 0 : for_unknown_elevation);
}

static bool is_too_bright(const Checking *checking) {
    // As multiples of the clear sky, which several rows must pass so that no stray value decides.
    const double brightest_days = 1.1, fewest_days = 4;
    const double brightest_months = 1.04, fewest_months = 2;
    // As multiples of what the sunshine gives, with a whole year of months and with less.
    const double most_in_a_year = 1.17, most_in_less = 1.3;
    const double possible = 1; // the highest K that counts
    const RecordSummary *summary = checking->summary;
    const double allowance = brightness_allowance(summary);
    if (!checking->sizes.monthly)
        return clearest_days(summary, possible, fewest_days) > brightest_days + allowance;
    const double most = summary->radiation.binned < 12 ? most_in_less : most_in_a_year;
    return clearest_days(summary, possible, fewest_months) > brightest_months + allowance ||
           checking->sizes.by_sunshine > most + 2 * allowance;
}

// The least factor of a sound record that has at least so many rows.
typedef struct {
    int64_t rows;
    double alone, with_sunshine;
} DimLimit;

// The shorter a record, the duller it can be by chance: a monsoon's month has no clear day.
static bool is_too_dim(const Checking *checking) {
    static const DimLimit for_days[] = {{.rows = 200, .alone = 0.8, .with_sunshine = 0.8},
                                        {.rows = ONE_SEASON, .alone = 0.7, .with_sunshine = 0.72},
                                        {.rows = 25, .alone = 0.52, .with_sunshine = 0.72},
                                        {.rows = 10, .alone = 0.3, .with_sunshine = 0.6},
                                        {.rows = 0, .alone = 0, .with_sunshine = 0.6}};
    static const DimLimit for_months[] = {{.rows = 12, .alone = 0.64, .with_sunshine = 0.78},
                                          {.rows = 9, .alone = 0.64, .with_sunshine = 0.65},
                                          {.rows = 4, .alone = 0.42, .with_sunshine = 0.65},
                                          {.rows = 0, .alone = 0, .with_sunshine = 0.65}};
    const double agrees_with_sunshine = 0.9; // as it does in a place that is never sunny
    const Sizes *sizes = &checking->sizes;
    if (sizes->by_sunshine > agrees_with_sunshine)
        return false;
    const DimLimit *limit = sizes->monthly ? for_months : for_days;
    while (checking->summary->radiation.binned < limit->rows)
        limit++;
    return sizes->factor < (isnan(sizes->by_sunshine) ? limit->alone : limit->with_sunshine);
}

// A kWh is 3.6 MJ, so the factor is near 0.28. It may be lower in a short record.
static bool looks_like_kwh(const Checking *checking) {
    const double least_if_short = 0.14, least_if_long = 0.19;
    const double least =
        checking->summary->radiation.binned < ONE_SEASON ? least_if_short : least_if_long;
    const double most = 0.345; // half-way to millimetres of evaporation, at 0.408
    return checking->sizes.factor > least && checking->sizes.factor < most;
}

static bool would_be_sound_mirrored(const Checking *checking) {
    const double least_sound = 0.75, most_sound = 1.15;
    const RecordSummary *summary = checking->summary;
    const double factor = checking->sizes.mirrored_factor;
    return factor > least_sound && factor < most_sound &&
           summary->radiation.too_high.mirrored + summary->sunshine.too_high.mirrored == 0;
}

static void report_too_dim(const Checking *checking) {
    // With so many negative values to each positive one, codes for a missing value are the first
    // thing to mend, and the scale can wait.
    const double many_codes = 0.25;
    const RadiationSummary *radiation = &checking->summary->radiation;
    const char *or_else =
        would_be_sound_mirrored(checking) ? "; or else the latitude has the wrong sign" : "";
    if (looks_like_kwh(checking)) {
        Message evidence, unused;
        message_set(&evidence,
                    "even fine days get under a quarter of the extraterrestrial radiation%s",
                    or_else);
        const Explanation kwh = {.unit = unit_named(span_of("kWh/m2"), &unused)};
        report_explanation(kwh, evidence.text, checking->findings);
    } else if (share_of(radiation->negative, radiation->count) < many_codes) {
        report_scale(checking, or_else);
    }
}

// The factor by which the values were multiplied. It is a little more than the one that was
// measured, since a sound record's clearest days fall short of the clear sky.
static double factor_of_unit(const Checking *checking) {
    const double clearest_in_a_month = 0.85, clearest_in_more = 0.96;
    if (checking->sizes.monthly)
        return checking->sizes.factor;
    const bool is_short = checking->summary->radiation.binned < ONE_MONTH;
    return checking->sizes.factor / (is_short ? clearest_in_a_month : clearest_in_more);
}

static void report_far_too_bright(const Checking *checking) {
    // Misfits within which a unit explains the factor, and within which a rival is worth a word.
    const double close_misfit = 0.4, loose_misfit = 0.8, rival_misfit = 0.3;
    const Sizes *sizes = &checking->sizes;
    const double factor = factor_of_unit(checking);
    const Explanation means = likeliest(checking, false, factor);
    const Explanation totals = likeliest(checking, true, factor);
    // Days are never totals, and months surely are if their sunshine is.
    const bool may_be_either = sizes->monthly && sizes->sunshine_unit != SUNSHINE_IN_MONTHLY_TOTALS;
    bool is_totals = sizes->monthly;
    if (may_be_either)
        is_totals = log_odds_of(checking, totals, factor) > log_odds_of(checking, means, factor);
    const Explanation best = is_totals ? totals : means, rival = is_totals ? means : totals;

    const bool factor_is_rough =
        sizes->monthly || checking->summary->radiation.binned < ROWS_SURE_OF_A_CLEAR_DAY;
    if (!(misfit(best, factor) < (factor_is_rough ? loose_misfit : close_misfit))) {
        report_scale(checking, "");
        return;
    }
    Message evidence;
    message_set(&evidence, "most values are more than reaches the top of the atmosphere");
    if (may_be_either && misfit(rival, factor) < rival_misfit)
        message_append(&evidence, " (though %s in %s would look much the same)",
                       rival.monthly_totals ? "monthly totals" : "means per day", rival.unit->name);
    report_explanation(best, evidence.text, checking->findings);
}

static void report_too_bright(const Checking *checking) {
    const double most_by_elevation = 1.2; // thin air explains no more than this
    const bool may_stand_high =
        !checking->summary->has_elevation && checking->sizes.factor <= most_by_elevation;
    report_scale(checking, may_stand_high ? ", unless the station lies above 3,000 m" : "");
}

static bool wrong_sign_explains_it(const Checking *checking) {
    const double roughly_sound = 0.5; // either side of a factor of 1
    const RadiationSummary *radiation = &checking->summary->radiation;
    return checking->latitude == LATITUDE_WRONG_SIGN &&
           (suits_other_hemisphere(radiation->too_high, radiation->count) ||
            fabs(checking->sizes.mirrored_factor - 1) < roughly_sound);
}

void check_scale(Checking *checking) {
    enum { FEWEST_IMPOSSIBLE_ROWS = 3 };
    const double least_of_a_unit = 4.5;    // the nearest above 1 is 8.5, for kWh/m² a month
    const double dim_under_any_sun = 0.35; // which a doubtful latitude or date cannot explain
    const RecordSummary *summary = checking->summary;
    const double factor = checking->sizes.factor;
    if (isnan(factor) || wrong_sign_explains_it(checking))
        return;
    const bool mostly_impossible = checking->sizes.median_clearness > 1;
    const bool sun_is_known =
        checking->latitude == LATITUDE_AS_GIVEN && !timing_has_stamped_months(&summary->timing);
    if (mostly_impossible && factor > least_of_a_unit) {
        report_far_too_bright(checking);
    } else if (is_too_dim(checking) && (sun_is_known || factor < dim_under_any_sun)) {
        report_too_dim(checking);
    } else if (mostly_impossible) {
        if (summary->radiation.binned >= FEWEST_IMPOSSIBLE_ROWS)
            report_too_bright(checking);
    } else if (sun_is_known && is_too_bright(checking)) {
        report_too_bright(checking);
    }
}
