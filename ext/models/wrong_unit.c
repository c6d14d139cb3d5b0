// Finds an input that is in another unit, or in monthly totals.
#include "models/diagnosis.h"

// The slope of y on x is 1 for totals and 0 for means. Pairs share a month, and the seasons have a
// shape of their own, so the odds are halved and capped.
double odds_of_totals(const MonthLengths *lengths) {
    if (lengths->pairs < 6)
        return 0;
    const double variance =
        (lengths->yy - quotient(square(lengths->xy), lengths->xx)) / lengths->pairs;
    return variance > 0 ? clamp((lengths->xy - lengths->xx / 2) / (2 * variance), -6, 6) : 0;
}

// An hour or less, on every one of a dozen days that have any, happens only in the far north's
// winter. A dull month's mean may be as little.
static bool is_fraction(const SunshineTally *tally, bool monthly) {
    return tally->small >= (monthly ? 4 : 12) && tally->small * 100 >= tally->count * 95 &&
           tally->daylength >= (monthly ? 8 : 5) * (double)tally->count;
}

// A month's total is 30 times its mean, which lies between tenths and minutes. The radiation tells
// how sunny the place is, if it is right; and if it looks like totals, so are these.
static double monthly_divisor(const Diagnosis *diagnosis) {
    const SunshineTally *tally = &diagnosis->tallies->sunshine;
    const double excess = diagnosis->sunshine_excess, clearness = diagnosis->median_clearness;
    if (clearness > 0.2 && clearness < 0.85) {
        const double divisor = exp(tally->log_sum / (double)tally->excessive) /
                               fmax(0.12, (clearness - USUAL_INTERCEPT) / USUAL_SLOPE);
        return divisor < 17 ? 10 : divisor < 45 || excess < 20 ? DAYS_PER_MONTH : 60;
    }
    if (excess > 29.5)
        return 60;
    const bool has_summers = tally->daylength > 11 * (double)tally->count;
    const double most_tenths = (has_summers ? 8.5 : 6) - odds_of_totals(&tally->lengths) / 3;
    return excess > most_tenths || (clearness > 1.5 && clearness < 26) ? DAYS_PER_MONTH : 10;
}

void diagnose_sunshine(Diagnosis *diagnosis) {
    const SunshineTally *tally = &diagnosis->tallies->sunshine;
    const double rows = (double)tally->excessive, mean = quotient(tally->log_sum, rows);
    const double excess =
        exp(mean + sqrt(fmax(0, quotient(tally->log_squares, rows) - mean * mean)));
    diagnosis->sunshine_excess = excess;
    if (is_fraction(tally, diagnosis->monthly))
        diagnosis->sunshine_divisor = 0;
    else if (tally->excessive * 3 <= tally->count ||
             fits_other_hemisphere(tally->too_high, tally->count))
        diagnosis->sunshine_divisor = 1;
    else if (diagnosis->monthly && excess > 2 && excess < 400)
        diagnosis->sunshine_divisor = monthly_divisor(diagnosis);
    else
        diagnosis->sunshine_divisor = excess < 20 ? 10 : excess < 400 ? 60 : 3600;
}

static void find_sunshine(const Diagnosis *diagnosis, Findings *findings) {
    const SunshineTally *tally = &diagnosis->tallies->sunshine;
    const double divisor = diagnosis->sunshine_divisor;
    const Finding unit = finding_in(FINDING_UNIT, SUNSHINE, NO_NUMBER);
    if (divisor == 0)
        findings_add(findings, unit,
                     "sunshine looks like a fraction of the day, not hours: it is %s above 1; "
                     "multiply it by daylength()",
                     tally->small == tally->count ? "never" : "seldom");
    else if (divisor == DAYS_PER_MONTH)
        findings_add(findings, finding_in(FINDING_TOTALS, SUNSHINE, NO_NUMBER),
                     "sunshine looks like monthly totals, not hours per day: it is often longer "
                     "than the day; divide it by days_in(day)");
    else if (divisor > 1)
        findings_add(
            findings, unit,
            "sunshine looks like %s, not hours: it is often longer than the day; divide it by %g",
            divisor == 10   ? "tenths of an hour (or a percentage)"
            : divisor == 60 ? "minutes"
                            : "seconds",
            divisor);
}

