// Finds long runs of zeros. A logger with one reading a day, or a copied mean, has no range of
// temperature, which looks like thick cloud. Zeros for want of a gauge or an observer look like a
// desert. They may be one, so those are reported but stay in use.
#include "checks/stuck_at_zero.h"

#include "models/submodels.h"

// No real week is without a range of temperature, and few real years are without cloud or rain.
// Set by judgement.
enum { SHORTEST_WITHOUT_RANGE = 7, SHORTEST_WITHOUT_WEATHER = 365 };

// TMAX stands for the range from tmin to tmax.
static Variables inputs_of(Variable variable) {
    return variable == TMAX ? TEMPERATURE_RANGE : ONLY(variable);
}

static bool is_zero(const Day *day, Variable variable) {
    return (variable == TMAX ? day_temperature_range(day) : day->values[variable]) == 0;
}

typedef struct {
    size_t first, end; // its rows
    int days;
} Zeros;

// Rows that lack the variable do not end the run, and are not among its days.
static Zeros zeros_from(const StationRecord *record, Variable variable, size_t first) {
    Zeros zeros = {.first = first, .end = first};
    for (; zeros.end < record->count; zeros.end++) {
        const Day *day = &record->days[zeros.end];
        if (!has_all(day->valid, inputs_of(variable)))
            continue;
        if (!is_zero(day, variable))
            break;
        if (zeros.end == first || !is_same_period(day, day - 1))
            zeros.days += day->period.days;
    }
    return zeros;
}

// The temperatures stay if the run is most of the record and no other input could take their place.
static bool can_spare_temperatures(const StationRecord *record, Zeros zeros) {
    return 2 * (zeros.end - zeros.first) < record->count ||
           pattern_of(record->given & ~TEMPERATURE_RANGE) > HAS_TMEAN;
}

static void report_zeros(Checking *checking, Variable variable, Zeros zeros) {
    StationRecord *record = checking->record;
    const bool is_range = variable == TMAX;
    const double value = record->days[zeros.first].values[variable];
    findings_add(checking->findings, finding_from(zeros.first, FINDING_STUCK, variable, value),
                 "%s is stuck at 0 for %d days in a row; if it was not measured, make %s NULL",
                 is_range ? "the range from tmin to tmax" : variable_name(variable), zeros.days,
                 is_range ? "both" : "it");
    if (is_range && checking->rules_out_stuck_values && can_spare_temperatures(record, zeros))
        record_make_missing(record, TEMPERATURE_RANGE, zeros.first, zeros.end);
}

static void find_zeros(Checking *checking, Variable variable, int shortest) {
    const StationRecord *record = checking->record;
    const Variables inputs = inputs_of(variable);
    if (!has_all(checking->variables, inputs))
        return;
    for (size_t row = 0; row < record->count; row++) {
        const Day *day = &record->days[row];
        if (!has_all(day->valid, inputs) || !is_zero(day, variable))
            continue;
        const Zeros zeros = zeros_from(record, variable, row);
        if (zeros.days >= shortest)
            report_zeros(checking, variable, zeros);
        row = zeros.end;
    }
}

void check_stuck_at_zero(Checking *checking) {
    find_zeros(checking, TMAX, SHORTEST_WITHOUT_RANGE);
    find_zeros(checking, CLOUD, SHORTEST_WITHOUT_WEATHER);
    find_zeros(checking, PRECIPITATION, SHORTEST_WITHOUT_WEATHER);
}
