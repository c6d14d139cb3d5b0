// Every variable of a station's record. Reading, checking and the studies all follow from its row.
#ifndef SOLAR_MODELS_VARIABLES_H
#define SOLAR_MODELS_VARIABLES_H

#include <stdint.h>

#include "base/numeric.h"
#include "text/format.h"
#include "text/span.h"

// What a variable measures, which decides the units that it may come in.
typedef enum {
    QUANTITY_ENERGY,
    QUANTITY_DURATION,
    QUANTITY_TEMPERATURE,
    QUANTITY_HUMIDITY,
    QUANTITY_CLOUD,
    QUANTITY_HEIGHT,
    QUANTITY_DEPTH,
    QUANTITY_SPEED
} Quantity;

// How readings become a day. A month is always the mean of its days, so a monthly total of a
// variable that is summed must be divided by their number.
typedef enum { ROLL_SUM, ROLL_MEAN, ROLL_MAX, ROLL_MIN } RollUp;

// In the order in which models take their inputs. The day itself further bounds sunshine and
// radiation. The wettest day on record had 1,825 mm (La Réunion, 1966), and a wet humidity sensor
// reads a little over 100. The most diffuse radiation is the highest H0. The other limits are round
// figures just beyond the world's records.
//
// The columns are: its constant, name, unit, lowest and highest value, quantity and roll-up.
// clang-format off
#define VARIABLE_ROWS(ROW) \
    ROW(SUNSHINE,      "sunshine",      "h",     0,    UNBOUNDED, QUANTITY_DURATION,    ROLL_SUM)  \
    ROW(TMAX,          "tmax",          "°C",    -90,  60,        QUANTITY_TEMPERATURE, ROLL_MAX)  \
    ROW(TMIN,          "tmin",          "°C",    -90,  60,        QUANTITY_TEMPERATURE, ROLL_MIN)  \
    ROW(TMEAN,         "tmean",         "°C",    -90,  60,        QUANTITY_TEMPERATURE, ROLL_MEAN) \
    ROW(HUMIDITY,      "humidity",      "%",     0,    100,       QUANTITY_HUMIDITY,    ROLL_MEAN) \
    ROW(CLOUD,         "cloud",         "oktas", 0,    8,         QUANTITY_CLOUD,       ROLL_MEAN) \
    ROW(ELEVATION,     "elevation",     "m",     -500, 9000,      QUANTITY_HEIGHT,      ROLL_MEAN) \
    ROW(RADIATION,     "radiation",     "MJ/m²", 0,    UNBOUNDED, QUANTITY_ENERGY,      ROLL_SUM)  \
    ROW(PRECIPITATION, "precipitation", "mm",    0,    1900,      QUANTITY_DEPTH,       ROLL_SUM)  \
    ROW(WIND,          "wind",          "m/s",   0,    60,        QUANTITY_SPEED,       ROLL_MEAN) \
    ROW(DEWPOINT,      "dewpoint",      "°C",    -90,  40,        QUANTITY_TEMPERATURE, ROLL_MEAN) \
    ROW(HUMIDITY_MAX,  "humidity_max",  "%",     0,    105,       QUANTITY_HUMIDITY,    ROLL_MAX)  \
    ROW(HUMIDITY_MIN,  "humidity_min",  "%",     0,    100,       QUANTITY_HUMIDITY,    ROLL_MIN)  \
    ROW(DIFFUSE,       "diffuse",       "MJ/m²", 0,    48.6,      QUANTITY_ENERGY,      ROLL_SUM)
// clang-format on

#define VARIABLE_ID(id, ...) id,
typedef enum { VARIABLE_ROWS(VARIABLE_ID) VARIABLE_COUNT } Variable;
#undef VARIABLE_ID

typedef struct {
    const char *name, *unit;
    double low, high;
    Quantity quantity;
    RollUp roll_up;
} VariableInfo;

// Inline, so that the limits of a known variable become constants.
static inline const VariableInfo *variable_info(Variable variable) {
#define VARIABLE_INFO(id, ...) {__VA_ARGS__},
    static const VariableInfo table[VARIABLE_COUNT] = {VARIABLE_ROWS(VARIABLE_INFO)};
#undef VARIABLE_INFO
    return &table[variable];
}

static inline const char *variable_name(Variable variable) {
    return variable_info(variable)->name;
}

static inline bool variable_in_range(Variable variable, double value) {
    return value >= variable_info(variable)->low && value <= variable_info(variable)->high;
}

// In any letter case; VARIABLE_COUNT for any other name.
Variable variable_named(Span name);

typedef uint64_t Variables; // a set of them
#define ONLY(variable) ((Variables)1 << (variable))
#define ALL_VARIABLES (ONLY(VARIABLE_COUNT) - 1)
#define TEMPERATURE_RANGE (ONLY(TMAX) | ONLY(TMIN))
// The inputs of the literature's forms, and of `combined`.
#define WEATHER (ONLY(ELEVATION) - 1)
// What every study reads. The others are read only by a study that needs them.
#define BASIC_VARIABLES (WEATHER | ONLY(ELEVATION) | ONLY(RADIATION))

static inline bool has_all(Variables set, Variables wanted) {
    return (set & wanted) == wanted;
}

// Takes the first variable out of a set that is not empty.
static inline Variable take_variable(Variables *set) {
    const Variable first = (Variable)__builtin_ctzll(*set);
    *set &= *set - 1;
    return first;
}

static inline int variable_count(Variables set) {
    return __builtin_popcountll(set);
}

// Appends the names, with commas.
void variables_list(Variables set, Message *list);

#endif
