#include "models/tallies.h"

#include "models/diagnosis.h"

// A double's exponent and first five bits number the bins, which spares a logarithm.
enum { BIN_SHIFT = 52 - 5, FIRST_BIN = (1023 + LOWEST_DOUBLING) * BINS_PER_DOUBLING };

static ALWAYS_INLINE size_t bin_of(double clearness) {
    uint64_t bits;
    memcpy(&bits, &clearness, sizeof bits);
    const uint64_t bin = (bits >> BIN_SHIFT) - FIRST_BIN;
    return __builtin_expect(bin < CLEARNESS_BINS, 1) ? (size_t)bin
           : clearness < 1                           ? 0
                                                     : CLEARNESS_BINS - 1;
}

static double bin_start(size_t bin) {
    const uint64_t bits = (uint64_t)(bin + FIRST_BIN) << BIN_SHIFT;
    double clearness;
    memcpy(&clearness, &bits, sizeof clearness);
    return clearness;
}

double tallies_rows_below(const RadiationTally *tally, double clearness) {
    const size_t last = bin_of(clearness);
    uint64_t rows = 0;
    for (size_t bin = 0; bin < last; bin++)
        rows += tally->clearness[bin];
    const double part = (clearness - bin_start(last)) / (bin_start(last + 1) - bin_start(last));
    return (double)rows + tally->clearness[last] * clamp(part, 0, 1);
}

double tallies_clearness_at(const RadiationTally *tally, double rows) {
    for (size_t bin = 0; bin < CLEARNESS_BINS && rows > 0; bin++) {
        if (rows <= tally->clearness[bin])
            return bin_start(bin) +
                   (bin_start(bin + 1) - bin_start(bin)) * rows / tally->clearness[bin];
        rows -= tally->clearness[bin];
    }
    return NO_NUMBER;
}

// Every `stride`th row of a batch stands for as many.
typedef struct {
    const Day *first;
    size_t count;
    int stride;
} Sample;

// Here and below, sums are local so that they can stay in registers, and the day of an unplaced
// row has a NAN sun, which fails every comparison.
static void add_radiation(RadiationTally *tally, Sample sample, bool monthly) {
    const double clearest = 0.85, twilight = 0.5; // hardly a day anywhere is brighter
    const double low_sun = 3;                     // H0 below which K means little
    const double sunny_above = monthly ? 0 : 0.5;
    const int weight = sample.stride;
    TooHigh too_high = {0, 0};
    int64_t rows = 0, binned = 0, sunny = 0;
    double here = 0, mirrored = 0, sunny_sum = 0, sunny_h0 = 0, sunny_sunshine = 0;
    for (size_t i = 0; i < sample.count; i += (size_t)sample.stride) {
        const Day *day = &sample.first[i];
        const double value = day->values[RADIATION], h0 = day->sun.extraterrestrial;
        if (!(value > 0 && h0 >= 0)) {
            tally->negative += value < 0 ? weight : 0;
            continue;
        }
        rows++;
        here += h0;
        mirrored += day->sun.mirrored;
        const double needed = (value - twilight) * (1 / clearest);
        too_high.here += needed > h0;
        too_high.mirrored += needed > day->sun.mirrored;
        if (h0 < low_sun)
            continue;
        binned++;
        tally->clearness[bin_of(value / h0)] += (uint32_t)weight;
        if (day->sunshine_ratio > sunny_above) {
            sunny++;
            sunny_sum += value;
            sunny_h0 += h0;
            sunny_sunshine += h0 * day->sunshine_ratio;
        }
    }
    tally->count += weight * rows;
    tally->binned += weight * binned;
    tally->too_high.here += weight * too_high.here;
    tally->too_high.mirrored += weight * too_high.mirrored;
    tally->extraterrestrial += weight * here;
    tally->mirrored += weight * mirrored;
    tally->sunny += weight * sunny;
    tally->sunny_sum += weight * sunny_sum;
    tally->sunny_expected += weight * (USUAL_INTERCEPT * sunny_h0 + USUAL_SLOPE * sunny_sunshine);
}

static void add_long_sunshine(SunshineTally *tally, const Day *day, int weight) {
    tally->too_high.here += weight;
    if (day_is_dark(day))
        return;
    const double excess = log(day->values[SUNSHINE] / day->sun.daylength);
    tally->excessive += weight;
    tally->log_sum += weight * excess;
    tally->log_squares += weight * excess * excess;
}

static void add_sunshine(SunshineTally *tally, Sample sample) {
    int64_t rows = 0, small = 0, too_long_mirrored = 0;
    double hours = 0;
    for (size_t i = 0; i < sample.count; i += (size_t)sample.stride) {
        const Day *day = &sample.first[i];
        const double value = day->values[SUNSHINE], daylength = day->sun.daylength;
        if (!(value > 0 && daylength >= 0))
            continue;
        rows++;
        hours += daylength;
        small += value <= 1.1;
        too_long_mirrored += value + daylength > 24 + SUNSHINE_SLACK;
        if (!(day->valid & ONLY(SUNSHINE)))
            add_long_sunshine(tally, day, sample.stride);
    }
    tally->count += sample.stride * rows;
    tally->small += sample.stride * small;
    tally->daylength += sample.stride * hours;
    tally->too_high.mirrored += sample.stride * too_long_mirrored;
}

