// A station's readings become days. Radiation follows the rules of sun/logger.h.
#include "base/sort.h"
#include "reading/days.h"
#include "reading/timing.h"
#include "sun/geometry.h"
#include "sun/logger.h"
#include "sun/position.h"

// The shares of a day that must have readings, where gaps are allowed at all.
static const double least_for_means = 0.8, least_for_rain = 0.9;

typedef struct {
    const Part *parts;
    const Station *station;
    Keyed *order; // the readings, by the time of their middles
    size_t count;
    Reading *scratch;
    bool keeps_every_day;
    double solar_offset; // of the sun's time from the readings', as the readings show it; or NAN
} Readings;

// Such a sensor logs nothing until the sun is a little way up.
static bool is_dark(const Row *row) {
    if (isnan(row->latitude + row->longitude)) // from 23 to 10 UTC it is night in most of Brazil
        return fmod(row->time + 3600, SECONDS_PER_DAY) < 11 * 3600;
    return sun_elevation(row->latitude, sun_place(row->longitude, row->time)) < 3;
}

// A rate per day, or NAN for what no instrument could have read.
static double valid_value(const Plan *plan, const Row *row, Variable variable) {
    const double value = row->values[variable];
    if (variable == SUNSHINE || variable == PRECIPITATION)
        return value >= 0 && (variable != SUNSHINE || value <= 24 * 1.1) ? value : NO_NUMBER;
    if (role_quantity((Role)variable) == QUANTITY_HUMIDITY) // in fog, a sensor reads above 100
        return value >= 0 && value <= 110 ? value : NO_NUMBER;
    if (role_quantity((Role)variable) != QUANTITY_ENERGY)
        return variable_in_range(variable, value) ? value : NO_NUMBER;
    const Code *code = isnan(value) && plan_has(plan, (Role)variable)
                           ? plan->columns[plan->column_of[variable]].code
                           : NULL;
    if (code && code->quirk == BLANK_IS_DARK && is_dark(row))
        return 0;
    return logger_accepts(value * WATTS_PER_MEGAJOULE) ? fmax(0, value) : NO_NUMBER;
}

// The valid readings of one variable, each time once. Files that disagree about one are an error.
static bool gather(const Readings *self, const Row *rows, const Keyed *order, size_t count,
                   Variable variable, size_t *found, Message *why) {
    const Row *last = NULL;
    *found = 0;
    for (size_t i = 0, repeats = 1; i < count; i++) {
        const Row *row = &rows[order[i].index];
        const double value = valid_value(&self->parts[row->source].plan, row, variable);
        if (isnan(value))
            continue;
        if (!last || row->time != last->time) {
            self->scratch[(*found)++] =
                (Reading){row->time + (double)row->seconds / 2, (double)row->seconds, value};
            repeats = 1;
        } else if (row->source != last->source &&
                   !isnan(row->values[variable] + last->values[variable]) &&
                   !values_agree(row->values[variable], last->values[variable])) {
            return days_refuse(self->parts, self->station, last, row, variable, why);
        } else {
            self->scratch[*found - 1].irradiance +=
                (value - self->scratch[*found - 1].irradiance) / (double)++repeats;
        }
        last = row;
    }
    return true;
}

// The sum of a day with gaps, in MJ/m², of the readings times `scale` plus `base` in W/m².
static bool make_up_gaps(const Readings *self, const Row *row, size_t count, double scale,
                         double base, double *sum) {
    const Plan *plan = &self->parts[row->source].plan;
    const double longitude = timing_is_universal(plan, row) && !isnan(row->longitude)
                                 ? row->longitude
                                 : self->solar_offset / 240;
    DayTotals totals = {NO_NUMBER, NO_NUMBER};
    for (size_t i = 0; i < count; i++)
        self->scratch[i].irradiance = self->scratch[i].irradiance * scale + base;
    const bool ok = !(fabs(row->latitude) <= 90 && fabs(longitude) <= 180) ||
                    logger_roll_up(row->latitude, longitude, self->scratch, count, &totals);
    *sum = totals.radiation;
    return ok;
}

// Sunshine is weighed as a faint light would be, above a steady glow: no sun at all is no fault.
static bool make_up_sunshine(const Readings *self, const Row *row, size_t count, double *hours) {
    const double glow = 0.01, faint = 0.1;
    double lit, dark;
    if (!make_up_gaps(self, row, count, faint, glow, &lit) ||
        !make_up_gaps(self, row, count, 0, glow, &dark))
        return false;
    *hours = (lit - dark) * WATTS_PER_MEGAJOULE / faint;
    return true;
}

// With no latitude, a gap is known to be night only if it is short, and dark on either side.
static bool has_only_dark_gaps(const Reading *readings, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Reading *next = &readings[(i + 1) % count];
        const double gap =
            next->end - next->seconds - readings[i].end + (i + 1 == count) * SECONDS_PER_DAY;
        if (gap > next->seconds / 2 &&
            (gap > 3 * 3600 || readings[i].irradiance > 0 || next->irradiance > 0))
            return false;
    }
    return true;
}

