#include "models/surroundings.h"

#include "base/memory.h"
#include "models/uncalibrated.h"

static bool is_a_day(const Day *day) {
    return day_is_placed(day) && !period_is_month(day->period);
}

void window_means(const Day *days, size_t count, const double *values, Window window,
                  double *means) {
    double sum = 0, known = 0;
    for (size_t i = 0, first = 0, end = 0; i < count; i++) {
        means[i] = values[i];
        if (!is_a_day(&days[i]))
            continue;
        for (; end < count && days[end].serial <= days[i].serial + window.after; end++)
            if (is_a_day(&days[end]) && !isnan(values[end]))
                sum += values[end], known++;
        for (; days[first].serial < days[i].serial - window.before; first++)
            if (is_a_day(&days[first]) && !isnan(values[first]))
                sum -= values[first], known--;
        means[i] = (sum + window.weight * window.typical) / (known + window.weight);
    }
}

typedef struct {
    const Day *days;
    size_t count;
    double *values, *means, *spare; // columns to work in
} Record;

static void load(const Record *record, Variable variable, double *column) {
    for (size_t i = 0; i < record->count; i++)
        column[i] = day_value(&record->days[i], variable);
}

static void average(const Record *record, const double *column, double typical, double weight) {
    window_means(record->days, record->count, column, (Window){15, 15, typical, weight},
                 record->means);
}

// The next (1) or previous (-1) day's value; failing that, the day's own.
static ALWAYS_INLINE double beside(const Record *record, const double *column, size_t day,
                                   int step) {
    const size_t other = day + (size_t)step;
    const bool known = other < record->count && !isnan(column[other]) &&
                       record->days[other].serial == record->days[day].serial + step &&
                       record->days[other].period.days + record->days[day].period.days == 2;
    return column[known ? other : day];
}

// Like its argument near 0, but never beyond ±4, so that a freak day does not run away.
static double squash(double value) {
    return value / (1 + fabs(value) / 4);
}

static void add_range(const Record *record, Factors *factors) {
    double *ranges = record->values, *departures = record->spare;
    load(record, TMAX, ranges);
    load(record, TMIN, departures);
    for (size_t i = 0; i < record->count; i++)
        ranges[i] -= departures[i];
    average(record, ranges, 11, 1);
    for (size_t i = 0; i < record->count; i++) {
        const double usual = record->means[i];
        departures[i] = (ranges[i] - usual) / (usual + 1);
        factors[i].of[F_DEPARTURE] = squash(2.5 * departures[i]);
        factors[i].of[F_USUAL_RANGE] = sqrt(clamp(usual, 4, 20)) - 3;
        departures[i] = fabs(departures[i]);
    }
    for (size_t i = 0; i < record->count; i++)
        record->means[i] = share_of_clear_sky(ranges[i], record->means[i]);
    for (size_t i = 0; i < record->count; i++)
        factors[i].of[F_CLEARING] = 5 * (record->means[i] - 0.8);
    average(record, departures, 0.22, 5);
    window_means(record->days, record->count, ranges, (Window){182, 182, 11, 1}, record->spare);
    for (size_t i = 0; i < record->count; i++) {
        factors[i].of[F_UNSETTLED] = 10 * (clamp(record->means[i], 0, 0.5) - 0.22);
        factors[i].of[F_YEAR_RANGE] = sqrt(clamp(record->spare[i], 4, 18)) - 3;
    }
}

static void add_temperatures(const Record *record, Factors *factors) {
    double *tmax = record->values, *tmin = record->spare;
    load(record, TMAX, tmax);
    load(record, TMIN, tmin);
    average(record, tmax, 0, 0);
    for (size_t i = 0; i < record->count; i++) {
        double *f = factors[i].of;
        f[F_NIGHT] = sqrt(clamp(tmax[i] - beside(record, tmin, i, 1), 0, UNBOUNDED)) - 3;
        f[F_FROST] = squash(clamp(-tmax[i], 0, UNBOUNDED)) / 4;
        f[F_TMAX_BEFORE] = squash((beside(record, tmax, i, -1) - tmax[i]) * 0.4);
        f[F_TMAX_AFTER] = squash((beside(record, tmax, i, 1) - tmax[i]) * 0.4);
        f[F_TMIN_BEFORE] = squash((beside(record, tmin, i, -1) - tmin[i]) * 0.4);
        f[F_WARMTH] = squash((tmax[i] - record->means[i]) * (1.0 / 3));
    }
}

