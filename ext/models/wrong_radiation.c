// Finds radiation that is in another unit, in monthly totals or on a wrong scale, from how far the
// clearest days are from the clear sky. The limits come from 246 real stations, whose clearest 2%
// of days get 0.88 to 1.10 times FAO's clear sky.
#include "models/diagnosis.h"
#include "sun/evaporation.h"
#include "sun/units.h"

// As a share of the clear sky: what 2% of the rows with a K up to `ceiling` reach, or `fewest`.
static double clearest(const Tallies *tallies, double ceiling, double fewest) {
    const double rows = tallies_rows_below(&tallies->radiation, ceiling);
    return tallies_clearness_at(&tallies->radiation, rows - fmax(0.02 * rows, fewest - 0.5)) /
           clear_sky_radiation(1, tallies->elevation);
}

// A month is never clear throughout, and a short record may have no clear day. The sunshine then
// tells more, unless it is itself astray.
void diagnose_radiation(Diagnosis *diagnosis) {
    const RadiationTally *tally = &diagnosis->tallies->radiation;
    const double sunniest_month = 0.82;                   // of the clear sky, at the median station
    const double codes = 6 * diagnosis->median_clearness; // for a missing value, from here up
    const double top = isnan(codes) ? NO_NUMBER : clearest(diagnosis->tallies, codes, 1);
    const double by_sunshine = tally->sunny >= 3 && diagnosis->sunshine_divisor == 1
                                   ? tally->sunny_sum / tally->sunny_expected
                                   : NO_NUMBER;
    diagnosis->by_sunshine =
        by_sunshine > top / 2 && by_sunshine < top * 3 ? by_sunshine : NO_NUMBER;
    if (diagnosis->monthly)
        diagnosis->factor = isnan(diagnosis->by_sunshine) ? top / sunniest_month : by_sunshine;
    else
        diagnosis->factor = tally->binned < 300 ? fmax(top, diagnosis->by_sunshine) : top;
    diagnosis->mirrored_factor = diagnosis->factor * tally->extraterrestrial / tally->mirrored;
}

typedef struct {
    const RadiationUnit *unit;
    bool totals;
} Reading;

// How far it is from explaining a factor, as a logarithm.
static double misfit(Reading reading, double factor) {
    return fabs(log(factor * reading.unit->joules / 1e6 / (reading.totals ? DAYS_PER_MONTH : 1)));
}

// As a logarithm. MJ/m² a month and langleys a day differ by only 27%, but the first is by far
// the commoner; totals are sometimes in kWh/m², and seldom in anything else.
static double odds_of(const Diagnosis *diagnosis, Reading reading, double factor) {
    const double scatter = isnan(diagnosis->by_sunshine) ? 0.15 : 0.08; // of the factor
    const double odds = -square(misfit(reading, factor) / scatter) / 2;
    const double joules = reading.unit->joules;
    if (!reading.totals)
        return odds;
    return odds + odds_of_totals(&diagnosis->tallies->radiation.lengths) +
           (joules == 1e6  ? 3.5
            : joules > 1e6 ? -2
                           : -6);
}

static Reading likeliest(const Diagnosis *diagnosis, bool totals, double factor) {
    Reading best = {radiation_units, totals};
    for (const RadiationUnit *unit = radiation_units; unit < radiation_units + UNIT_COUNT; unit++) {
        const Reading reading = {unit, totals};
        const bool is_rate = unit->joules == SECONDS_PER_DAY;
        if (!(totals && is_rate) &&
            odds_of(diagnosis, reading, factor) > odds_of(diagnosis, best, factor))
            best = reading;
    }
    return best;
}

// Writes a unit's name as prose does, with ² for its 2.
static void report_reading(Reading reading, const char *evidence, Findings *findings) {
    const char *unit = reading.unit->name;
    const int stem = (int)strcspn(unit, "2");
    const char *power = unit[stem] ? "²" : "";
    const Finding finding =
        finding_in(reading.totals ? FINDING_TOTALS : FINDING_UNIT, RADIATION, NO_NUMBER);
    if (!reading.totals)
        findings_add(
            findings, finding,
            "radiation looks like %.*s%s, not MJ/m²: %s; convert it with to_mj(radiation, '%s')",
            stem, unit, power, evidence, unit);
    else if (reading.unit->joules == 1e6)
        findings_add(findings, finding,
                     "radiation looks like monthly totals, not means per day: %s; divide it by "
                     "days_in(day)",
                     evidence);
    else
        findings_add(findings, finding,
                     "radiation looks like monthly totals in %.*s%s, not MJ/m² per day: %s; divide "
                     "it by days_in(day), and convert it with to_mj(radiation, '%s')",
                     stem, unit, power, evidence, unit);
}

static void report_scale(const Diagnosis *diagnosis, const char *or_else, Findings *findings) {
    const double places = diagnosis->factor < 0.1 ? 1e4 : 100;
    const double factor = round(diagnosis->factor * places) / places;
    findings_add(findings, finding_in(FINDING_SCALE, RADIATION, factor),
                 "radiation seems to be on a wrong scale: %s get %g times %s; check the sensor's "
                 "constant, and that it is not %s%s",
                 diagnosis->monthly ? "the months" : "the clearest days", factor,
                 diagnosis->monthly ? "what is usual" : "the clear sky",
                 factor < 1 ? "PAR (0.48) or millimetres of evaporation (0.408)"
                            : "a mean over daylight only, or from a tilted plane",
                 or_else);
}

