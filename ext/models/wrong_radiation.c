// Finds radiation that is in another unit, in monthly totals or on a wrong scale, from how far the
// clearest days are from the clear sky. The limits come from 246 real stations, whose clearest 2%
// of days get 0.88 to 1.10 times FAO's clear sky.
#include "models/diagnosis.h"
#include "sun/evaporation.h"
#include "sun/units.h"

static double binned_rows(const Tallies *tallies) {
    return tallies_rows_below(&tallies->radiation, DBL_MAX);
}

// As a share of the clear sky: the K that 2% of the rows up to `ceiling` reach, or `fewest` of
// them.
static double clearest(const Tallies *tallies, double ceiling, double fewest) {
    const double rows = tallies_rows_below(&tallies->radiation, ceiling);
    return tallies_clearness_at(&tallies->radiation, rows - fmax(0.02 * rows, fewest - 0.5)) /
           clear_sky_radiation(1, tallies->elevation);
}

// The same, without any codes for a missing value.
static double clearest_of_all(const Tallies *tallies) {
    const double median = tallies_clearness_at(&tallies->radiation, binned_rows(tallies) / 2);
    return isnan(median) ? NO_NUMBER : clearest(tallies, 6 * median, 1);
}

// The radiation over what the sunshine gives; NAN if that cannot be told.
static double against_sunshine(const Tallies *tallies) {
    const RadiationTally *tally = &tallies->radiation;
    return tally->sunny >= 3 && sunshine_divisor(tallies) == 1
               ? tally->sunny_sum / tally->sunny_expected
               : NO_NUMBER;
}

// The sunniest month has 0.82 of the clear sky at the median station. A short record may lack a
// clear day.
double radiation_factor(const Tallies *tallies) {
    const double top = clearest_of_all(tallies), by_sunshine = against_sunshine(tallies);
    if (timing_is_monthly(&tallies->timing))
        return by_sunshine < 2 * top && by_sunshine > top / 2 ? by_sunshine : top / 0.82;
    return binned_rows(tallies) < 300 && by_sunshine > top && by_sunshine < 3 * top ? by_sunshine
                                                                                    : top;
}

typedef struct {
    const RadiationUnit *unit;
    bool totals;
} Reading;

// How many times its value in MJ/m² per day a reading is.
static double factor_of(Reading reading) {
    return 1e6 / reading.unit->joules * (reading.totals ? DAYS_PER_MONTH : 1);
}

// MJ/m² a month and langleys a day differ by only 27%, and the first is by far the commoner. So
// each reading is judged by the logarithm of its odds.
static Reading likeliest_reading(const Tallies *tallies, double factor, bool totals_only,
                                 bool means_only) {
    const double scatter = isnan(against_sunshine(tallies)) ? 0.15 : 0.08; // of the factor
    Reading best = {NULL, false};
    double best_odds = -UNBOUNDED;
    for (const RadiationUnit *unit = radiation_units; unit < radiation_units + UNIT_COUNT; unit++) {
        const bool is_rate = unit->joules == SECONDS_PER_DAY;
        for (int totals = totals_only; totals <= (!means_only && !is_rate); totals++) {
            const Reading reading = {unit, totals};
            const double odds =
                -square(log(factor / factor_of(reading)) / scatter) / 2 +
                (totals ? odds_of_totals(&tallies->radiation.lengths) + (unit->joules == 1e6  ? 3.5
                                                                         : unit->joules > 1e6 ? -2
                                                                                              : -6)
                        : 0);
            if (factor_of(reading) > 1 && odds > best_odds) {
                best = reading;
                best_odds = odds;
            }
        }
    }
    return best;
}

// Writes a unit's name as prose does, with ² for its 2.
static void report_reading(Reading reading, const char *evidence, Findings *findings) {
    const char *unit = reading.unit->name;
    const int stem = (int)strcspn(unit, "2");
    const char *power = unit[stem] ? "²" : "";
    if (!reading.totals)
        findings_add(
            findings, finding_in(FINDING_UNIT, RADIATION, NO_NUMBER),
            "radiation looks like %.*s%s, not MJ/m²: %s; convert it with to_mj(radiation, '%s')",
            stem, unit, power, evidence, unit);
    else if (reading.unit->joules == 1e6)
        findings_add(findings, finding_in(FINDING_TOTALS, RADIATION, NO_NUMBER),
                     "radiation looks like monthly totals, not means per day: %s; divide it by "
                     "days_in(day)",
                     evidence);
    else
        findings_add(findings, finding_in(FINDING_TOTALS, RADIATION, NO_NUMBER),
                     "radiation looks like monthly totals in %.*s%s, not MJ/m² per day: %s; divide "
                     "it by days_in(day), and convert it with to_mj(radiation, '%s')",
                     stem, unit, power, evidence, unit);
}