static bool roll_variable(const Readings *self, const Row *first, size_t count, Variable variable,
                          double *value, Message *why) {
    const RollUp rule = variable_info(variable)->roll_up;
    double sum = 0, covered = 0, extreme = self->scratch[0].irradiance, reached = -UNBOUNDED;
    for (const Reading *reading = self->scratch; reading < self->scratch + count; reading++) {
        const double seconds =
            fmax(0, fmin(reading->seconds, reading->end - reached)); // an overlap counts once
        sum += reading->irradiance * seconds;
        covered += seconds;
        reached = reading->end;
        extreme = rule == ROLL_MAX ? fmax(extreme, reading->irradiance)
                                   : fmin(extreme, reading->irradiance);
    }
    const bool is_whole = covered > SECONDS_PER_DAY - 0.5 * self->scratch[0].seconds;
    *value = rule == ROLL_SUM ? sum / SECONDS_PER_DAY : rule == ROLL_MEAN ? sum / covered : extreme;
    if (role_quantity((Role)variable) == QUANTITY_HUMIDITY)
        *value = fmin(*value, 100);
    if (is_whole)
        return true;
    const bool allows_gaps = !self->parts[first->source].plan.publisher->needs_all_readings;
    if (allows_gaps && role_quantity((Role)variable) == QUANTITY_ENERGY && isnan(first->latitude) &&
        has_only_dark_gaps(self->scratch, count))
        return true;
    if (allows_gaps && rule == ROLL_SUM && variable != PRECIPITATION)
        return (variable == SUNSHINE
                    ? make_up_sunshine(self, first, count, value)
                    : make_up_gaps(self, first, count, WATTS_PER_MEGAJOULE, 0, value)) ||
               message_no_memory(why);
    if (!allows_gaps ||
        covered < (rule == ROLL_SUM ? least_for_rain : least_for_means) * SECONDS_PER_DAY)
        *value = NO_NUMBER;
    return true;
}

// A day whose rows do not reach round the clock is kept only if it has a value.
static bool roll_day(const Readings *self, Rows *rows, const Keyed *order, size_t count,
                     double serial, Message *why) {
    Row day = rows->items[order[0].index];
    Variables present = TEMPERATURE_RANGE | ONLY(HUMIDITY_MAX) | ONLY(HUMIDITY_MIN);
    double covered = 0;
    for (size_t i = 0; i < count; i++) {
        const Row *row = &rows->items[order[i].index];
        present |= self->parts[row->source].plan.variables;
        covered += i == 0 || order[i].key != order[i - 1].key ? (double)row->seconds : 0;
    }
    bool is_kept = covered >= SECONDS_PER_DAY || self->keeps_every_day;
    for (Variables left = present & ~ONLY(ELEVATION); left;) {
        const Variable variable = take_variable(&left);
        size_t found;
        day.values[variable] = NO_NUMBER;
        if (!gather(self, rows->items, order, count, variable, &found, why) ||
            (found > 0 && !roll_variable(self, &day, found, variable, &day.values[variable], why)))
            return false;
        is_kept |= !isnan(day.values[variable]);
    }
    day.period = period_of_date(calendar_date((int64_t)serial));
    if (fabs(day.latitude) <= 90 && !self->parts[day.source].plan.publisher->needs_all_readings &&
        !sun_allows(sun_day(METHOD_COOPER, day.latitude, day.period).extraterrestrial,
                    day.values[RADIATION]))
        day.values[RADIATION] = NO_NUMBER;
    day.time = NO_NUMBER;
    return !is_kept || rows_add(rows, &day) || message_no_memory(why);
}

static bool roll_days(const Readings *self, const Intake *intake, Rows *rows, Message *why) {
    for (size_t start = 0, end = 0; start < self->count; start = end) {
        const Row *first = &rows->items[self->order[start].index];
        const double offset = timing_day_offset(&self->parts[first->source].plan, first,
                                                intake->options.utc_offset, self->solar_offset),
                     day = floor((first->time + offset) / SECONDS_PER_DAY);
        if (!(fabs(offset) <= SECONDS_PER_DAY))
            return message_set(why,
                               "'%s' has times in UTC, and nothing to say when its days begin; "
                               "give the longitude, such as {\"longitude\":5.2}",
                               self->parts[first->source].name);
        for (end = start + 1;
             end < self->count && self->order[end].key + offset < (day + 1) * SECONDS_PER_DAY;)
            end++;
        if (!roll_day(self, rows, self->order + start, end - start, day, why))
            return false;
    }
    return true;
}

static bool roll_readings(Readings *self, Intake *intake, Rows *rows, Message *why) {
    for (size_t start = 0, end = 0; start < self->count; start = end) {
        const int source = rows->items[self->order[start].index].source;
        while (end < self->count && rows->items[self->order[end].index].source == source)
            end++;
        timing_measure(&self->parts[source].plan, rows->items, self->order + start, end - start);
    }
    sort_keyed(self->order, self->count);
    self->solar_offset = timing_solar_offset(rows->items, self->order, self->count);
    // Readings that make no day at all still show which days they are of.
    const size_t before = rows->count;
    if (!roll_days(self, intake, rows, why))
        return false;
    self->keeps_every_day = true;
    return rows->count > before || roll_days(self, intake, rows, why);
}

bool days_roll_up(Intake *intake, const Part *parts, const Station *station, Rows *rows,
                  Message *why) {
    Readings self = {parts, station};
    for (size_t i = 0; i < rows->count; i++)
        self.count += isnan(rows->items[i].time) ? 0 : 1;
    if (self.count == 0)
        return true;
    self.order = memory_array(self.count, sizeof *self.order);
    self.scratch = memory_array(self.count, sizeof *self.scratch);
    for (size_t i = 0, at = 0; i < rows->count && self.order; i++)
        if (!isnan(rows->items[i].time))
            self.order[at++] = (Keyed){rows->items[i].time, i};
    const bool ok = self.order && self.scratch ? roll_readings(&self, intake, rows, why)
                                               : message_no_memory(why);
    memory_free(self.order);
    memory_free(self.scratch);
    return ok;
}
