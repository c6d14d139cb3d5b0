// Works out a day's own factors, and reads and writes the names of terms.
#include "models/factors.h"

#define FACTOR_INFO(id, ...) {__VA_ARGS__},
static const struct {
    const char *name;
    Variables inputs;
} infos[FACTOR_COUNT] = {FACTOR_ROWS(FACTOR_INFO)};

// Each formula is the definition of its factor, as docs/models.md gives it. Its numbers are a round
// middle and a round spread of the world's weather, chosen by judgement. Stored fits name the
// factors, so none of these numbers may change.
void factors_of_day(const Day *day, double season_cosine, double season_sine, Factors *factors) {
    double *f = factors->of;
    const double *values = day->values, s = day->sunshine_ratio, range = day_temperature_range(day);
    f[F_ONE] = 1;
    f[F_COS1] = season_cosine;
    f[F_SIN1] = season_sine;
    f[F_COS2] = season_cosine * season_cosine - season_sine * season_sine;
    f[F_SIN2] = 2 * season_sine * season_cosine;
    f[F_COS3] = f[F_COS2] * season_cosine - f[F_SIN2] * season_sine;
    f[F_SIN3] = f[F_SIN2] * season_cosine + f[F_COS2] * season_sine;
    f[F_SUN] = s - 0.5;
    f[F_ROOT_SUN] = sqrt(s) - 0.7;
    f[F_SUNLESS] = s == 0;
    f[F_ROOT_RANGE] = sqrt(range) - 3;
    f[F_RANGE] = (range - 9) * (1.0 / 6);
    f[F_TMIN] = (values[TMIN] - 10) * 0.1;
    f[F_TMEAN] = (values[TMEAN] - 15) * 0.1;
    f[F_SKEW] = clamp((values[TMEAN] - (values[TMAX] + values[TMIN]) / 2) * (1 / 1.5), -3, 3);
    f[F_HUMIDITY] = (values[HUMIDITY] - 70) * 0.05;
    f[F_CLOUD] = (values[CLOUD] - 4) / 4;
}

Variables product_inputs(Product product) {
    return infos[product.first].inputs | infos[product.second].inputs;
}

int products_allowed(const Products *products, Variables inputs, int places[MOST_PRODUCTS]) {
    int count = 0;
    for (int i = 0; i < products->count; i++)
        if (has_all(inputs, product_inputs(products->items[i])))
            places[count++] = i;
    return count;
}

void product_write(Product product, char name[PRODUCT_NAME_SIZE]) {
    format_text(name, PRODUCT_NAME_SIZE, "%s%s%s", infos[product.first].name,
                product.second == F_ONE ? "" : "*",
                product.second == F_ONE ? "" : infos[product.second].name);
}

static uint8_t factor_named(Span name) {
    uint8_t factor = 0;
    while (factor < FACTOR_COUNT && !span_equal(name, span_of(infos[factor].name)))
        factor++;
    return factor;
}

bool product_read(Span name, Product *product) {
    const char *star = memchr(name.text, '*', name.length), *end = name.text + name.length;
    product->first = factor_named(star ? span_between(name.text, star) : name);
    product->second = star ? factor_named(span_between(star + 1, end)) : F_ONE;
    return product->first < FACTOR_COUNT && product->second < FACTOR_COUNT;
}
