#include "models/combined.h"

enum { HAS_TMEAN = 1, HAS_HUMIDITY = 2, HAS_CLOUD = 4, HAS_RANGE = 8, HAS_SUNSHINE = 16 };

// Each factor is centred and scaled to be about 0 on an ordinary day and about 1 on an unusual one,
// so that one penalty suits many terms.
typedef enum {
    F_ONE,
    F_SUN,
    F_ROOT_SUN,
    F_SUNLESS,
    F_COS1,
    F_SIN1,
    F_COS2,
    F_SIN2,
    F_COS3,
    F_SIN3,
    F_ROOT_RANGE,
    F_RANGE,
    F_TMIN,
    F_TMEAN,
    F_SKEW,
    F_HUMIDITY,
    F_CLOUD,
    FACTOR_COUNT
} Factor;

static const Pattern factor_needs[FACTOR_COUNT] = {
    [F_SUN] = HAS_SUNSHINE,      [F_ROOT_SUN] = HAS_SUNSHINE,
    [F_SUNLESS] = HAS_SUNSHINE,  [F_ROOT_RANGE] = HAS_RANGE,
    [F_RANGE] = HAS_RANGE,       [F_TMIN] = HAS_RANGE,
    [F_TMEAN] = HAS_TMEAN,       [F_SKEW] = HAS_TMEAN | HAS_RANGE,
    [F_HUMIDITY] = HAS_HUMIDITY, [F_CLOUD] = HAS_CLOUD};

// A penalty is a number of made-up days that say the term has no effect. It decides little on a
// long record, and keeps a short one from following its own weather. Seasons get the most: a year
// has 365 days, but only one summer.
#define MAIN 0.01
#define SHAPE 0.5
#define WEATHER_TERM 25
#define SEASON 250
#define FINE_SEASON 1000

static const struct {
    const char *name;
    Factor first, second;
    double penalty;
} terms[COMBINED_TERMS] = {
    {"1", F_ONE, F_ONE, 0},
    {"sun", F_SUN, F_ONE, MAIN},
    {"root_sun", F_ROOT_SUN, F_ONE, MAIN},
    {"sun*sun", F_SUN, F_SUN, SHAPE},
    {"sunless", F_SUNLESS, F_ONE, 4 * SHAPE},
    {"cos1", F_COS1, F_ONE, SEASON},
    {"sin1", F_SIN1, F_ONE, SEASON},
    {"cos2", F_COS2, F_ONE, FINE_SEASON},
    {"sin2", F_SIN2, F_ONE, FINE_SEASON},
    {"cos3", F_COS3, F_ONE, FINE_SEASON},
    {"sin3", F_SIN3, F_ONE, FINE_SEASON},
    {"sun*cos1", F_SUN, F_COS1, SEASON / 4.0},
    {"sun*sin1", F_SUN, F_SIN1, SEASON / 4.0},
    {"root_range", F_ROOT_RANGE, F_ONE, MAIN},
    {"range", F_RANGE, F_ONE, WEATHER_TERM},
    {"root_range*range", F_ROOT_RANGE, F_RANGE, WEATHER_TERM},
    {"root_range*cos1", F_ROOT_RANGE, F_COS1, SEASON},
    {"root_range*sun", F_ROOT_RANGE, F_SUN, WEATHER_TERM},
    {"tmin", F_TMIN, F_ONE, WEATHER_TERM},
    {"tmin*tmin", F_TMIN, F_TMIN, WEATHER_TERM},
    {"tmin*cos1", F_TMIN, F_COS1, SEASON},
    {"tmin*sin1", F_TMIN, F_SIN1, SEASON},
    {"tmin*root_sun", F_TMIN, F_ROOT_SUN, WEATHER_TERM},
    {"tmean", F_TMEAN, F_ONE, WEATHER_TERM},
    {"tmean*root_range", F_TMEAN, F_ROOT_RANGE, WEATHER_TERM},
    {"skew", F_SKEW, F_ONE, WEATHER_TERM},
    {"skew*root_range", F_SKEW, F_ROOT_RANGE, WEATHER_TERM},
    {"humidity", F_HUMIDITY, F_ONE, WEATHER_TERM},
    {"humidity*humidity", F_HUMIDITY, F_HUMIDITY, WEATHER_TERM},
    {"humidity*sun", F_HUMIDITY, F_SUN, WEATHER_TERM},
    {"humidity*cos1", F_HUMIDITY, F_COS1, SEASON},
    {"cloud", F_CLOUD, F_ONE, MAIN},
    {"cloud*cloud", F_CLOUD, F_CLOUD, WEATHER_TERM},
    {"cloud*root_range", F_CLOUD, F_ROOT_RANGE, WEATHER_TERM},
    {"cloud*sun", F_CLOUD, F_SUN, WEATHER_TERM},
};

