// Places a logger's readings in time.
#include "reading/days/timing.h"

#include "reading/days/daily_value.h"
#include "sun/position.h"

enum {
    NEARBY_STEPS = 5,                      // on either side of a reading
    LONGEST_LOCAL_STEP = SECONDS_PER_HOUR, // readings further apart than this have gaps between
    QUARTER_HOURS = 4 * HOURS_PER_DAY
};

// The light shows noon only over nearly a whole day, and only if it clearly leans to one time of
// day: the mean of its directions on the clock must be this long, where 1 is a single instant.
static const double least_span_of_light = 0.9 * SECONDS_PER_DAY, least_lean_of_light = 0.2;

// Civil clocks stay within this of the sun's. One that does not would cut the daylight in two.
static const double furthest_civil_clock = 3.5 * SECONDS_PER_HOUR;

// A logger's interval may change, so each reading has the median step of those around it.
static double local_step(const Keyed *order, size_t count, size_t at, double usual) {
    if (at > 0 && at + 1 < count && order[at].key - order[at - 1].key == usual &&
        order[at + 1].key - order[at].key == usual)
        return usual;
    Keyed steps[2 * NEARBY_STEPS];
    size_t found = 0;
    const size_t first = at > NEARBY_STEPS ? at - NEARBY_STEPS : 0;
    for (size_t i = first; i < at + NEARBY_STEPS && i + 1 < count; i++)
        if (order[i + 1].key > order[i].key)
            steps[found++] = (Keyed){.key = order[i + 1].key - order[i].key};
    if (found < NEARBY_STEPS)
        return usual;
    sort_keyed(steps, found);
    const double median = steps[(found - 1) / 2].key;
    return median <= LONGEST_LOCAL_STEP ? median : usual;
}

// A reading ends at its stamp, unless the file runs from midnight to just before midnight.
static Stamping find_stamping(const Schema *schema, const Row *rows, const Keyed *order,
                              size_t count) {
    if (schema->publisher->stamping != STAMP_UNSTATED)
        return schema->publisher->stamping;
    const double clock = number_or(rows[order[0].index].zone, number_or(schema->clock, 0));
    const double first = order[0].key + clock, end = order[count - 1].key + clock + schema->step;
    const bool has_whole_days =
        fmod(first, SECONDS_PER_DAY) == 0 && fmod(end, SECONDS_PER_DAY) == 0;
    return has_whole_days ? STAMP_INSTANT : STAMP_END;
}

// How far a reading's middle is after its stamp, as a share of its length.
static double middle_after_stamp(Stamping stamping) {
    if (stamping == STAMP_END)
        return -0.5;
    return stamping == STAMP_START ? 0.5 : 0;
}

static void make_rates(const Schema *schema, Row *row) {
    for (Variables left = schema->variables; left;) {
        const Variable variable = take_variable(&left);
        if (role_is_summed((Role)variable))
            row->values[variable] *=
                unit_to_daily(schema_column(schema, (Role)variable)->units, (double)row->seconds);
    }
}

// A reading's own value stands in for the extremes of its interval, where the table has none.
static void fill_extremes(const Schema *schema, Row *row) {
    static const struct {
        Variable extreme, plain;
    } pairs[] = {{TMAX, TMEAN}, {TMIN, TMEAN}, {HUMIDITY_MAX, HUMIDITY}, {HUMIDITY_MIN, HUMIDITY}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (!schema_has(schema, (Role)pairs[i].extreme))
            row->values[pairs[i].extreme] = row->values[pairs[i].plain];
}

void timing_measure(const Schema *schema, Row *rows, Keyed *order, size_t count) {
    sort_keyed(order, count);
    const double middle = middle_after_stamp(find_stamping(schema, rows, order, count));
    const bool has_one_step = schema->publisher->needs_all_readings;
    for (size_t i = 0; i < count; i++) {
        Row *row = &rows[order[i].index];
        if (row->seconds == 0)
            row->seconds =
                (float)(has_one_step ? schema->step : local_step(order, count, i, schema->step));
        if (!(row->seconds >= 1)) // A lone reading has no step at all.
            row->seconds = 1;
        make_rates(schema, row);
        fill_extremes(schema, row);
    }
    for (size_t i = 0; i < count; i++) {
        Row *row = &rows[order[i].index];
        row->time += middle * (double)row->seconds;
        order[i].key = row->time;
    }
}

// Noon is the middle of the day's light, taken as a mean direction on a 24-hour clock.
double timing_solar_offset(const Row *rows, const Keyed *order, size_t count) {
    double sums[QUARTER_HOURS] = {0}, across = 0, along = 0, total = 0;
    for (size_t i = 0; i < count; i++) {
        const Row *row = &rows[order[i].index];
        const double days = row->time / SECONDS_PER_DAY;
        const double light = number_or(row->values[RADIATION], row->values[SUNSHINE]);
        if (light > 0 && logger_accepts(light * WATTS_PER_MEGAJOULE))
            sums[(int)((days - floor(days)) * QUARTER_HOURS) % QUARTER_HOURS] += light;
    }
    for (int i = 0; i < QUARTER_HOURS; i++) {
        const double angle = 2 * PI * (i + 0.5) / QUARTER_HOURS;
        across += sums[i] * sin(angle);
        along += sums[i] * cos(angle);
        total += sums[i];
    }
    const bool spans_a_day = order[count - 1].key - order[0].key > least_span_of_light;
    const bool leans = square(across) + square(along) > square(least_lean_of_light * total);
    return spans_a_day && leans ? atan2(across, -along) / (2 * PI) * SECONDS_PER_DAY : NO_NUMBER;
}

double timing_day_offset(const Schema *schema, const Row *row, double utc_offset,
                         double solar_offset) {
    if (!timing_is_universal(schema, row))
        return fabs(solar_offset) > furthest_civil_clock ? solar_offset : 0;
    const Publisher *publisher = schema->publisher;
    const double zone = publisher->zone != 0 ? publisher->zone : schema->site.zone;
    const double clock = number_or(row->zone, schema->clock);
    // From the best to the worst. A clock in UTC says nothing about the local day.
    const double offsets[] = {zone * SECONDS_PER_HOUR, clock != 0 ? clock : NO_NUMBER,
                              solar_time_offset(row->longitude),
                              utc_offset != 0 ? utc_offset : NO_NUMBER, solar_offset};
    for (size_t i = 0; i < COUNT_OF(offsets); i++)
        if (!isnan(offsets[i]))
            return offsets[i];
    return publisher->is_utc || utc_offset == 0 ? 0 : NO_NUMBER;
}
