#include "reading/evidence.h"

#include "sun/evaporation.h"
#include "sun/geometry.h"

void evidence_note_period(Evidence *evidence, Period period) {
    evidence->months |= 1U << period.month;
}

static bool is_whole(double value) {
    return fabs(value - round(value)) < 1e-6;
}

// Codes for a missing value that nobody has declared must not choose the unit.
static bool is_likely_code(double value) {
    return value == -99 || value == -99.9 || value <= -999 || value == 999.9 || value == 9999 ||
           value == 9999.9 || value == 99999;
}

// A reading's humidity follows from its temperature and dew point, in the right unit only.
static void note_dew(Evidence *evidence, const double *values) {
    for (int is_fahrenheit = 0; is_fahrenheit < 2; is_fahrenheit++) {
        const double zero = is_fahrenheit ? 32 : 0, size = is_fahrenheit ? 1.8 : 1;
        const double humidity = 100 * saturation_pressure((values[DEWPOINT] - zero) / size) /
                                saturation_pressure((values[TMEAN] - zero) / size);
        evidence->dew_errors[is_fahrenheit] +=
            isfinite(humidity - values[HUMIDITY]) ? fabs(humidity - values[HUMIDITY]) : 0;
    }
}

bool evidence_note_row(Evidence *evidence, Intake *intake, Part *part, const Station *station,
                       Period period, Message *why) {
    double values[VARIABLE_COUNT] = {0};
    for (Variables left = evidence->wanted | evidence->glanced; left;) {
        const Variable variable = take_variable(&left);
        ValueSample *sample = &evidence->samples[variable];
        const double value = intake_number(part, (Role)variable, &values[variable], why)
                                 ? values[variable]
                                 : NO_NUMBER;
        if (isnan(value) || is_likely_code(value))
            continue;
        if (sample->decimals < 2 && !is_whole(sample->decimals ? 10 * value : value))
            sample->decimals = is_whole(10 * value) ? 1 : 2;
        // Vitter's reservoir, with Knuth's generator: every value is as likely to be kept.
        evidence->random = evidence->random * UINT64_C(6364136223846793005) + 1;
        const uint64_t at = sample->seen++ < SAMPLE_SIZE ? sample->count++
                                                         : (evidence->random >> 24) % sample->seen;
        if (at >= SAMPLE_SIZE)
            continue;
        Place place = NOWHERE;
        const bool is_placed = variable == RADIATION && period.first_day > 0 &&
                               intake_place(intake, part, station, &place, why) &&
                               fabs(place.latitude) <= 90;
        const double top =
            is_placed ? sun_day(METHOD_COOPER, place.latitude, period).extraterrestrial : 0;
        sample->values[at].key = value;
        sample->shares[at].key = top > 2 ? value / top : 0;
    }
    if (has_all(evidence->wanted | evidence->glanced,
                ONLY(TMEAN) | ONLY(DEWPOINT) | ONLY(HUMIDITY)))
        note_dew(evidence, values);
    return !why->out_of_memory;
}

bool evidence_needs_more(const Evidence *evidence) {
    enum { PLENTY = 2000 };
    for (Variables left = evidence->wanted; left;)
        if (evidence->samples[take_variable(&left)].seen < PLENTY ||
            !evidence_has_all_seasons(evidence))
            return true;
    return false;
}

void evidence_sort(Evidence *evidence) {
    for (ValueSample *sample = evidence->samples; sample < evidence->samples + VARIABLE_COUNT;
         sample++) {
        sort_keyed(sample->values, sample->count);
        sort_keyed(sample->shares, sample->count);
    }
}

static double quantile(const Keyed *sorted, size_t count, double share) {
    return sorted[(size_t)round(share * (double)(count - 1))].key;
}

double evidence_quantile(const Evidence *evidence, Variable variable, double share) {
    return quantile(evidence->samples[variable].values, evidence->samples[variable].count, share);
}

static bool within(double value, double low, double high) {
    return value >= low && value <= high;
}

// The brightest days of any month let through a third of H0 or more, and those of any year pass
// 15 MJ/m²; the brightest month passes 11. `scale` takes a value to MJ/m² per day.
static bool allows_radiation(const Evidence *evidence, const Plan *plan, double peak,
                             double scale) {
    const ValueSample *sample = &evidence->samples[RADIATION];
    const bool is_monthly = plan->pace == PACE_MONTHS,
               is_long = sample->count >= (is_monthly ? 10 : 28);
    if (plan->pace == PACE_READINGS)
        return within(peak * scale / 0.0864, scale == 0.0864 ? 30 : 300, 1500);
    if (quantile(sample->shares, sample->count, 0.5) > 0)
        return within(quantile(sample->shares, sample->count, 0.98) * scale,
                      is_long || is_monthly ? 0.3
                      : scale == 1          ? 0
                                            : 0.15,
                      0.95);
    if (is_long && evidence_has_all_seasons(evidence))
        return within(peak * scale, is_monthly ? 11 : 15, is_monthly ? 38 : 46);
    return within(peak * scale, scale == 1 ? 0 : 4, 46);
}

bool evidence_allows(const Evidence *evidence, const Plan *plan, Variable variable,
                     const Unit *unit) {
    const ValueSample *sample = &evidence->samples[variable];
    const double peak = evidence_quantile(evidence, variable, 0.98);
    const double seconds = plan->pace == PACE_READINGS ? plan->step
                           : unit->per == PER_MONTH    ? 30.4 * SECONDS_PER_DAY
                                                       : SECONDS_PER_DAY;
    const double scale = unit->times / unit->over *
                         (role_is_summed((Role)variable) ? unit_to_daily(unit, seconds) : 1);
    const double high = (peak - unit->zero) * scale;
    switch (role_quantity((Role)variable)) {
    case QUANTITY_ENERGY:
        return allows_radiation(evidence, plan, peak, scale);
    case QUANTITY_DURATION: // tenths of hours that stay under 100 may as well be per cent
        return unit->over == 10 ? sample->decimals == 0 && within(high, 10.1, 24)
                                : within(high,
                                         scale == 1 && sample->count < 10 ? 0
                                         : scale == 1                     ? 1.05
                                                                          : 3,
                                         24.5);
    case QUANTITY_TEMPERATURE:
        if (plan->pace == PACE_READINGS &&
            evidence->dew_errors[unit->is_american] >
                3 * evidence->dew_errors[!unit->is_american] + 20 &&
            unit->over != 10 && unit->zero < 100)
            return false;
        return within(high, -70, variable == DEWPOINT ? 36 : 52) &&
               unit_convert(unit, evidence_quantile(evidence, variable, 0.02)) >= -85 &&
               (unit->over != 10 || (sample->decimals == 0 && peak > 126));
    case QUANTITY_HUMIDITY:
        return within(high, 2, 110);
    case QUANTITY_CLOUD: // 9 oktas is a hidden sky; a long daily record has overcast days
        return within(high,
                      unit->over == 100                                                   ? 0.81
                      : scale == 0.8 && sample->count >= 100 && plan->pace != PACE_MONTHS ? 6.5
                                                                                          : 1.01,
                      scale == 1 ? 9 : 8.01) &&
               (scale != 1 || peak <= 8 || sample->decimals == 0);
    case QUANTITY_DEPTH: // inches are read to a hundredth
        return scale == 1 || (sample->decimals == 2 && peak <= 15) || !unit->is_american;
    case QUANTITY_SPEED:
        return within(high, 0.3, 20);
    default:
        return true;
    }
}