static const Variables pattern_inputs[] = {ONLY(TMEAN), ONLY(HUMIDITY), ONLY(CLOUD),
                                           TEMPERATURE_RANGE, ONLY(SUNSHINE)};

Pattern combined_pattern(Variables valid) {
    Pattern pattern = 0;
    for (size_t bit = 0; bit < COUNT_OF(pattern_inputs); bit++)
        pattern |= (Pattern)has_all(valid, pattern_inputs[bit]) << bit;
    return pattern >= HAS_CLOUD ? pattern : 0;
}

Variables combined_inputs(Pattern pattern) {
    Variables inputs = 0;
    for (size_t bit = 0; bit < COUNT_OF(pattern_inputs); bit++)
        inputs |= pattern >> bit & 1 ? pattern_inputs[bit] : 0;
    return inputs;
}

double combined_term_penalty(int term) {
    return terms[term].penalty;
}

int combined_terms_of(Pattern pattern, int chosen[COMBINED_TERMS]) {
    int count = 0;
    for (int i = 0; i < COMBINED_TERMS; i++)
        if (has_all(pattern, factor_needs[terms[i].first] | factor_needs[terms[i].second]))
            chosen[count++] = i;
    return count;
}

static void season_factors(Season season, double *factors) {
    const double cosine = season.cosine, sine = season.sine;
    factors[F_COS1] = cosine;
    factors[F_SIN1] = sine;
    factors[F_COS2] = cosine * cosine - sine * sine;
    factors[F_SIN2] = 2 * sine * cosine;
    factors[F_COS3] = factors[F_COS2] * cosine - factors[F_SIN2] * sine;
    factors[F_SIN3] = factors[F_SIN2] * cosine + factors[F_COS2] * sine;
}

void combined_term_values(const Day *day, Pattern pattern, Season season,
                          double values[COMBINED_TERMS]) {
    double factors[FACTOR_COUNT] = {[F_ONE] = 1};
    season_factors(season, factors);
    if (pattern & HAS_SUNSHINE) {
        factors[F_SUN] = day->sunshine_ratio - 0.5;
        factors[F_ROOT_SUN] = sqrt(day->sunshine_ratio) - 0.7;
        factors[F_SUNLESS] = day->sunshine_ratio == 0;
    }
    if (pattern & HAS_RANGE) {
        factors[F_ROOT_RANGE] = sqrt(day_temperature_range(day)) - 3;
        factors[F_RANGE] = (day_temperature_range(day) - 9) * (1.0 / 6);
        factors[F_TMIN] = (day->values[TMIN] - 10) * 0.1;
    }
    if (pattern & HAS_TMEAN)
        factors[F_TMEAN] = (day->values[TMEAN] - 15) * 0.1;
    if (has_all(pattern, HAS_TMEAN | HAS_RANGE))
        factors[F_SKEW] = clamp(
            (day->values[TMEAN] - (day->values[TMAX] + day->values[TMIN]) / 2) * (1 / 1.5), -3, 3);
    if (pattern & HAS_HUMIDITY)
        factors[F_HUMIDITY] = (day->values[HUMIDITY] - 70) * 0.05;
    if (pattern & HAS_CLOUD)
        factors[F_CLOUD] = (day->values[CLOUD] - 4) / 4;
#pragma GCC unroll 35
    for (int i = 0; i < COMBINED_TERMS; i++)
        values[i] = factors[terms[i].first] * factors[terms[i].second];
}