// Many services book a morning's reading of the gauge on that day, though most of it fell on the
// day before. A narrow range of temperature then goes with the next day's rain, not the last day's.
static bool rain_is_booked_late(const Record *record, const double *wetness,
                                const Factors *factors) {
    double sum = 0, squares = 0;
    for (size_t i = 0; i < record->count; i++) {
        const double lead = factors[i].of[F_DEPARTURE] *
                            (beside(record, wetness, i, -1) - beside(record, wetness, i, 1));
        sum += isnan(lead) ? 0 : lead;
        squares += isnan(lead) ? 0 : lead * lead;
    }
    return sum > sqrt(squares) * 1.5;
}

static void add_rain(const Record *record, bool has_range, Factors *factors) {
    double *rain = record->spare, *wetness = record->values;
    load(record, PRECIPITATION, rain);
    for (size_t i = 0; i < record->count; i++)
        wetness[i] = rain[i] / (rain[i] + 2);
    if (has_range && rain_is_booked_late(record, wetness, factors)) {
        for (size_t i = 0; i < record->count; i++) {
            rain[i] = beside(record, rain, i, 1);
            wetness[i] = rain[i] / (rain[i] + 2);
        }
    }
    average(record, wetness, 0.2, 1);
    for (size_t i = 0; i < record->count; i++) {
        double *f = factors[i].of;
        f[F_WET] = (rain[i] >= 0.1) - 0.3;
        f[F_RAIN] = 3 * (wetness[i] - 0.2);
        f[F_DOWNPOUR] = 5 * rain[i] / (rain[i] + 20);
        f[F_RAIN_BEFORE] = 3 * (beside(record, wetness, i, -1) - 0.2);
        f[F_RAIN_AFTER] = 3 * (beside(record, wetness, i, 1) - 0.2);
        f[F_USUAL_RAIN] = 6 * (record->means[i] - 0.2);
    }
}

static void add_humidity(const Record *record, Factors *factors) {
    load(record, HUMIDITY, record->values);
    average(record, record->values, 0, 0);
    for (size_t i = 0; i < record->count; i++) {
        factors[i].of[F_DRYNESS] = (sqrt(100 - record->values[i]) - 5.3) / 2;
        factors[i].of[F_DAMPER] = squash((record->values[i] - record->means[i]) * 0.1);
    }
}

bool factors_of_record(const Day *days, size_t count, Factors *factors) {
    const double hourly_sun = SOLAR_CONSTANT * 3600 / 1e6, usual_elevation = 300;
    double *columns = memory_array(3 * count, sizeof *columns);
    if (!columns)
        return false;
    const Record record = {days, count, columns, columns + count, columns + 2 * count};
    Variables valid = 0;
    for (size_t i = 0; i < count; i++) {
        const Day *day = &days[i];
        valid |= day->valid;
        record.values[i] = day->sunshine_ratio;
        factors[i].of[F_HEIGHT] =
            5 * (day->sun.extraterrestrial / (day->sun.daylength * hourly_sun) - 0.5);
        factors[i].of[F_ELEVATION] =
            clamp(day->valid & ONLY(ELEVATION) ? day->values[ELEVATION] : usual_elevation, 0,
                  3500) /
            1000;
    }
    if (valid & ONLY(SUNSHINE)) {
        average(&record, record.values, 0.5, 1);
        for (size_t i = 0; i < count; i++)
            factors[i].of[F_USUAL_SUN] = record.means[i] - 0.5;
    }
    if (has_all(valid, TEMPERATURE_RANGE)) {
        add_range(&record, factors);
        add_temperatures(&record, factors);
    }
    if (valid & ONLY(PRECIPITATION))
        add_rain(&record, has_all(valid, TEMPERATURE_RANGE), factors);
    if (valid & ONLY(HUMIDITY))
        add_humidity(&record, factors);
    memory_free(columns);
    return true;
}
