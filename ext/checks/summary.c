// Adds days to a record's summary. Every row of solar_fit passes through here, so the sums are kept
// in local variables, which stay in registers. A row without a day or a latitude has a NAN sun,
// which fails every comparison.
#include "checks/summary.h"

// Below this H0, in MJ/m², frost, twilight and rounding leave K little meaning. Set by judgement.
static const double low_sun = 3;

// Values from here up are taken for codes such as 999 and 9999, which stand for a missing value.
static const double least_missing_code = 999;

// A double's exponent and the first five of its 52 further bits number the bins, which spares a
// logarithm. The exponent is stored with 1023 added.
enum { BIN_SHIFT = 52 - 5, FIRST_BIN = (1023 + LOWEST_DOUBLING) * BINS_PER_DOUBLING };

static ALWAYS_INLINE size_t bin_of(double clearness) {
    uint64_t bits;
    memcpy(&bits, &clearness, sizeof bits);
    const uint64_t bin = (bits >> BIN_SHIFT) - FIRST_BIN;
    if (__builtin_expect(bin < CLEARNESS_BINS, 1))
        return (size_t)bin;
    return clearness < 1 ? 0 : CLEARNESS_BINS - 1;
}

static double bin_start(size_t bin) {
    const uint64_t bits = (uint64_t)(bin + FIRST_BIN) << BIN_SHIFT;
    double clearness;
    memcpy(&clearness, &bits, sizeof clearness);
    return clearness;
}

double summary_rows_below(const RadiationSummary *radiation, double clearness) {
    const size_t last = bin_of(clearness);
    uint64_t rows = 0;
    for (size_t bin = 0; bin < last; bin++)
        rows += radiation->clearness[bin];
    const double part = (clearness - bin_start(last)) / (bin_start(last + 1) - bin_start(last));
    return (double)rows + radiation->clearness[last] * clamp(part, 0, 1);
}

double summary_clearness_at(const RadiationSummary *radiation, double rows) {
    for (size_t bin = 0; bin < CLEARNESS_BINS && rows > 0; bin++) {
        if (rows <= radiation->clearness[bin])
            return bin_start(bin) +
                   (bin_start(bin + 1) - bin_start(bin)) * rows / radiation->clearness[bin];
        rows -= radiation->clearness[bin];
    }
    return NO_NUMBER;
}

// Every `stride`th row of a batch, each of which stands for that many.
typedef struct {
    const Day *first;
    size_t count;
    int stride;
} Sample;

static void add_radiation(RadiationSummary *summary, Sample sample, bool monthly) {
    // Hardly a day anywhere gets more than this K, plus this many MJ/m² of twilight.
    const double highest_clearness = 0.85, twilight = 0.5;
    // The radiation of dull days scatters widely about what their sunshine gives. A month's mean
    // does not, so every month with some sunshine counts.
    const double sunny_above = monthly ? 0 : 0.5;
    const int weight = sample.stride;
    TooHigh too_high = {0};
    int64_t rows = 0, binned = 0, sunny = 0;
    double here = 0, mirrored = 0, sunny_sum = 0, sunny_h0 = 0, sunny_sunshine = 0;
    for (size_t i = 0; i < sample.count; i += (size_t)sample.stride) {
        const Day *day = &sample.first[i];
        const double value = day->values[RADIATION], h0 = day->sun.extraterrestrial;
        if (!(value > 0 && h0 >= 0)) {
            summary->negative += value < 0 ? weight : 0;
            continue;
        }
        rows++;
        here += h0;
        mirrored += day->sun.mirrored;
        const double h0_needed = (value - twilight) * (1 / highest_clearness);
        too_high.here += h0_needed > h0;
        too_high.mirrored += h0_needed > day->sun.mirrored;
        if (h0 < low_sun)
            continue;
        binned++;
        summary->clearness[bin_of(value / h0)] += (uint32_t)weight;
        if (day->sunshine_ratio > sunny_above) {
            sunny++;
            sunny_sum += value;
            sunny_h0 += h0;
            sunny_sunshine += h0 * day->sunshine_ratio;
        }
    }
    summary->count += weight * rows;
    summary->binned += weight * binned;
    summary->too_high.here += weight * too_high.here;
    summary->too_high.mirrored += weight * too_high.mirrored;
    summary->extraterrestrial += weight * here;
    summary->mirrored += weight * mirrored;
    summary->sunny += weight * sunny;
    summary->sunny_sum += weight * sunny_sum;
    summary->sunny_expected += weight * (USUAL_INTERCEPT * sunny_h0 + USUAL_SLOPE * sunny_sunshine);
}