static double share_of_sun(const Day *day, Variable variable) {
    const double limit = variable == RADIATION ? day->sun.extraterrestrial : day->sun.daylength;
    return day->values[variable] > 0 && day->sun.extraterrestrial > 3
               ? day->values[variable] / limit
               : NO_NUMBER;
}

static double month_length(const Day *day) {
    return calendar_month_length(day->period.year, day->period.month);
}

static void add_month_lengths(MonthLengths *lengths, Variable variable, const Day *days,
                              size_t count) {
    for (const Day *day = days + 1; day < days + count; day++) {
        const double y = log(share_of_sun(day, variable) / share_of_sun(day - 1, variable));
        if (!isfinite(y) || day->period.month != day[-1].period.month % 12 + 1)
            continue;
        const double x = log(month_length(day) / month_length(day - 1));
        *lengths = (MonthLengths){lengths->pairs + 1, lengths->xx + x * x, lengths->xy + x * y,
                                  lengths->yy + y * y};
    }
}

static const double missing_codes = 999; // and beyond

// The hottest days anywhere, for a given H0. The lines lie 5 to 10 °C above the warmest month of
// 246 real stations, Death Valley among them.
static void add_temperature(Tally *total, Variable variable, const Day *days, size_t count) {
    // -cos of the year from 25 January, which is when the north is coldest.
    static const double warmth[] = {-0.98, -0.94, -0.66, -0.19, 0.32,  0.75,
                                    0.98,  0.94,  0.65,  0.18,  -0.34, -0.76};
    const double in_the_dark = variable == TMAX ? 17 : variable == TMEAN ? 14 : 12;
    const double per_mj = variable == TMAX ? 1.05 : variable == TMEAN ? 0.95 : 0.85;
    const double hottest = variable == TMAX    ? 52
                           : variable == TMEAN ? 44
                           : variable == TMIN  ? 38
                                               : 33;
    Tally tally = *total;
    for (const Day *day = days; day < days + count; day++) {
        const double value = day->values[variable];
        if (!(value > -90 && value < missing_codes && day_is_placed(day)))
            continue;
        const double season = copysign(1, day->latitude) * warmth[day->period.month - 1];
        tally.count++;
        tally.sum += value;
        tally.squares += value * value;
        tally.season += season;
        tally.season_squares += season * season;
        tally.season_products += season * value;
        const bool hot = value > hottest;
        const double needed = (value - in_the_dark) * (1 / per_mj);
        tally.hot += hot;
        tally.excessive += value > variable_info(variable)->high;
        tally.too_high.here += hot | (needed > day->sun.extraterrestrial);
        tally.too_high.mirrored += hot | (needed > day->sun.mirrored);
    }
    *total = tally;
}

static void add_other(Tally *total, Variable variable, const Day *days, size_t count) {
    const double small = variable == PRECIPITATION ? 0.095 : 1.05; // no gauge reads below 0.1 mm
    const double high = variable_info(variable)->high;
    Tally tally = *total;
    for (const Day *day = days; day < days + count; day++) {
        const double value = day->values[variable];
        if (!(value > 0 && day_is_placed(day)))
            continue;
        tally.count++;
        tally.small += value <= small;
        tally.excessive += value > high && value < missing_codes;
        tally.sum += value <= high && value < missing_codes ? value : 0;
    }
    *total = tally;
}

// The first batches are counted in full. After that a quarter of a long record tells as much, and
// a fit is then hardly slower than its scan.
void tallies_add(Tallies *tallies, const Day *days, size_t count) {
    enum { FULL_BATCHES = 4, STRIDE = 4, SHIFT_STRIDE = 16 };
    timing_add(&tallies->timing, days, count);
    const bool monthly = timing_is_monthly(&tallies->timing);
    const size_t batch = tallies->batches++, skipped = batch % STRIDE;
    const Sample sample = batch < FULL_BATCHES || monthly || count < STRIDE
                              ? (Sample){days, count, 1}
                              : (Sample){days + skipped, count - skipped, STRIDE};
    Variables given = 0;
    for (size_t i = 0; i < count; i++)
        given |= days[i].given;
    if (given & ONLY(RADIATION))
        add_radiation(&tallies->radiation, sample, monthly);
    if (given & ONLY(SUNSHINE))
        add_sunshine(&tallies->sunshine, sample);
    if (monthly && given & ONLY(RADIATION))
        add_month_lengths(&tallies->radiation.lengths, RADIATION, days, count);
    if (monthly && given & ONLY(SUNSHINE))
        add_month_lengths(&tallies->sunshine.lengths, SUNSHINE, days, count);
    for (size_t i = 0; given & ONLY(ELEVATION) && i < count && !tallies->has_elevation; i++) {
        tallies->has_elevation = days[i].valid & ONLY(ELEVATION);
        tallies->elevation = tallies->has_elevation ? days[i].values[ELEVATION] : 0;
    }
    for (Variables left = given & ~(ONLY(RADIATION) | ONLY(SUNSHINE) | ONLY(ELEVATION)); left;) {
        const Variable variable = take_variable(&left);
        if (variable_info(variable)->quantity == QUANTITY_TEMPERATURE)
            add_temperature(&tallies->of[variable], variable, days, count);
        else
            add_other(&tallies->of[variable], variable, days, count);
    }
    if (batch < FULL_BATCHES || batch % SHIFT_STRIDE == 0)
        shifts_add(&tallies->shifts, days, count, given);
}
