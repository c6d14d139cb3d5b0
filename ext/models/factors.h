// The quantities from which `combined`, `world` and `adaptive` build their terms. Each is about 0
// on an ordinary day and about 1 on an unusual one. docs/models.md defines them. Stored fits name
// them, so a name never changes its meaning.
#ifndef SOLAR_MODELS_FACTORS_H
#define SOLAR_MODELS_FACTORS_H

#include "models/day.h"

// Those after F_CLOUD take the whole record, and so exist only in a study.
// clang-format off
#define FACTOR_ROWS(ROW) \
    ROW(F_ONE,         "1",           0) \
    ROW(F_COS1,        "cos1",        0) \
    ROW(F_SIN1,        "sin1",        0) \
    ROW(F_COS2,        "cos2",        0) \
    ROW(F_SIN2,        "sin2",        0) \
    ROW(F_COS3,        "cos3",        0) \
    ROW(F_SIN3,        "sin3",        0) \
    ROW(F_SUN,         "sun",         ONLY(SUNSHINE)) \
    ROW(F_ROOT_SUN,    "root_sun",    ONLY(SUNSHINE)) \
    ROW(F_SUNLESS,     "sunless",     ONLY(SUNSHINE)) \
    ROW(F_ROOT_RANGE,  "root_range",  TEMPERATURE_RANGE) \
    ROW(F_RANGE,       "range",       TEMPERATURE_RANGE) \
    ROW(F_TMIN,        "tmin",        TEMPERATURE_RANGE) \
    ROW(F_TMEAN,       "tmean",       ONLY(TMEAN)) \
    ROW(F_SKEW,        "skew",        TEMPERATURE_RANGE | ONLY(TMEAN)) \
    ROW(F_HUMIDITY,    "humidity",    ONLY(HUMIDITY)) \
    ROW(F_CLOUD,       "cloud",       ONLY(CLOUD)) \
    ROW(F_HEIGHT,      "height",      0) \
    ROW(F_ELEVATION,   "elevation",   0) \
    ROW(F_USUAL_SUN,   "usual_sun",   ONLY(SUNSHINE)) \
    ROW(F_CLEARING,    "clearing",    TEMPERATURE_RANGE) \
    ROW(F_USUAL_RANGE, "usual_range", TEMPERATURE_RANGE) \
    ROW(F_YEAR_RANGE,  "year_range",  TEMPERATURE_RANGE) \
    ROW(F_DEPARTURE,   "departure",   TEMPERATURE_RANGE) \
    ROW(F_UNSETTLED,   "unsettled",   TEMPERATURE_RANGE) \
    ROW(F_NIGHT,       "night",       TEMPERATURE_RANGE) \
    ROW(F_FROST,       "frost",       TEMPERATURE_RANGE) \
    ROW(F_TMAX_BEFORE, "tmax_before", TEMPERATURE_RANGE) \
    ROW(F_TMAX_AFTER,  "tmax_after",  TEMPERATURE_RANGE) \
    ROW(F_TMIN_BEFORE, "tmin_before", TEMPERATURE_RANGE) \
    ROW(F_WARMTH,      "warmth",      TEMPERATURE_RANGE) \
    ROW(F_WET,         "wet",         ONLY(PRECIPITATION)) \
    ROW(F_RAIN,        "rain",        ONLY(PRECIPITATION)) \
    ROW(F_DOWNPOUR,    "downpour",    ONLY(PRECIPITATION)) \
    ROW(F_RAIN_BEFORE, "rain_before", ONLY(PRECIPITATION)) \
    ROW(F_RAIN_AFTER,  "rain_after",  ONLY(PRECIPITATION)) \
    ROW(F_USUAL_RAIN,  "usual_rain",  ONLY(PRECIPITATION)) \
    ROW(F_DRYNESS,     "dryness",     ONLY(HUMIDITY)) \
    ROW(F_DAMPER,      "damper",      ONLY(HUMIDITY))
// clang-format on

#define FACTOR_ID(id, ...) id,
typedef enum { FACTOR_ROWS(FACTOR_ID) FACTOR_COUNT } Factor;
#undef FACTOR_ID

typedef struct {
    double of[FACTOR_COUNT];
} Factors;

// Sets the day's own factors. One whose inputs are not valid is meaningless.
void factors_of_day(const Day *day, double season_cosine, double season_sine, Factors *factors);

// A term: one factor, or the product of two.
typedef struct {
    uint8_t first, second; // F_ONE for none
} Product;

enum { MOST_PRODUCTS = 64, PRODUCT_NAME_SIZE = 32 };

typedef struct {
    int count;
    Product items[MOST_PRODUCTS];
} Products;

static inline double product_value(Product product, const Factors *factors) {
    return factors->of[product.first] * factors->of[product.second];
}

static inline bool product_needs_record(Product product) {
    return product.first > F_CLOUD || product.second > F_CLOUD;
}

Variables product_inputs(Product product);

// Lists the places of those that these inputs allow, and returns how many.
int products_allowed(const Products *products, Variables inputs, int places[MOST_PRODUCTS]);

// As in "sun*cos1". Reading fails on an unknown factor.
void product_write(Product product, char name[PRODUCT_NAME_SIZE]);
bool product_read(Span name, Product *product);

#endif