static void add_long_sunshine(SunshineSummary *summary, const Day *day, int weight) {
    summary->too_high.here += weight;
    if (day_is_dark(day))
        return;
    const double excess = log(day->values[SUNSHINE] / day->sun.daylength);
    summary->excessive += weight;
    summary->log_sum += weight * excess;
    summary->log_squares += weight * excess * excess;
}

static void add_sunshine(SunshineSummary *summary, Sample sample) {
    const double largest_fraction = 1.1; // a recorder may run a little longer than the day
    int64_t rows = 0, small = 0, too_long_mirrored = 0;
    double hours = 0;
    for (size_t i = 0; i < sample.count; i += (size_t)sample.stride) {
        const Day *day = &sample.first[i];
        const double value = day->values[SUNSHINE], daylength = day->sun.daylength;
        if (!(value > 0 && daylength >= 0))
            continue;
        rows++;
        hours += daylength;
        small += value <= largest_fraction;
        // The day across the equator is as long as the night here.
        too_long_mirrored += value + daylength > 24 + SUNSHINE_SLACK;
        if (!(day->valid & ONLY(SUNSHINE)))
            add_long_sunshine(summary, day, sample.stride);
    }
    summary->count += sample.stride * rows;
    summary->small += sample.stride * small;
    summary->daylength += sample.stride * hours;
    summary->too_high.mirrored += sample.stride * too_long_mirrored;
}

// K or s, even of an impossible value.
static double share_of_sun(const Day *day, Variable variable) {
    const double limit = variable == RADIATION ? day->sun.extraterrestrial : day->sun.daylength;
    return day->values[variable] > 0 && day->sun.extraterrestrial > low_sun
               ? day->values[variable] / limit
               : NO_NUMBER;
}

static double month_length(const Day *day) {
    return calendar_month_length(day->period.year, day->period.month);
}

static void add_month_lengths(MonthLengths *lengths, Variable variable, const Day *days,
                              size_t count) {
    for (size_t i = 1; i < count; i++) {
        const Day *day = &days[i], *before = &days[i - 1];
        const double y = log(share_of_sun(day, variable) / share_of_sun(before, variable));
        if (!isfinite(y) || day->period.month != before->period.month % 12 + 1)
            continue;
        const double x = log(month_length(day) / month_length(before));
        lengths->pairs++;
        lengths->xx += x * x;
        lengths->xy += x * y;
        lengths->yy += y * y;
    }
}

// The hottest that a day gets anywhere, in °C: a line against its H0, up to a ceiling.
typedef struct {
    double in_the_dark, per_mj, ceiling;
} HeatLimit;

// The lines lie 5 to 10 °C above the warmest month of 246 real stations, Death Valley among them.
static HeatLimit heat_limit_of(Variable variable) {
    switch (variable) {
    case TMAX:
        return (HeatLimit){.in_the_dark = 17, .per_mj = 1.05, .ceiling = 52};
    case TMEAN:
        return (HeatLimit){.in_the_dark = 14, .per_mj = 0.95, .ceiling = 44};
    case TMIN:
        return (HeatLimit){.in_the_dark = 12, .per_mj = 0.85, .ceiling = 38};
    default: // the dew point, which is seldom above tmin
        return (HeatLimit){.in_the_dark = 12, .per_mj = 0.85, .ceiling = 33};
    }
}

