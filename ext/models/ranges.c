// Keeps a fit's ranges, and judges days and curves by them. The limits were set by judgement.
#include "models/ranges.h"

// clang-format off
static const struct {
    const char *name;
    Term term;
    double ordinary_low, ordinary_high; // of days in most climates
    double margin;                      // further than this beyond a range is far outside it
} predictors[PREDICTOR_COUNT] = {
    //                      name             term      low  high  margin
    [PREDICTOR_S]        = {"s",             S,        0.1, 1,    0.15},
    [PREDICTOR_DT]       = {"dT",            DT,       4,   14,   5},
    [PREDICTOR_TMEAN]    = {"tmean",         T_MEAN,   10,  25,   10},
    [PREDICTOR_HUMIDITY] = {"humidity",      RH,       50,  85,   20},
    [PREDICTOR_CLOUD]    = {"cloud",         OKTAS,    1,   7,    2},
    [PREDICTOR_RAIN]     = {"precipitation", RAINFALL, 0,   10,   UNBOUNDED}};
// clang-format on

Ranges ranges_empty(void) {
    Ranges ranges;
    for (int i = 0; i < PREDICTOR_COUNT; i++) {
        ranges.low[i] = UNBOUNDED;
        ranges.high[i] = -UNBOUNDED;
    }
    return ranges;
}

// A NAN fails both comparisons. Each end is found twice over, in halves that need not wait for each
// other.
static void widen(double *low, double *high, const double *column, const size_t *listed,
                  size_t count) {
    double lows[2] = {*low, *low}, highs[2] = {*high, *high};
    const size_t middle = count / 2;
    for (size_t i = 0; middle + i < count; i++) {
        const double values[2] = {column[listed[i]], column[listed[middle + i]]};
        for (int half = 0; half < 2; half++) {
            lows[half] = values[half] < lows[half] ? values[half] : lows[half];
            highs[half] = values[half] > highs[half] ? values[half] : highs[half];
        }
    }
    *low = lows[1] < lows[0] ? lows[1] : lows[0];
    *high = highs[1] > highs[0] ? highs[1] : highs[0];
}

bool ranges_prepare(DayTable *table, Variables inputs) {
    for (int i = 0; i < PREDICTOR_COUNT; i++) {
        const Term term = predictors[i].term;
        if (has_all(inputs, term_inputs(term)) && !day_table_prepare_term(table, term))
            return false;
    }
    return true;
}

void ranges_add(Ranges *ranges, Variables inputs, const DayTable *table, const size_t *listed,
                size_t count) {
    for (int i = 0; i < PREDICTOR_COUNT; i++) {
        const Term term = predictors[i].term;
        if (has_all(inputs, term_inputs(term)))
            widen(&ranges->low[i], &ranges->high[i], table->columns[term], listed, count);
    }
}

static bool is_known(const Ranges *ranges, int predictor) {
    return ranges->low[predictor] <= ranges->high[predictor];
}

const char *ranges_exceeded(const Ranges *ranges, const Day *day) {
    for (int i = 0; i < PREDICTOR_COUNT; i++) {
        if (!is_known(ranges, i) || !has_all(day->valid, term_inputs(predictors[i].term)))
            continue;
        const double value = term_value(predictors[i].term, day), margin = predictors[i].margin;
        if (value < ranges->low[i] - margin || value > ranges->high[i] + margin)
            return predictors[i].name;
    }
    return NULL;
}

// A day at the equinox with these predictors.
static Day day_with(const double *values) {
    enum { MARCH_EQUINOX = 81 };
    Day day = {.period = period_of_day_number(MARCH_EQUINOX),
               .valid = ALL_VARIABLES,
               .sun = {.extraterrestrial = ORDINARY_H0, .daylength = 12},
               .sunshine_ratio = values[PREDICTOR_S]};
    day.values[TMAX] = values[PREDICTOR_DT];
    day.values[TMEAN] = values[PREDICTOR_TMEAN];
    day.values[HUMIDITY] = values[PREDICTOR_HUMIDITY];
    day.values[CLOUD] = values[PREDICTOR_CLOUD];
    return day;
}

// Hardly any day has a K outside the first pair of limits. With sunshine the limits rise with s: a
// sunny day is never as dark as an overcast one, nor a sunless day as bright as a clear one.
static bool is_absurd(Predictor predictor, double value, double clearness) {
    const double darkest = 0.02, brightest = 0.95;
    const double least_per_sunshine = 0.35, brightest_sunless = 0.6, most_per_sunshine = 0.7;
    if (predictor != PREDICTOR_S)
        return clearness < darkest || clearness > brightest;
    return clearness < darkest + least_per_sunshine * value ||
           clearness > fmin(brightest, brightest_sunless + most_per_sunshine * value);
}

// One predictor crosses its ordinary values, while the others rest amid their ranges. Returns
// whether it set the warning.
static bool find_absurdity_along(const Ranges *ranges, Predictor predictor,
                                 const Estimator *estimator, Message *warning) {
    enum { STEPS = 10 };
    const double first = predictors[predictor].ordinary_low,
                 last = predictors[predictor].ordinary_high;
    const double low = ranges->low[predictor], high = ranges->high[predictor];
    double values[PREDICTOR_COUNT];
    for (int i = 0; i < PREDICTOR_COUNT; i++)
        values[i] = (ranges->low[i] + ranges->high[i]) / 2;
    for (int step = 0; step < STEPS; step++) {
        const double value = first + (last - first) * step / (STEPS - 1);
        if (value >= low && value <= high)
            continue;
        values[predictor] = value;
        const Day day = day_with(values);
        const double clearness = estimator_clearness(estimator, &day, ALL_VARIABLES);
        if (!is_absurd(predictor, value, clearness))
            continue;
        message_set(warning,
                    "the curve holds only for %s of %.3g to %.3g, the range that it was fitted to: "
                    "at %.3g it gives an absurd K of %.3g; outside that range use a simpler form, "
                    "or a published set",
                    predictors[predictor].name, low, high, value, clearness);
        return true;
    }
    return false;
}

void ranges_find_absurdity(const Ranges *ranges, const Estimator *estimator, Message *warning) {
    if (model_has_submodels(estimator->model)) // whose penalties keep them from running away
        return;
    for (int i = 0; i < PREDICTOR_COUNT; i++)
        if (is_known(ranges, i) && find_absurdity_along(ranges, (Predictor)i, estimator, warning))
            return;
}

void ranges_write(Buffer *out, const Ranges *ranges) {
    json_open(out, "ranges", '{');
    for (int i = 0; i < PREDICTOR_COUNT && ranges; i++)
        if (is_known(ranges, i))
            json_put_numbers(out, predictors[i].name, (double[]){ranges->low[i], ranges->high[i]},
                             2);
    json_close(out, '}');
}