// Polar snow brightens the sky, and a high station may not give its elevation.
static bool is_too_bright(const Diagnosis *diagnosis) {
    const Tallies *tallies = diagnosis->tallies;
    const double allowance =
        (fabs(tallies->timing.latitude) > 66 ? 0.06 : 0) + (tallies->has_elevation ? 0 : 0.015);
    if (!diagnosis->monthly)
        return clearest(tallies, 1, 4) > 1.1 + allowance;
    return clearest(tallies, 1, 2) > 1.04 + allowance ||
           diagnosis->by_sunshine > (tallies->radiation.binned < 12 ? 1.3 : 1.17) + 2 * allowance;
}

// The shorter a record, the duller it can be by chance; a monsoon's month has no clear day.
static bool is_too_dim(const Diagnosis *diagnosis) {
    typedef struct {
        int64_t rows;
        double alone, with_sunshine;
    } Limit;
    static const Limit days[] = {
        {200, 0.8, 0.8}, {75, 0.7, 0.72}, {25, 0.52, 0.72}, {10, 0.3, 0.6}, {0, 0, 0.6}};
    static const Limit months[] = {
        {12, 0.64, 0.78}, {9, 0.64, 0.65}, {4, 0.42, 0.65}, {0, 0, 0.65}};
    if (diagnosis->by_sunshine > 0.9) // a place that is never sunny
        return false;
    const Limit *limit = diagnosis->monthly ? months : days;
    while (diagnosis->tallies->radiation.binned < limit->rows)
        limit++;
    return diagnosis->factor <
           (isnan(diagnosis->by_sunshine) ? limit->alone : limit->with_sunshine);
}

static void report_too_dim(const Diagnosis *diagnosis, Findings *findings) {
    const RadiationTally *tally = &diagnosis->tallies->radiation;
    const bool may_be_mirrored =
        diagnosis->mirrored_factor > 0.75 && diagnosis->mirrored_factor < 1.15 &&
        tally->too_high.mirrored + diagnosis->tallies->sunshine.too_high.mirrored == 0;
    const char *or_else = may_be_mirrored ? "; or else the latitude has the wrong sign" : "";
    Message evidence, unused;
    message_set(&evidence, "even fine days get under a quarter of the extraterrestrial radiation%s",
                or_else);
    if (diagnosis->factor > (tally->binned < 75 ? 0.14 : 0.19) && diagnosis->factor < 0.345)
        report_reading((Reading){unit_named(span_of("kWh/m2"), &unused), false}, evidence.text,
                       findings);
    else if (tally->negative * 4 < tally->count) // codes for a missing value are the first matter
        report_scale(diagnosis, or_else, findings);
}

static void report_far_too_bright(const Diagnosis *diagnosis, Findings *findings) {
    const int64_t rows = diagnosis->tallies->radiation.binned;
    const double factor = diagnosis->factor / (diagnosis->monthly ? 1 : rows < 30 ? 0.85 : 0.96);
    const Reading means = likeliest(diagnosis, false, factor),
                  totals = likeliest(diagnosis, true, factor);
    const bool in_doubt = diagnosis->monthly && diagnosis->sunshine_divisor != DAYS_PER_MONTH;
    const bool is_totals =
        in_doubt ? odds_of(diagnosis, totals, factor) > odds_of(diagnosis, means, factor)
                 : diagnosis->monthly;
    const Reading best = is_totals ? totals : means, rival = is_totals ? means : totals;
    Message evidence;
    message_set(&evidence, "most values are more than reaches the top of the atmosphere");
    if (in_doubt && misfit(rival, factor) < 0.3)
        message_append(&evidence, " (though %s in %s would look much the same)",
                       rival.totals ? "monthly totals" : "means per day", rival.unit->name);
    if (misfit(best, factor) < (rows < 300 || diagnosis->monthly ? 0.8 : 0.4))
        report_reading(best, evidence.text, findings);
    else
        report_scale(diagnosis, "", findings);
}

void find_radiation_unit(const Diagnosis *diagnosis, Findings *findings) {
    const Tallies *tallies = diagnosis->tallies;
    const RadiationTally *tally = &tallies->radiation;
    const double factor = diagnosis->factor;
    const bool is_explained = diagnosis->place == PLACE_MIRRORED &&
                              (fits_other_hemisphere(tally->too_high, tally->count) ||
                               fabs(diagnosis->mirrored_factor - 1) < 0.5);
    if (isnan(factor) || is_explained)
        return;
    const bool mostly_impossible = diagnosis->median_clearness > 1;
    const bool sun_is_known =
        diagnosis->place == PLACE_AS_GIVEN && !timing_has_stamped_months(&tallies->timing);
    if (mostly_impossible && factor > 4.5)
        report_far_too_bright(diagnosis, findings);
    else if (is_too_dim(diagnosis) && (sun_is_known || factor < 0.35))
        report_too_dim(diagnosis, findings);
    else if (mostly_impossible ? tally->binned >= 3 : sun_is_known && is_too_bright(diagnosis))
        report_scale(
            diagnosis,
            tallies->has_elevation || factor > 1.2 ? "" : ", unless the station lies above 3,000 m",
            findings);
}
