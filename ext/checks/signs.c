// Reads the signs that several checks share. The limits were set by judgement (see checks.c).
#include "checks/signs.h"

#include "checks/share.h"

bool suits_other_hemisphere(TooHigh too_high, int64_t count) {
    // One stray value must not decide, but two years of monthly means have few values to show.
    enum { SHORT_RECORD = 24, FEWEST_IF_SHORT = 2, FEWEST = 3 };
    const double least_share = 0.01;
    const double most_left_mirrored = 0.2; // the other hemisphere must explain nearly all of them
    return too_high.here >= (count > SHORT_RECORD ? FEWEST : FEWEST_IF_SHORT) &&
           share_of(too_high.here, count) >= least_share &&
           share_of(too_high.mirrored, too_high.here) <= most_left_mirrored;
}

bool is_often(int64_t rows, const VariableSummary *variable) {
    enum { FEWEST_ROWS = 3 };
    const double more_than_typing_errors = 0.1;
    return rows >= FEWEST_ROWS && share_of(rows, variable->count) > more_than_typing_errors;
}

Seasons seasons_of(const VariableSummary *temperature) {
    enum { FEWEST_FOR_A_LINE = 3 };
    const double no_spread = 1e-3; // as when all the rows are of one month
    if (temperature->count < FEWEST_FOR_A_LINE)
        return (Seasons){0};
    const double count = (double)temperature->count;
    const double mean = temperature->sum / count, season = temperature->season / count;
    const double spread = temperature->season_squares / count - season * season;
    const double covariance = temperature->season_products / count - season * mean;
    const double amplitude = spread > no_spread ? covariance / spread : 0;
    const double variance = temperature->squares / count - mean * mean - amplitude * covariance;
    return (Seasons){.spread = spread, .amplitude = amplitude, .scatter = sqrt(fmax(0, variance))};
}

bool seasons_span_a_year(Seasons seasons) {
    const double most_of_a_year = 0.3; // of the 0.5 that whole years have
    return seasons.spread >= most_of_a_year;
}

// The slope of y on x is 1 for totals and 0 for means. Successive pairs share a month, and the
// seasons have a shape of their own, so the logarithm of the odds is halved and capped.
double log_odds_of_totals(const MonthLengths *lengths) {
    const double fewest_pairs = 6, cap = 6;
    if (lengths->pairs < fewest_pairs)
        return 0;
    const double variance =
        (lengths->yy - quotient(square(lengths->xy), lengths->xx)) / lengths->pairs;
    return variance > 0 ? clamp((lengths->xy - lengths->xx / 2) / (2 * variance), -cap, cap) : 0;
}
