// NOAA's files come in three systems of units, and do not say which. Its "standard" units have
// whole degrees Fahrenheit and hundredths of an inch, its "metric" ones a decimal in both, and its
// archive's tenths no decimals at all.
#include "reading/publishers/noaa.h"

enum { STANDARD, METRIC, TENTHS }; // in the order of the units in its row

// Nowhere is one day in ten hotter than 55 °C. Beside rain in inches, 45 is suspicious enough.
static const double hot_days = 0.9, hottest_celsius = 55, hottest_beside_inches = 45;
// These are about the records of the United States.
static const double record_high_fahrenheit = 135, record_low_fahrenheit = -85;
// A day with more rain than this is far likelier to be in millimetres than in inches.
static const double wettest_inches = 8;

typedef struct {
    bool has_values, has_decimals, rules_out_celsius, rules_out_fahrenheit;
} Temperatures;

static Temperatures judge_temperatures(const Samples *samples) {
    const bool has_inches = samples->of[PRECIPITATION].decimals == 2;
    const double hottest = has_inches ? hottest_beside_inches : hottest_celsius;
    Temperatures found = {0};
    for (Variable variable = TMAX; variable <= TMEAN; variable++) {
        const ValueSample *sample = &samples->of[variable];
        if (sample->count == 0)
            continue;
        found.has_values = true;
        found.has_decimals |= sample->decimals > 0;
        found.rules_out_celsius |= sample_quantile(sample, hot_days) > hottest;
        found.rules_out_fahrenheit |= sample_peak(sample) > record_high_fahrenheit ||
                                      sample_lowest(sample) < record_low_fahrenheit;
    }
    return found;
}

// Only the archive's files have the date straight after the station, and then the position.
static bool has_order_of_archive(const Heading *headings, bool has_latitude) {
    return has_latitude && span_matches(span_of(headings[1].name), "date");
}

int noaa_choose_unit_system(const Samples *samples, const Heading *headings, bool has_latitude) {
    const ValueSample *rain = &samples->of[PRECIPITATION];
    const double wettest = rain->count > 0 ? sample_highest(rain) : 0;
    const Temperatures temperatures = judge_temperatures(samples);
    // A month's means have decimals in either system, and some observers read whole degrees
    // Celsius.
    const bool has_millimetres =
        rain->decimals == 1 && (!temperatures.has_values || wettest > wettest_inches);
    if (!temperatures.rules_out_celsius && (temperatures.has_decimals || has_millimetres))
        return METRIC;
    if (temperatures.has_decimals)
        return STANDARD;
    const bool rain_suggests_tenths =
        rain->decimals == 0 && (wettest > 0 || has_order_of_archive(headings, has_latitude));
    return temperatures.rules_out_fahrenheit || rain_suggests_tenths ? TENTHS : STANDARD;
}
