// The ranges in which the peak of a variable's sample can lie, in its standard unit. They are wide
// enough for any inhabited place, and narrow enough to tell the usual units apart.
#include "reading/scan/possible_units.h"

typedef struct {
    double low, high;
} Range;

static const double days_per_month = 30.4;

// Radiation, in MJ/m² per day. No day on the ground has more than 46, and no month's mean
// passes 38. Some day of any year passes 15, and some month 11. A few dull days prove less, so the
// standard unit then gets the benefit of the doubt.
static const double most_radiation = 46;
static const Range radiation_of_year = {15, 46}, monthly_radiation_of_year = {11, 38};
static const double least_radiation_in_other_unit = 4;
enum { MANY_DAYS = 28, MANY_MONTHS = 10 };
// As shares of H0. The brightest days of any month let through about a third of it or more.
static const double most_clearness = 0.95, least_clearness = 0.3;
static const double least_clearness_in_other_unit = 0.15;
// A logger's readings, in W/m². One in W/m² itself may be of a single dark day.
static const double megajoules_per_watt = 0.0864; // over a day
static const Range irradiance = {300, 1500};
static const double least_irradiance_in_watts = 30;

// Sunshine, in hours. Values that stay under 1 may be fractions of the day's length, and tenths of
// hours that stay under 100 may as well be per cent.
static const Range sunshine_in_hours = {1.05, 24.5}, sunshine_in_other_unit = {3, 24.5};
static const Range sunshine_in_tenths = {10.1, 24};
enum { FEW_SUNSHINE_VALUES = 10 }; // so few may all be of overcast days

// Temperatures, in °C. Whole numbers are tenths only if they are too high even for °F.
static const Range temperature = {-70, 52}, dew_point = {-70, 36};
static const double coldest = -85, highest_peak_in_fahrenheit = 126;
// A unit is ruled out if its humidity is this many times further off than the other's, and by a
// sum of percentage points that rounding cannot explain.
static const double humidity_error_ratio = 3, humidity_error_margin = 20;

static const Range humidity = {2, HIGHEST_HUMIDITY_READING}; // %; below 2 it is a fraction
static const Range wind = {0.3, 20};                         // m/s

// Cloud, in oktas. Values that stay under 10% are oktas or tenths, and those under 1 are fractions.
// A long daily record in tenths has overcast days, which oktas could not give.
static const double least_cloud = 1.01, least_cloud_in_percent = 0.81, least_overcast = 6.5;
static const double full_cloud = 8, most_cloud = 8.01, hidden_sky = 9;
enum { LONG_CLOUD_RECORD = 100 };

static const double most_inches = 15; // of rain in a row

// One variable's sample, as it would be in one unit.
typedef struct {
    const Samples *samples;
    const ValueSample *sample;
    const Unit *unit;
    RowKind row_kind;
    double scale;     // takes a value to the standard unit, and an amount to one per day
    double peak;      // as it is written
    double converted; // the peak in the standard unit
} Trial;

static bool within(double value, Range range) {
    return value >= range.low && value <= range.high;
}

static bool allows_radiation(const Trial *trial) {
    const ValueSample *sample = trial->sample;
    const bool is_standard = trial->scale == 1, is_monthly = trial->row_kind == ROWS_ARE_MONTHS;
    const bool is_long = sample->count >= (is_monthly ? MANY_MONTHS : MANY_DAYS);
    if (trial->row_kind == ROWS_ARE_READINGS) {
        Range watts = irradiance;
        if (trial->scale == megajoules_per_watt)
            watts.low = least_irradiance_in_watts;
        return within(trial->converted / megajoules_per_watt, watts);
    }
    const bool knows_h0 = sample_share_quantile(sample, 0.5) > 0; // on most days
    if (knows_h0) {
        Range clearness = {.low = least_clearness, .high = most_clearness};
        if (!is_long && !is_monthly)
            clearness.low = is_standard ? 0 : least_clearness_in_other_unit;
        return within(sample_share_quantile(sample, SAMPLE_PEAK) * trial->scale, clearness);
    }
    if (is_long && samples_have_all_seasons(trial->samples))
        return within(trial->converted, is_monthly ? monthly_radiation_of_year : radiation_of_year);
    const double least = is_standard ? 0 : least_radiation_in_other_unit;
    return within(trial->converted, (Range){.low = least, .high = most_radiation});
}

