// Looks up `world`'s coefficients and errors in the table that `make world` writes.
#include "models/world.h"

#include "base/memory.h"

// No shared term takes tmean, so patterns with and without it have one column. The first is for
// WORLD_LEAST_PATTERN, and no smaller pattern may be looked up.
enum { COLUMNS = PATTERN_COUNT / 2 - 1 };

typedef struct {
    Products terms;
    int16_t noises[COLUMNS];
    int16_t coefficients[MOST_PRODUCTS][COLUMNS], spreads[MOST_PRODUCTS][COLUMNS];
} WorldTable;

#include "models/world_table.inc"

static const WorldTable *table_for(TimeStep step) {
    return step == STEP_MONTH ? &monthly : &daily;
}

static double cell(const int16_t *row, Pattern pattern) {
    const int16_t ten_thousandths = row[pattern / 2 - 1];
    return ten_thousandths / 1e4;
}

const Products *world_terms(TimeStep step) {
    return &table_for(step)->terms;
}

double world_coefficient(TimeStep step, Pattern pattern, int term) {
    return cell(table_for(step)->coefficients[term], pattern);
}

double world_spread(TimeStep step, Pattern pattern, int term) {
    return cell(table_for(step)->spreads[term], pattern);
}

double world_noise(TimeStep step, Pattern pattern) {
    return cell(table_for(step)->noises, pattern);
}

// The table's spread is of the stations that it was fitted to, and leaves out their seasons. The
// factor was set by judgement. `make world-accuracy` shows the coverage that it gives.
double world_bias(TimeStep step, Pattern pattern) {
    const double more_elsewhere = 1.4;
    return more_elsewhere * world_spread(step, pattern, 0);
}

void world_submodels(TimeStep step, Submodels *submodels) {
    const Products *terms = world_terms(step);
    submodels->step = step;
    submodels->fitted = 0;
    for (Pattern pattern = WORLD_LEAST_PATTERN; pattern < PATTERN_COUNT; pattern++) {
        if (pattern & HAS_TMEAN)
            continue;
        Submodel *submodel = &submodels->of[pattern];
        *submodel =
            (Submodel){.noise = world_noise(step, pattern), .bias = world_bias(step, pattern)};
        for (int i = 0; i < terms->count; i++) {
            const double coefficient = world_coefficient(step, pattern, i);
            if (coefficient == 0)
                continue;
            const int place = submodel->terms.count++;
            submodel->terms.items[place] = terms->items[i];
            submodel->coefficients[place] = coefficient;
        }
        submodels->fitted |= ONLY(pattern);
    }
}

// The limits are round figures near the extremes of the days that it was fitted to.
const char *world_unseen(const Day *day) {
    static const struct {
        Variable variable;
        double low, high;
    } seen[] = {{ELEVATION, -100, WORLD_HIGHEST_ELEVATION},
                {TMAX, -40, 50},
                {TMIN, -50, 37},
                {PRECIPITATION, 0, 300},
                {HUMIDITY, 3, 100}};
    const double highest_latitude = 72, widest_range = 32; // degrees; °C
    if (fabs(day->latitude) > highest_latitude)
        return "latitude";
    for (size_t i = 0; i < COUNT_OF(seen); i++) {
        const double value = day_value(day, seen[i].variable);
        if (value < seen[i].low || value > seen[i].high)
            return variable_name(seen[i].variable);
    }
    if (has_all(day->valid, TEMPERATURE_RANGE) && day_temperature_range(day) > widest_range)
        return "range of temperature";
    return NULL;
}