// Through a whole year, °F shows in the summer or in the size of the seasons.
static bool is_too_warm(const Tally *tally, Place place) {
    const Seasons seasons = seasons_of(tally);
    if (place != PLACE_AS_GIVEN || seasons.amplitude < -3.5)
        return is_often(tally->hot, tally);
    return is_often(tally->too_high.here, tally) &&
           (seasons.spread < 0.3 || tally->hot * 50 > tally->count || seasons.amplitude > 15);
}

static void find_temperature(const Tally *tally, Variable variable, Place place,
                             Findings *findings) {
    const Finding unit = finding_in(FINDING_UNIT, variable, NO_NUMBER);
    if (is_often(tally->excessive, tally))
        findings_add(findings, unit,
                     "%s looks like °F, kelvin or tenths of a degree, not °C: much of it is out of "
                     "range; convert it",
                     variable_name(variable));
    else if (is_too_warm(tally, place))
        findings_add(findings, unit,
                     "%s looks like °F or tenths of a degree, not °C: it is too warm for the "
                     "latitude and the season; convert it, or check those",
                     variable_name(variable));
}

// A wet day has 1.5 to 17 mm on average, at 236 real stations.
static void find_precipitation(const Diagnosis *diagnosis, Findings *findings) {
    const Tally *tally = &diagnosis->tallies->of[PRECIPITATION];
    const double mean = tally->sum / (double)tally->count;
    const Finding unit = finding_in(FINDING_UNIT, PRECIPITATION, NO_NUMBER);
    if (diagnosis->monthly) {
        if (tally->count >= 3 && mean > (diagnosis->sunshine_divisor == DAYS_PER_MONTH ? 12 : 25))
            findings_add(findings, finding_in(FINDING_TOTALS, PRECIPITATION, NO_NUMBER),
                         "precipitation looks like monthly totals, not mm per day: its mean is "
                         "%.0f; divide it by days_in(day)",
                         mean);
    } else if (tally->count >= 6 && mean < 0.9 && tally->small * 8 >= tally->count) {
        findings_add(findings, unit,
                     "precipitation looks like inches, not mm: a wet day has only %.2f on "
                     "average; multiply it by 25.4",
                     mean);
    } else if (tally->count >= 100 && mean > 40) {
        findings_add(findings, unit,
                     "precipitation looks like tenths of a mm: a wet day has %.0f on average; "
                     "divide it by 10",
                     mean);
    }
}

static void find_other(const Tally *tally, Variable variable, Findings *findings) {
    const Quantity quantity = variable_info(variable)->quantity;
    const Finding unit = finding_in(FINDING_UNIT, variable, NO_NUMBER);
    const char *name = variable_name(variable);
    const double mean = tally->sum / (double)tally->count;
    if (quantity == QUANTITY_HUMIDITY && tally->small >= 4 &&
        tally->small * 20 >= tally->count * 19)
        findings_add(findings, unit,
                     "%s looks like a fraction, not %%: it is %s above 1; multiply it by 100", name,
                     tally->small == tally->count ? "never" : "seldom");
    else if (quantity == QUANTITY_CLOUD && tally->small == tally->count && mean < 0.9 &&
             tally->count >= 20)
        findings_add(
            findings, unit,
            "cloud looks like a fraction, not oktas: it is never above 1; multiply it by 8");
    else if (is_often(tally->excessive, tally))
        findings_add(findings, unit, "%s looks like %s: much of it is out of range; convert it",
                     name,
                     quantity == QUANTITY_CLOUD      ? "tenths or %, not oktas"
                     : quantity == QUANTITY_HUMIDITY ? "tenths of a %"
                     : quantity == QUANTITY_SPEED    ? "km per day or tenths, not m/s"
                                                     : "another unit than MJ/m²");
    else if (quantity == QUANTITY_SPEED && tally->count >= 30 && mean > 12)
        findings_add(findings, unit,
                     "wind looks like km/h, knots or tenths, not m/s: its mean is %.0f; convert it",
                     mean);
}

void find_input_unit(const Diagnosis *diagnosis, Variable variable, Findings *findings) {
    const Tally *tally = &diagnosis->tallies->of[variable];
    if (variable == SUNSHINE)
        find_sunshine(diagnosis, findings);
    else if (variable == PRECIPITATION)
        find_precipitation(diagnosis, findings);
    else if (variable_info(variable)->quantity == QUANTITY_TEMPERATURE)
        find_temperature(tally, variable, diagnosis->place, findings);
    else
        find_other(tally, variable, findings);
}
