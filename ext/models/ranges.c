#include "models/ranges.h"

static const struct {
    const char *name;
    Variables inputs;
    double ordinary_low, ordinary_high; // of days in most climates
    double margin;                      // further than this beyond a range is far outside it
} predictors[PREDICTOR_COUNT] = {
    {"s", ONLY(SUNSHINE), 0.1, 1, 0.15}, {"dT", TEMPERATURE_RANGE, 4, 14, 5},
    {"tmean", ONLY(TMEAN), 10, 25, 10},  {"humidity", ONLY(HUMIDITY), 50, 85, 20},
    {"cloud", ONLY(CLOUD), 1, 7, 2},     {"precipitation", ONLY(PRECIPITATION), 0, 10, UNBOUNDED}};

static ALWAYS_INLINE double value_of(Predictor predictor, const Day *day) {
    Variables inputs = predictors[predictor].inputs;
    if (!has_all(day->valid, inputs))
        return NO_NUMBER;
    return predictor == PREDICTOR_S    ? day->sunshine_ratio
           : predictor == PREDICTOR_DT ? day_temperature_range(day)
                                       : day->values[take_variable(&inputs)];
}

Ranges ranges_empty(void) {
    Ranges ranges;
    for (int i = 0; i < PREDICTOR_COUNT; i++)
        ranges.low[i] = UNBOUNDED, ranges.high[i] = -UNBOUNDED;
    return ranges;
}

void ranges_add(Ranges *ranges, Variables inputs, const Day *days, const size_t *listed,
                size_t count) {
#pragma GCC unroll 8
    for (int predictor = 0; predictor < PREDICTOR_COUNT; predictor++) {
        if (!has_all(inputs, predictors[predictor].inputs))
            continue;
        double low = ranges->low[predictor], high = ranges->high[predictor];
        for (size_t i = 0; i < count; i++) {
            const double value = value_of((Predictor)predictor, &days[listed[i]]);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        ranges->low[predictor] = low, ranges->high[predictor] = high;
    }
}

static bool is_known(const Ranges *ranges, int predictor) {
    return ranges->low[predictor] <= ranges->high[predictor];
}

const char *ranges_exceeded(const Ranges *ranges, const Day *day) {
    for (int i = 0; i < PREDICTOR_COUNT; i++) {
        const double value = value_of((Predictor)i, day);
        if (is_known(ranges, i) && (value < ranges->low[i] - predictors[i].margin ||
                                    value > ranges->high[i] + predictors[i].margin))
            return predictors[i].name;
    }
    return NULL;
}

// A day at the equinox with these predictors.
static Day day_with(const double *values) {
    Day day = {period_of_day_number(81), .valid = ALL_VARIABLES, .sun = {30, 12},
               .sunshine_ratio = values[PREDICTOR_S]};
    day.values[TMAX] = values[PREDICTOR_DT];
    day.values[TMEAN] = values[PREDICTOR_TMEAN];
    day.values[HUMIDITY] = values[PREDICTOR_HUMIDITY];
    day.values[CLOUD] = values[PREDICTOR_CLOUD];
    return day;
}

// Each predictor in turn crosses its ordinary values, while the others rest amid their ranges.
bool ranges_hide_absurdity(const Ranges *ranges, const Estimator *estimator, Message *warning) {
    enum { STEPS = 10 };
    double values[PREDICTOR_COUNT];
    for (int i = 0; i < PREDICTOR_COUNT; i++)
        values[i] = (ranges->low[i] + ranges->high[i]) / 2;
    for (int i = 0; i < PREDICTOR_COUNT && !model_has_submodels(estimator->model); i++) {
        const double middle = values[i], first = predictors[i].ordinary_low,
                     last = predictors[i].ordinary_high;
        for (int step = 0; step < STEPS && is_known(ranges, i); step++) {
            values[i] = first + (last - first) * step / (STEPS - 1);
            const Day day = day_with(values);
            const double clearness = estimator_clearness(estimator, &day, ALL_VARIABLES);
            // No day with sun for a third of its length is as dark as an overcast one, nor the
            // reverse.
            const double least = i == PREDICTOR_S ? 0.02 + 0.35 * values[i] : 0.02;
            const double most = i == PREDICTOR_S ? fmin(0.95, 0.6 + 0.7 * values[i]) : 0.95;
            if ((values[i] < ranges->low[i] || values[i] > ranges->high[i]) &&
                (clearness < least || clearness > most))
                return !message_set(warning,
                                    "the curve holds only for %s of %.3g to %.3g, the range that "
                                    "it was fitted to: at %.3g it "
                                    "gives an absurd K of %.3g; outside that range use a simpler "
                                    "form, or a published set",
                                    predictors[i].name, ranges->low[i], ranges->high[i], values[i],
                                    clearness);
        }
        values[i] = middle;
    }
    return false;
}

void ranges_write(Buffer *out, const Ranges *ranges) {
    json_open(out, "ranges", '{');
    for (int i = 0; i < PREDICTOR_COUNT && ranges; i++)
        if (is_known(ranges, i))
            json_put_numbers(out, predictors[i].name, (double[]){ranges->low[i], ranges->high[i]},
                             2);
    json_close(out, '}');
}
