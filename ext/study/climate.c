#include "study/climate.h"

// What the row says of the climate; its K is NAN if nothing.
static Belief known_of(const Series *series, const RowBelief *rows, size_t i) {
    const Day *day = &series->study->record.days[i];
    const Estimate *row = &series->rows[i];
    const double h0 = day->sun.extraterrestrial;
    if (!(h0 > 0) || (row->source == SOURCE_MEASURED && !day_is_measured(day)))
        return (Belief){NO_NUMBER};
    if (row->source == SOURCE_MEASURED)
        return (Belief){day->clearness};
    return rows[i].belief.pattern
               ? rows[i].belief
               : (Belief){row->radiation / h0, row->error / h0, .lasting = row->lasting_error / h0};
}

// What the neighbours say of those very days is taken out, so that a short record's own weather
// does not pass for its climate.
bool climate_learn(Climatology *climate, const Series *series, RowBelief *rows, bool to_estimate) {
    const Study *study = series->study;
    Variables valid = 0;
    double known_rows = 0, shares[PATTERN_COUNT] = {1};
    for (Pattern pattern = WORLD_LEAST_PATTERN; pattern < PATTERN_COUNT; pattern++)
        shares[pattern] = explained_share(pattern);
    for (size_t i = 0; i < study->record.count; i++) {
        const Belief known = known_of(series, rows, i);
        rows[i].sky = day_is_placed(&study->record.days[i])
                          ? neighbours_track(series->neighbours, TRACK_SKY, &study->record.days[i])
                          : (Borrowed){0, 1};
        valid |= study->record.days[i].valid & ~ONLY(ELEVATION);
        if (isnan(known.clearness))
            continue;
        seasonal_add(&climate->usual, &study->record.days[i],
                     known.clearness - shares[known.pattern] * rows[i].sky.value);
        climate->lasting += known.lasting;
        known_rows++;
        climate->days += study->record.days[i].period.days;
    }
    // The weather of a few days is no climate, so they are drawn towards the world's.
    const double typical = to_estimate && climate->days < 30 ? 0.5 : NO_NUMBER;
    if ((known_rows == 0 && !valid) || !seasonal_finish(&climate->usual, typical))
        return false;
    const double between_stations = 0.09; // of a season's mean K
    climate->lasting = known_rows > 0 ? climate->lasting / known_rows : between_stations;
    for (size_t i = 0; i < study->record.count && to_estimate; i++) {
        const Day *day = &study->record.days[i];
        const Belief known = known_of(series, rows, i);
        if (!isnan(known.clearness))
            seasonal_add(&climate->variances[step_of(day)], day,
                         square(known.clearness - seasonal_mean(&climate->usual, day)) +
                             square(known.noise));
    }
    (void)seasonal_finish(&climate->variances[STEP_DAY], square(0.17));
    (void)seasonal_finish(&climate->variances[STEP_MONTH], square(0.05));
    return true;
}

Belief climate_belief(const Climatology *climate, const Day *day) {
    const double between_seasons = 0.08, days_worth = period_is_month(day->period) ? 30 : 10;
    const double doubt =
        square(between_seasons) * days_worth / (days_worth + seasonal_weight(&climate->usual, day));
    return (Belief){plausible_clearness(day, seasonal_mean(&climate->usual, day)),
                    sqrt(seasonal_mean(&climate->variances[step_of(day)], day)),
                    sqrt(doubt + square(climate->lasting)),
                    sqrt(doubt / 2 + square(climate->lasting)), 0};
}
