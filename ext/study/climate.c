// Learns a station's climate, and estimates a day from it. The figures for a station of which
// little is known are round ones, set by judgement.
#include "study/climate.h"

static const double usual_clearness = 0.5; // of the world

// Standard deviations of K.
static const double between_days = 0.17, between_months = 0.05; // about a station's usual
static const double between_stations = 0.09;                    // of a season's mean
static const double between_seasons = 0.08;                     // at one station

// What a row says of the climate. Its K is NAN if it says nothing.
static KEstimate known_of(const Series *series, const PendingRow *rows, size_t i) {
    const Day *day = series_day(series, i);
    const Estimate *row = &series->rows[i];
    const double h0 = day->sun.extraterrestrial;
    if (!(h0 > 0))
        return (KEstimate){.clearness = NO_NUMBER};
    if (row->source == SOURCE_MEASURED)
        return (KEstimate){.clearness = day->clearness}; // which is NAN if it is distrusted
    if (rows[i].k.pattern)
        return rows[i].k;
    return (KEstimate){.clearness = row->radiation / h0,
                       .noise = row->error / h0,
                       .lasting_error = row->lasting_error / h0};
}

// What the neighbours say of those very days is taken out, so that a short record's own weather
// does not pass for its climate. Returns the number of rows that it learned from.
static size_t add_rows(Climate *climate, const Series *series, PendingRow *rows) {
    double shares[PATTERN_COUNT] = {1}; // a measurement shows the whole of the sky's departure
    for (Pattern pattern = WORLD_LEAST_PATTERN; pattern < PATTERN_COUNT; pattern++)
        shares[pattern] = explained_share(pattern);
    size_t count = 0;
    for (size_t i = 0; i < series_count(series); i++) {
        const Day *day = series_day(series, i);
        rows[i].sky = day_is_placed(day) ? neighbours_track(series->neighbours, TRACK_SKY, day)
                                         : NOTHING_BORROWED;
        const KEstimate known = known_of(series, rows, i);
        if (isnan(known.clearness))
            continue;
        seasonal_add(&climate->usual, day,
                     known.clearness - shares[known.pattern] * rows[i].sky.value);
        climate->lasting_error += known.lasting_error;
        climate->days += day->period.days;
        count++;
    }
    return count;
}

// Estimates scatter less than real days do, so their noise is added back.
static void learn_variances(Climate *climate, const Series *series, const PendingRow *rows) {
    for (size_t i = 0; i < series_count(series); i++) {
        const Day *day = series_day(series, i);
        const KEstimate known = known_of(series, rows, i);
        if (isnan(known.clearness))
            continue;
        const double departure = known.clearness - seasonal_mean(&climate->usual, day);
        seasonal_add(&climate->variances[step_of(day)], day,
                     square(departure) + square(known.noise));
    }
    (void)seasonal_finish(&climate->variances[STEP_DAY], square(between_days));
    (void)seasonal_finish(&climate->variances[STEP_MONTH], square(between_months));
}

static bool has_valid_value(const StationRecord *record) {
    for (size_t i = 0; i < record->count; i++)
        if (record->days[i].valid & ~ONLY(ELEVATION))
            return true;
    return false;
}

void climate_learn(Climate *climate, const Series *series, PendingRow *rows, bool for_estimates) {
    const double fewest_days = 30; // the weather of fewer is no climate
    const size_t count = add_rows(climate, series, rows);
    if (count == 0 && !has_valid_value(&series->study->record))
        return;
    const bool leans_on_world = for_estimates && climate->days < fewest_days;
    climate->is_known =
        seasonal_finish(&climate->usual, leans_on_world ? usual_clearness : NO_NUMBER);
    climate->lasting_error = count > 0 ? climate->lasting_error / (double)count : between_stations;
    if (climate->is_known && for_estimates)
        learn_variances(climate, series, rows);
}

KEstimate climate_estimate(const Climate *climate, const Day *day) {
    // So many days of a season halve the variance of its mean. A month's mean asks for more, since
    // that variance is a larger part of its error.
    const double halving_days = period_is_month(day->period) ? 30 : 10;
    const double lasting_share = 0.5; // of that variance, which other seasons have too
    const double days_seen = seasonal_weight(&climate->usual, day);
    const double of_season = square(between_seasons) * halving_days / (halving_days + days_seen);
    const double of_rows = square(climate->lasting_error);
    return (KEstimate){.clearness = plausible_clearness(day, seasonal_mean(&climate->usual, day)),
                       .noise = sqrt(seasonal_mean(&climate->variances[step_of(day)], day)),
                       .station_error = sqrt(of_season + of_rows),
                       .lasting_error = sqrt(of_season * lasting_share + of_rows)};
}