static void report_scale(const Tallies *tallies, double factor, const char *or_else,
                         Findings *findings) {
    const double rounded = factor < 0.1 ? round(factor * 1e4) / 1e4 : round(factor * 100) / 100;
    findings_add(findings, finding_in(FINDING_SCALE, RADIATION, rounded),
                 "radiation seems to be on a wrong scale: %s %g times %s; check the sensor's "
                 "constant, and that it is not %s%s",
                 timing_is_monthly(&tallies->timing) ? "the months get" : "the clearest days get",
                 rounded, timing_is_monthly(&tallies->timing) ? "what is usual" : "the clear sky",
                 factor < 1 ? "PAR (0.48) or millimetres of evaporation (0.408)"
                            : "a mean over daylight only, or from a tilted plane",
                 or_else);
}

static bool is_too_bright(const Tallies *tallies) {
    const double rows = binned_rows(tallies);
    if (!timing_is_monthly(&tallies->timing)) // a high station may not give its elevation
        return clearest(tallies, 1, 4) > (tallies->has_elevation ? 1.1 : 1.115);
    return clearest(tallies, 1, 2) > 1.05 ||
           (against_sunshine(tallies) > (rows < 12 ? 1.3 : 1.17) &&
            radiation_factor(tallies) == against_sunshine(tallies));
}

// The shorter a record, the duller it can be by chance; a monsoon's month has no clear day.
static bool is_too_dim(const Tallies *tallies, double factor) {
    const double rows = binned_rows(tallies);
    const bool has_sunshine = !isnan(against_sunshine(tallies));
    if (timing_is_monthly(&tallies->timing))
        return factor < (has_sunshine ? rows < 12 ? 0.65 : 0.78
                         : rows >= 9  ? 0.64
                         : rows >= 4  ? 0.42
                                      : 0);
    return factor < (rows >= 200    ? 0.8
                     : has_sunshine ? rows >= 25 ? 0.72 : 0.6
                     : rows >= 75   ? 0.7
                     : rows >= 25   ? 0.52
                     : rows >= 10   ? 0.3
                                    : 0);
}

static void find_too_dim(const Tallies *tallies, double factor, Findings *findings) {
    const RadiationTally *tally = &tallies->radiation;

    const double mirrored = radiation_factor_mirrored(tallies);
    const char *or_else = mirrored > 0.75 && mirrored < 1.15 && tally->too_high.mirrored == 0 &&
                                  tallies->sunshine.too_high.mirrored == 0
                              ? "; or else the latitude has the wrong sign"
                              : "";
    Message evidence, unused;
    message_set(&evidence, "even fine days get under a quarter of the extraterrestrial radiation%s",
                or_else);
    if (factor > (binned_rows(tallies) < 75 ? 0.14 : 0.19) && factor < 0.345)
        report_reading((Reading){unit_named(span_of("kWh/m2"), &unused), false}, evidence.text,
                       findings);
    else if (tally->negative * 4 < tally->count) // codes for a missing value are the first matter
        report_scale(tallies, factor, or_else, findings);
}

static void find_far_too_bright(const Tallies *tallies, double factor, Findings *findings) {
    const double rows = binned_rows(tallies);
    const bool monthly = timing_is_monthly(&tallies->timing);
    const double level = factor / (monthly ? 1 : rows < 30 ? 0.85 : 0.96);
    const Reading best =
        likeliest_reading(tallies, level, sunshine_divisor(tallies) == DAYS_PER_MONTH, !monthly);
    if (fabs(log(level / factor_of(best))) > (rows < 300 || monthly ? 0.8 : 0.4)) {
        report_scale(tallies, factor, "", findings);
        return;
    }
    Message evidence;
    message_set(&evidence, "most values are more than reaches the top of the atmosphere");
    const Reading rival = likeliest_reading(tallies, level, !best.totals, best.totals);
    if (monthly && sunshine_divisor(tallies) != DAYS_PER_MONTH &&
        fabs(log(level / factor_of(rival))) < 0.3)
        message_append(&evidence, " (though %s in %s would look much the same)",
                       rival.totals ? "monthly totals" : "means per day", rival.unit->name);
    report_reading(best, evidence.text, findings);
}

void radiation_unit_find(const Tallies *tallies, Place place, Findings *findings) {
    const RadiationTally *tally = &tallies->radiation;
    const double rows = binned_rows(tallies), factor = radiation_factor(tallies);
    const double mirrored = radiation_factor_mirrored(tallies);
    if (isnan(factor) ||
        (place == PLACE_MIRRORED && (fits_other_hemisphere(tally->too_high, tally->count) ||
                                     (mirrored > 0.5 && mirrored < 1.5))))
        return;
    const bool mostly_impossible = tallies_rows_below(tally, 1) * 2 < rows;
    const bool sun_is_known =
        place == PLACE_AS_GIVEN && !timing_has_stamped_months(&tallies->timing);
    if (mostly_impossible && factor > 4.5) {
        find_far_too_bright(tallies, factor, findings);
    } else if (is_too_dim(tallies, factor) && (sun_is_known || factor < 0.35)) {
        find_too_dim(tallies, factor, findings);
    } else if (mostly_impossible ? rows >= 3 : sun_is_known && is_too_bright(tallies)) {
        report_scale(tallies, factor,
                     tallies->has_elevation || factor > 1.25 ? "" : "; high up, give the elevation",
                     findings);
    }
}
