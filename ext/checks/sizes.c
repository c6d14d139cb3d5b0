// Measures the sunshine and the radiation against the sun. The limits were set by judgement (see
// checks.c).
#include "checks/sizes.h"

#include "checks/share.h"
#include "checks/signs.h"
#include "sun/evaporation.h"

// A fine day's sunshine is about 10 times the day's length in tenths of an hour, 60 times in
// minutes and 3,600 times in seconds. These excesses part those units.
static const double least_excess_of_minutes = 20, least_excess_of_seconds = 400;

// An hour or less, on nearly every one of a dozen days that have any sunshine, happens only in the
// short days of the far north's winter. A dull month's mean may be as little in longer days.
static bool is_fraction(const SunshineSummary *sunshine, bool monthly) {
    const int64_t fewest_rows = monthly ? 4 : 12;
    const double shortest_day = monthly ? 8 : 5; // hours
    const double nearly_all = 0.95;
    return sunshine->small >= fewest_rows &&
           share_of(sunshine->small, sunshine->count) >= nearly_all &&
           sunshine->daylength >= shortest_day * (double)sunshine->count;
}

// Sound radiation tells how sunny the place is, and so how many times too large the sunshine is.
static SunshineUnit monthly_unit_by_radiation(const SunshineSummary *sunshine, const Sizes *sizes) {
    const double dullest_ratio = 0.12; // of a month's sunshine to its day length
    const double between_10_and_30 = 17, between_30_and_60 = 45;
    const double expected_ratio =
        fmax(dullest_ratio, (sizes->median_clearness - USUAL_INTERCEPT) / USUAL_SLOPE);
    const double too_large = exp(sunshine->log_sum / (double)sunshine->excessive) / expected_ratio;
    if (too_large < between_10_and_30)
        return SUNSHINE_IN_TENTHS;
    if (too_large < between_30_and_60 || sizes->sunshine_excess < least_excess_of_minutes)
        return SUNSHINE_IN_MONTHLY_TOTALS;
    return SUNSHINE_IN_MINUTES;
}

// Tenths cannot be more than 10 times the day's length, and no real month comes near that, least of
// all in winter. A dip in February lowers the limit, as it speaks for totals.
static double most_excess_of_monthly_tenths(const SunshineSummary *sunshine) {
    const double with_summers = 8.5, in_winter = 6, log_odds_per_unit = 3;
    const double least_day_with_summers = 11; // hours, on average
    const bool has_summers = sunshine->daylength > least_day_with_summers * (double)sunshine->count;
    return (has_summers ? with_summers : in_winter) -
           log_odds_of_totals(&sunshine->lengths) / log_odds_per_unit;
}

// A month's total is 30 times its mean, which lies between tenths and minutes.
static SunshineUnit monthly_unit(const SunshineSummary *sunshine, const Sizes *sizes) {
    const double least_sound = 0.2, most_sound = 0.85;       // the median K of sound radiation
    const double least_of_totals = 1.5, most_of_totals = 26; // and of totals in kWh/m² or MJ/m²
    const double most_excess_of_totals = 29.5;               // which takes a month without a cloud
    const double clearness = sizes->median_clearness;
    if (clearness > least_sound && clearness < most_sound)
        return monthly_unit_by_radiation(sunshine, sizes);
    if (sizes->sunshine_excess > most_excess_of_totals)
        return SUNSHINE_IN_MINUTES;
    const bool radiation_is_totals = clearness > least_of_totals && clearness < most_of_totals;
    if (radiation_is_totals || sizes->sunshine_excess > most_excess_of_monthly_tenths(sunshine))
        return SUNSHINE_IN_MONTHLY_TOTALS;
    return SUNSHINE_IN_TENTHS;
}

// A fine day is taken to lie one standard deviation above the mean, in logarithms.
static double sunshine_excess(const SunshineSummary *sunshine) {
    const double rows = (double)sunshine->excessive, mean = quotient(sunshine->log_sum, rows);
    return exp(mean + sqrt(fmax(0, quotient(sunshine->log_squares, rows) - mean * mean)));
}

