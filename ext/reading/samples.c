// Keeps a fair sample of each variable, in constant memory.
#include "reading/samples.h"

#include "files/missing_codes.h"
#include "sun/evaporation.h"

enum { MONTHS_OF_ALL_SEASONS = 10 }; // with these, neither summer nor winter can be absent

// Decimal text is not exact in binary, so a number counts as whole within this distance.
static const double rounding_error = 1e-6;

static bool is_whole(double value) {
    return fabs(value - round(value)) < rounding_error;
}

// This is Knuth's linear congruential generator, whose low bits are poor.
static uint64_t next_random(Samples *samples) {
    samples->random = samples->random * UINT64_C(6364136223846793005) + 1;
    return samples->random >> 24;
}

int samples_offer(Samples *samples, Variable variable, double value) {
    ValueSample *sample = &samples->of[variable];
    // Codes for a missing value that nobody has declared must not choose the unit.
    if (isnan(value) || missing_code_is_likely(value))
        return NOT_SAMPLED;
    if (sample->decimals == 0 && !is_whole(value))
        sample->decimals = 1;
    if (sample->decimals == 1 && !is_whole(10 * value))
        sample->decimals = 2;
    // By Vitter's reservoir, every value is as likely to be kept.
    const uint64_t random = next_random(samples);
    sample->seen++;
    const uint64_t at = sample->count < SAMPLE_SIZE ? sample->count++ : random % sample->seen;
    if (at >= SAMPLE_SIZE)
        return NOT_SAMPLED;
    sample->values[at].key = value;
    sample->shares[at].key = 0;
    return (int)at;
}

static double humidity_error(double temperature, double dew_point, double humidity) {
    const double implied = 100 * saturation_pressure(dew_point) / saturation_pressure(temperature);
    return isfinite(implied - humidity) ? fabs(implied - humidity) : 0;
}

static double from_fahrenheit(double degrees) {
    return (degrees - 32) / 1.8;
}

void samples_check_dew_point(Samples *samples, double temperature, double dew_point,
                             double humidity) {
    samples->humidity_error_in_celsius += humidity_error(temperature, dew_point, humidity);
    samples->humidity_error_in_fahrenheit +=
        humidity_error(from_fahrenheit(temperature), from_fahrenheit(dew_point), humidity);
}

bool samples_have_all_seasons(const Samples *samples) {
    return __builtin_popcount(samples->months) >= MONTHS_OF_ALL_SEASONS;
}

void samples_sort(Samples *samples) {
    for (ValueSample *sample = samples->of; sample < samples->of + VARIABLE_COUNT; sample++) {
        sort_keyed(sample->values, sample->count);
        sort_keyed(sample->shares, sample->count);
    }
}

static size_t place_of(const ValueSample *sample, double part) {
    return (size_t)round(part * (double)(sample->count - 1));
}

double sample_quantile(const ValueSample *sample, double part) {
    return sample->values[place_of(sample, part)].key;
}

double sample_share_quantile(const ValueSample *sample, double part) {
    return sample->shares[place_of(sample, part)].key;
}
