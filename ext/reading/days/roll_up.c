// Sorts a station's readings into local days (timing.c), and gathers each variable's valid readings
// for its daily value (daily_value.c).
#include "reading/days/roll_up.h"

#include "reading/days/conflict.h"
#include "reading/days/daily_value.h"
#include "reading/days/timing.h"
#include "sun/geometry.h"

// In hours a day. A logger's count of sunny minutes may run a tenth over its interval.
static const double most_sunshine_rate = HOURS_PER_DAY * 1.1;

enum { SECONDS_PER_DEGREE = SECONDS_PER_DAY / 360 }; // of longitude

typedef struct {
    const Source *source;
    const Station *station;
    Rows *rows;
    Keyed *order; // the readings, by the time of their middles
    size_t count;
    Reading *gathered; // room for one variable's readings
    bool keeps_every_day;
    double solar_offset; // of the sun's time from the readings', as the readings show it; or NAN
} Readings;

// Those of one day: a stretch of `order`.
typedef struct {
    const Keyed *order;
    size_t count;
} DayReadings;

static const Schema *schema_of(const Readings *self, const Row *row) {
    return &self->source->tables.items[row->table].schema;
}

static bool is_blank_for_darkness(const Schema *schema, const Row *row, Role role) {
    return schema_has(schema, role) &&
           column_has_quirk(schema_column(schema, role), BLANK_IS_DARK) &&
           schema->publisher->is_dark(row->latitude, row->longitude, row->time);
}

// The value, or NAN for what no instrument could have read. An amount is a rate per day.
static double valid_value(const Readings *self, const Row *row, Variable variable) {
    const double value = row->values[variable];
    switch (role_quantity((Role)variable)) {
    case QUANTITY_ENERGY:
        if (isnan(value) && is_blank_for_darkness(schema_of(self, row), row, (Role)variable))
            return 0;
        return logger_accepts(value * WATTS_PER_MEGAJOULE) ? fmax(0, value) : NO_NUMBER;
    case QUANTITY_DURATION:
        return value >= 0 && value <= most_sunshine_rate ? value : NO_NUMBER;
    case QUANTITY_DEPTH:
        return value >= 0 ? value : NO_NUMBER;
    case QUANTITY_HUMIDITY:
        return value >= 0 && value <= HIGHEST_HUMIDITY_READING ? value : NO_NUMBER;
    default:
        return variable_in_range(variable, value) ? value : NO_NUMBER;
    }
}

static bool tables_disagree(const Row *a, const Row *b, Variable variable) {
    const double first = a->values[variable], second = b->values[variable];
    return a->table != b->table && !isnan(first) && !isnan(second) && !values_agree(first, second);
}

// Gathers the valid readings of one variable. A time that is repeated counts once, as their mean.
static bool gather(const Readings *self, DayReadings day, Variable variable, size_t *count,
                   Problem *why) {
    const Row *last = NULL;
    size_t found = 0, repeats = 1;
    for (size_t i = 0; i < day.count; i++) {
        const Row *row = &self->rows->items[day.order[i].index];
        const double value = valid_value(self, row, variable);
        if (isnan(value))
            continue;
        if (!last || row->time != last->time) {
            const double seconds = (double)row->seconds;
            self->gathered[found++] =
                (Reading){.end = row->time + seconds / 2, .seconds = seconds, .irradiance = value};
            repeats = 1;
        } else if (tables_disagree(row, last, variable)) {
            return conflict_refuse(self->source, self->station, last, row, variable, why);
        } else {
            double *mean = &self->gathered[found - 1].irradiance;
            repeats++;
            *mean += (value - *mean) / (double)repeats;
        }
        last = row;
    }
    *count = found;
    return true;
}

static DayRules rules_for(const Readings *self, const Row *first) {
    const Schema *schema = schema_of(self, first);
    const bool has_true_time = timing_is_universal(schema, first) && !isnan(first->longitude);
    return (DayRules){.allows_gaps = !schema->publisher->needs_all_readings,
                      .latitude = first->latitude,
                      .longitude = has_true_time ? first->longitude
                                                 : self->solar_offset / SECONDS_PER_DEGREE};
}

// The variables that the day's tables have, and the seconds that its rows cover.
static Variables measure_day(const Readings *self, DayReadings day, double *covered) {
    // A table without extremes has been given them from its means.
    Variables present = TEMPERATURE_RANGE | ONLY(HUMIDITY_MAX) | ONLY(HUMIDITY_MIN);
    for (size_t i = 0; i < day.count; i++) {
        const Row *row = &self->rows->items[day.order[i].index];
        present |= schema_of(self, row)->variables;
        if (i == 0 || day.order[i].key != day.order[i - 1].key)
            *covered += (double)row->seconds;
    }
    return present & ~ONLY(ELEVATION);
}