static bool allows_sunshine(const Trial *trial) {
    if (unit_is(trial->unit, "0.1 h"))
        return trial->sample->decimals == 0 && within(trial->converted, sunshine_in_tenths);
    if (trial->scale != 1)
        return within(trial->converted, sunshine_in_other_unit);
    Range hours = sunshine_in_hours;
    if (trial->sample->count < FEW_SUNSHINE_VALUES)
        hours.low = 0;
    return within(trial->converted, hours);
}

// A reading's humidity follows from its temperature and dew point, in the right unit only.
static bool humidity_rules_out(const Trial *trial) {
    const double in_celsius = trial->samples->humidity_error_in_celsius;
    const double in_fahrenheit = trial->samples->humidity_error_in_fahrenheit;
    if (trial->row_kind != ROWS_ARE_READINGS)
        return false;
    if (unit_is(trial->unit, "°F"))
        return in_fahrenheit > humidity_error_ratio * in_celsius + humidity_error_margin;
    if (unit_is(trial->unit, "°C") || unit_is(trial->unit, "0.01 °C"))
        return in_celsius > humidity_error_ratio * in_fahrenheit + humidity_error_margin;
    return false;
}

static bool allows_temperature(const Trial *trial, Range range) {
    const double trough = unit_convert(trial->unit, sample_quantile(trial->sample, SAMPLE_TROUGH));
    if (humidity_rules_out(trial) || !within(trial->converted, range) || trough < coldest)
        return false;
    const bool is_tenths = unit_is(trial->unit, "0.1 °C") || unit_is(trial->unit, "0.1 K");
    return !is_tenths || (trial->sample->decimals == 0 && trial->peak > highest_peak_in_fahrenheit);
}

static bool allows_cloud(const Trial *trial) {
    Range oktas = {.low = least_cloud, .high = most_cloud};
    const bool is_long_and_daily =
        trial->sample->count >= LONG_CLOUD_RECORD && trial->row_kind != ROWS_ARE_MONTHS;
    if (unit_is(trial->unit, "%"))
        oktas.low = least_cloud_in_percent;
    else if (unit_is(trial->unit, "tenths") && is_long_and_daily)
        oktas.low = least_overcast;
    else if (unit_is(trial->unit, "oktas"))
        oktas.high = trial->sample->decimals == 0 ? hidden_sky : full_cloud;
    return within(trial->converted, oktas);
}

// Inches are read to a hundredth.
static bool allows_rain(const Trial *trial) {
    return !trial->unit->is_american ||
           (trial->sample->decimals == 2 && trial->peak <= most_inches);
}

static double seconds_of_row(const Schema *schema, const Unit *unit) {
    if (schema->row_kind == ROWS_ARE_READINGS)
        return schema->step;
    return unit->per == PER_MONTH ? days_per_month * SECONDS_PER_DAY : SECONDS_PER_DAY;
}

bool unit_is_possible(const Samples *samples, const Schema *schema, Variable variable,
                      const Unit *unit) {
    Trial trial = {.samples = samples,
                   .sample = &samples->of[variable],
                   .unit = unit,
                   .row_kind = schema->row_kind,
                   .scale = unit->times / unit->over,
                   .peak = sample_peak(&samples->of[variable])};
    if (role_is_summed((Role)variable))
        trial.scale *= unit_to_daily(unit, seconds_of_row(schema, unit));
    trial.converted = (trial.peak - unit->zero) * trial.scale;
    switch (role_quantity((Role)variable)) {
    case QUANTITY_ENERGY:
        return allows_radiation(&trial);
    case QUANTITY_DURATION:
        return allows_sunshine(&trial);
    case QUANTITY_TEMPERATURE:
        return allows_temperature(&trial, variable == DEWPOINT ? dew_point : temperature);
    case QUANTITY_HUMIDITY:
        return within(trial.converted, humidity);
    case QUANTITY_CLOUD:
        return allows_cloud(&trial);
    case QUANTITY_DEPTH:
        return allows_rain(&trial);
    case QUANTITY_SPEED:
        return within(trial.converted, wind);
    default:
        return true;
    }
}

bool exceeds_any_day(Variable variable, double value) {
    return value > (variable == SUNSHINE ? HOURS_PER_DAY : most_radiation);
}
