#include "models/world.h"

// No shared term takes tmean, so patterns with and without it have one column.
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

double world_bias(TimeStep step, Pattern pattern) {
    return 1.4 * world_spread(step, pattern, 0);
}

void world_submodels(TimeStep step, Submodels *submodels) {
    const Products *terms = world_terms(step);
    submodels->step = step;
    submodels->fitted = 0;
    for (Pattern pattern = WORLD_LEAST_PATTERN; pattern < PATTERN_COUNT; pattern += 2) {
        Submodel *submodel = &submodels->of[pattern];
        *submodel = (Submodel){0, world_noise(step, pattern), world_bias(step, pattern)};
        for (int i = 0; i < terms->count; i++) {
            submodel->terms.items[submodel->terms.count] = terms->items[i];
            submodel->coefficients[submodel->terms.count] = world_coefficient(step, pattern, i);
            submodel->terms.count += world_coefficient(step, pattern, i) != 0;
        }
        submodels->fitted |= ONLY(pattern);
    }
}

const char *world_unseen(const Day *day) {
    static const struct {
        Variable variable;
        double low, high;
    } seen[] = {{ELEVATION, -100, 3500},
                {TMAX, -40, 50},
                {TMIN, -50, 37},
                {PRECIPITATION, 0, 300},
                {HUMIDITY, 3, 100}};
    if (fabs(day->latitude) > 72)
        return "latitude";
    for (size_t i = 0; i < sizeof seen / sizeof *seen; i++) {
        const double value = day->values[seen[i].variable];
        if (day->valid & ONLY(seen[i].variable) && (value < seen[i].low || value > seen[i].high))
            return variable_name(seen[i].variable);
    }
    return has_all(day->valid, TEMPERATURE_RANGE) && day_temperature_range(day) > 32
               ? "range of temperature"
               : NULL;
}