Pattern combined_best_within(Patterns available, Pattern pattern) {
    Pattern subset = pattern;
    while (subset > 0 && !(available >> subset & 1))
        subset = (subset - 1) & pattern;
    return subset;
}

double combined_clearness(const Combined *combined, const Day *day, Season season,
                          Variables valid) {
    const Pattern pattern = combined_best_within(combined->fitted, combined_pattern(valid));
    if (pattern == 0)
        return NO_NUMBER;
    double values[COMBINED_TERMS],
        parts[4] = {0, 0, 0, 0}; // four sums need not wait for each other
    combined_term_values(day, pattern, season, values);
#pragma GCC unroll 35
    for (int i = 0; i < COMBINED_TERMS; i++)
        parts[i % 4] += combined->submodels[pattern].coefficients[i] * values[i];
    return (parts[0] + parts[1]) + (parts[2] + parts[3]);
}

void combined_write(Buffer *out, const Combined *combined) {
    int chosen[COMBINED_TERMS];
    const int fullest =
        combined_terms_of(combined_best_within(combined->fitted, PATTERN_COUNT - 1), chosen);
    json_open(out, "terms", '[');
    for (int i = 0; i < fullest; i++)
        json_put_string(out, NULL, terms[chosen[i]].name);
    json_close(out, ']');
    json_open(out, "submodels", '[');
    for (Pattern pattern = PATTERN_COUNT - 1; pattern > 0; pattern--) {
        if (!(combined->fitted >> pattern & 1))
            continue;
        json_open(out, NULL, '{');
        json_open(out, "inputs", '[');
        for (Variables inputs = combined_inputs(pattern); inputs;)
            json_put_string(out, NULL, variable_name(take_variable(&inputs)));
        json_close(out, ']');
        json_put_integer(out, "n", combined->submodels[pattern].rows);
        json_open(out, "coefficients", '{');
        for (int i = 0, count = combined_terms_of(pattern, chosen); i < count; i++)
            json_put_number(out, terms[chosen[i]].name,
                            combined->submodels[pattern].coefficients[chosen[i]]);
        json_close(out, '}');
        json_close(out, '}');
    }
    json_close(out, ']');
}

// 0 if the list is not that of a pattern.
static Pattern read_pattern(Json names) {
    Variables inputs = 0;
    for (JsonItems items = json_items(names); json_next(&items);) {
        char name[MODEL_NAME_SIZE];
        (void)json_string(items.value, name, sizeof name);
        inputs |= ONLY(variable_named(span_of(name)));
    }
    return combined_inputs(combined_pattern(inputs)) == inputs ? combined_pattern(inputs) : 0;
}

bool combined_read(Json fit, Combined *combined, Message *why) {
    memset(combined, 0, sizeof *combined);
    for (JsonItems items = json_items(json_member(fit, "submodels")); json_next(&items);) {
        const Pattern pattern = read_pattern(json_member(items.value, "inputs"));
        if (pattern == 0 || combined->fitted >> pattern & 1)
            return fit_damaged(why, "a submodel has the wrong \"inputs\"");
        combined->fitted |= (Patterns)1 << pattern;
        const Json stored = json_member(items.value, "coefficients");
        int chosen[COMBINED_TERMS], count = combined_terms_of(pattern, chosen);
        for (int i = 0; i < count; i++) {
            const double value = json_number(json_member(stored, terms[chosen[i]].name));
            if (isnan(value))
                return fit_damaged(why, "a submodel lacks one of its coefficients");
            combined->submodels[pattern].coefficients[chosen[i]] = value;
        }
        for (JsonItems members = json_items(stored); json_next(&members);)
            if (count-- == 0)
                return fit_damaged(why, "a submodel has a term that it should not");
    }
    return combined->fitted ||
           fit_damaged(why, "it has no \"submodels\"; make it with solar_fit()");
}