// A day whose rows do not reach round the clock is kept only if it has a value.
static bool roll_day(const Readings *self, DayReadings readings, int64_t serial, Problem *why) {
    Row day = self->rows->items[readings.order[0].index];
    const DayRules rules = rules_for(self, &day);
    double covered = 0;
    const Variables present = measure_day(self, readings, &covered);
    bool is_kept = covered >= SECONDS_PER_DAY || self->keeps_every_day;
    for (Variables left = present; left;) {
        const Variable variable = take_variable(&left);
        size_t count = 0;
        if (!gather(self, readings, variable, &count, why))
            return false;
        if (!daily_value(variable, self->gathered, count, &rules, &day.values[variable]))
            return problem_no_memory(why);
        is_kept |= !isnan(day.values[variable]);
    }
    day.period = period_of_date(calendar_date(serial));
    day.time = NO_NUMBER;
    // A logger's impossible sum is a fault of its sensor. A service's is left for solar_qc.
    if (rules.allows_gaps && is_latitude(day.latitude)) {
        const double h0 = sun_day(METHOD_COOPER, day.latitude, day.period).extraterrestrial;
        if (!sun_allows(h0, day.values[RADIATION]))
            day.values[RADIATION] = NO_NUMBER;
    }
    return !is_kept || rows_add(self->rows, &day) || problem_no_memory(why);
}

static bool refuse_unknown_day(const Readings *self, const Row *row, Problem *why) {
    static const double example_longitude = 5.2;
    problem_set(why, "'%s' has times in UTC, and nothing to say when its days begin",
                self->source->tables.items[row->table].name);
    return problem_advise(why, "; give the longitude, such as ",
                          advice_number("longitude", example_longitude));
}

static bool roll_days(const Readings *self, Problem *why) {
    for (size_t start = 0, end = 0; start < self->count; start = end) {
        const Row *first = &self->rows->items[self->order[start].index];
        const double offset = timing_day_offset(
            schema_of(self, first), first, self->source->options.utc_offset, self->solar_offset);
        if (!(fabs(offset) <= SECONDS_PER_DAY))
            return refuse_unknown_day(self, first, why);
        const double serial = floor((first->time + offset) / SECONDS_PER_DAY);
        end = start + 1;
        while (end < self->count && self->order[end].key + offset < (serial + 1) * SECONDS_PER_DAY)
            end++;
        const DayReadings day = {.order = self->order + start, .count = end - start};
        if (!roll_day(self, day, (int64_t)serial, why))
            return false;
    }
    return true;
}

// Each table's readings are measured by themselves, and then all are sorted together.
static void put_in_order(Readings *self) {
    Row *rows = self->rows->items;
    for (size_t i = 0, at = 0; i < self->rows->count; i++)
        if (row_is_reading(&rows[i]))
            self->order[at++] = (Keyed){.key = rows[i].time, .index = i};
    for (size_t start = 0, end = 0; start < self->count; start = end) {
        const Row *first = &rows[self->order[start].index];
        while (end < self->count && rows[self->order[end].index].table == first->table)
            end++;
        timing_measure(schema_of(self, first), rows, self->order + start, end - start);
    }
    sort_keyed(self->order, self->count);
}

static bool roll_all(Readings *self, Problem *why) {
    put_in_order(self);
    self->solar_offset = timing_solar_offset(self->rows->items, self->order, self->count);
    const size_t before = self->rows->count;
    if (!roll_days(self, why))
        return false;
    if (self->rows->count > before)
        return true;
    // Readings that make no day at all still show which days they are of.
    self->keeps_every_day = true;
    return roll_days(self, why);
}

bool roll_up_readings(const Source *source, Station *station, Problem *why) {
    Readings self = {.source = source, .station = station, .rows = &station->waiting};
    for (size_t i = 0; i < self.rows->count; i++)
        self.count += row_is_reading(&self.rows->items[i]);
    if (self.count == 0)
        return true;
    self.order = memory_array(self.count, sizeof *self.order);
    self.gathered = memory_array(self.count, sizeof *self.gathered);
    const bool ok = self.order && self.gathered ? roll_all(&self, why) : problem_no_memory(why);
    memory_free(self.order);
    memory_free(self.gathered);
    return ok;
}