static void add_temperature(VariableSummary *total, Variable variable, const Day *days,
                            size_t count) {
    // By month: minus the cosine of the year from 25 January, which is when the north is coldest.
    static const double warmth[] = {-0.98, -0.94, -0.66, -0.19, 0.32,  0.75,
                                    0.98,  0.94,  0.65,  0.18,  -0.34, -0.76};
    const HeatLimit limit = heat_limit_of(variable);
    const double low = variable_info(variable)->low, high = variable_info(variable)->high;
    VariableSummary sums = *total;
    for (const Day *day = days; day < days + count; day++) {
        const double value = day->values[variable];
        if (!(value > low && value < least_missing_code && day_is_placed(day)))
            continue;
        const double season = copysign(1, day->latitude) * warmth[day->period.month - 1];
        sums.count++;
        sums.sum += value;
        sums.squares += value * value;
        sums.season += season;
        sums.season_squares += season * season;
        sums.season_products += season * value;
        const bool hot = value > limit.ceiling;
        const double h0_needed = (value - limit.in_the_dark) * (1 / limit.per_mj);
        sums.hot += hot;
        sums.excessive += value > high;
        sums.too_high.here += hot | (h0_needed > day->sun.extraterrestrial);
        sums.too_high.mirrored += hot | (h0_needed > day->sun.mirrored);
    }
    *total = sums;
}

static void add_other(VariableSummary *total, Variable variable, const Day *days, size_t count) {
    const double below_any_gauge = 0.095; // no gauge reads less than 0.1 mm
    const double largest_fraction = 1.05; // a wet humidity sensor reads up to 105%
    const double small = variable == PRECIPITATION ? below_any_gauge : largest_fraction;
    const double high = variable_info(variable)->high;
    VariableSummary sums = *total;
    for (const Day *day = days; day < days + count; day++) {
        const double value = day->values[variable];
        if (!(value > 0 && day_is_placed(day)))
            continue;
        sums.count++;
        sums.small += value <= small;
        sums.excessive += value > high && value < least_missing_code;
        sums.sum += value <= high && value < least_missing_code ? value : 0;
    }
    *total = sums;
}

static void add_elevation(RecordSummary *summary, const Day *days, size_t count) {
    for (size_t i = 0; i < count && !summary->has_elevation; i++) {
        if (days[i].valid & ONLY(ELEVATION)) {
            summary->has_elevation = true;
            summary->elevation = days[i].values[ELEVATION];
        }
    }
}

// The first batches are counted in full. After those, a sample tells as much: every fourth row for
// the radiation and the sunshine, and every sixteenth batch for the lags. That keeps solar_fit
// hardly slower than a scan of its rows.
enum { FULL_BATCHES = 4, ROW_STRIDE = 4, LAG_STRIDE = 16 };

static Sample sample_of(size_t batch, bool monthly, const Day *days, size_t count) {
    if (batch < FULL_BATCHES || monthly || count < ROW_STRIDE)
        return (Sample){.first = days, .count = count, .stride = 1};
    const size_t skipped = batch % ROW_STRIDE;
    return (Sample){.first = days + skipped, .count = count - skipped, .stride = ROW_STRIDE};
}

void summary_add(RecordSummary *summary, const Day *days, size_t count) {
    timing_add(&summary->timing, days, count);
    const bool monthly = timing_is_monthly(&summary->timing);
    const size_t batch = summary->batches++;
    const Sample sample = sample_of(batch, monthly, days, count);
    Variables given = 0;
    for (size_t i = 0; i < count; i++)
        given |= days[i].given;
    if (given & ONLY(RADIATION))
        add_radiation(&summary->radiation, sample, monthly);
    if (given & ONLY(SUNSHINE))
        add_sunshine(&summary->sunshine, sample);
    if (monthly && given & ONLY(RADIATION))
        add_month_lengths(&summary->radiation.lengths, RADIATION, days, count);
    if (monthly && given & ONLY(SUNSHINE))
        add_month_lengths(&summary->sunshine.lengths, SUNSHINE, days, count);
    if (given & ONLY(ELEVATION))
        add_elevation(summary, days, count);
    for (Variables left = given & ~(ONLY(RADIATION) | ONLY(SUNSHINE) | ONLY(ELEVATION)); left;) {
        const Variable variable = take_variable(&left);
        if (variable_info(variable)->quantity == QUANTITY_TEMPERATURE)
            add_temperature(&summary->of[variable], variable, days, count);
        else
            add_other(&summary->of[variable], variable, days, count);
    }
    if (batch < FULL_BATCHES || batch % LAG_STRIDE == 0)
        lags_add(&summary->lags, days, count, given);
}