static SunshineUnit sunshine_unit(const SunshineSummary *sunshine, const Sizes *sizes) {
    // The share of the values that may outlast the day by mistake. In tenths or minutes, most do.
    const double most_stray = 1.0 / 3;
    const double least_excess_of_totals = 2;
    const double excess = sizes->sunshine_excess;
    if (is_fraction(sunshine, sizes->monthly))
        return SUNSHINE_AS_FRACTION;
    if (share_of(sunshine->excessive, sunshine->count) <= most_stray ||
        suits_other_hemisphere(sunshine->too_high, sunshine->count))
        return SUNSHINE_IN_HOURS;
    if (sizes->monthly && excess > least_excess_of_totals && excess < least_excess_of_seconds)
        return monthly_unit(sunshine, sizes);
    if (excess < least_excess_of_minutes)
        return SUNSHINE_IN_TENTHS;
    return excess < least_excess_of_seconds ? SUNSHINE_IN_MINUTES : SUNSHINE_IN_SECONDS;
}

double clearest_days(const RecordSummary *summary, double ceiling, double fewest) {
    const double clearest_share = 0.02; // small enough to be cloudless, but not a few stray values
    const double rows = summary_rows_below(&summary->radiation, ceiling);
    const double rows_above = fmax(clearest_share * rows, fewest - 0.5);
    return summary_clearness_at(&summary->radiation, rows - rows_above) /
           clear_sky_radiation(1, summary->elevation);
}

// NAN if the sunshine is too scant, or is itself astray. `clearest` is what the clearest days get.
static double size_by_sunshine(const RadiationSummary *radiation, SunshineUnit unit,
                               double clearest) {
    enum { FEWEST_SUNNY_ROWS = 3 };
    const double least_agreement = 0.5, most_agreement = 3; // with the clearest days
    if (radiation->sunny < FEWEST_SUNNY_ROWS || unit != SUNSHINE_IN_HOURS)
        return NO_NUMBER;
    const double size = radiation->sunny_sum / radiation->sunny_expected;
    return size > clearest * least_agreement && size < clearest * most_agreement ? size : NO_NUMBER;
}

// A month is never clear throughout, and a short record may have no clear day. The sunshine then
// tells more than the clearest rows do.
static void measure_radiation(const RecordSummary *summary, Sizes *sizes) {
    const double sunniest_month = 0.82; // of the clear sky, at the median real station
    const double missing_codes = 6;     // a K of more than so many times the median is no weather
    const RadiationSummary *radiation = &summary->radiation;
    const double ceiling = missing_codes * sizes->median_clearness;
    const double clearest = isnan(ceiling) ? NO_NUMBER : clearest_days(summary, ceiling, 1);
    sizes->by_sunshine = size_by_sunshine(radiation, sizes->sunshine_unit, clearest);
    if (sizes->monthly)
        sizes->factor = isnan(sizes->by_sunshine) ? clearest / sunniest_month : sizes->by_sunshine;
    else if (radiation->binned < ROWS_SURE_OF_A_CLEAR_DAY)
        sizes->factor = fmax(clearest, sizes->by_sunshine);
    else
        sizes->factor = clearest;
    sizes->mirrored_factor = sizes->factor * radiation->extraterrestrial / radiation->mirrored;
}

Sizes sizes_of(const RecordSummary *summary) {
    const RadiationSummary *radiation = &summary->radiation;
    Sizes sizes = {.monthly = timing_is_monthly(&summary->timing),
                   .median_clearness =
                       summary_clearness_at(radiation, (double)radiation->binned / 2),
                   .sunshine_excess = sunshine_excess(&summary->sunshine)};
    sizes.sunshine_unit = sunshine_unit(&summary->sunshine, &sizes);
    measure_radiation(summary, &sizes);
    return sizes;
}
