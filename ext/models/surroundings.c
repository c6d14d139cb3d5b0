// Works out the factors that `world` and `adaptive` take from the whole record.
//
// Each formula is the definition of its factor, as docs/models.md gives it and training/factors.py
// repeats it. Its numbers are round ones, chosen by judgement to bring the factor to about 0 on an
// ordinary day and about 1 on an unusual one. The coefficients are fitted to the factors as they
// are, and stored fits name them, so none of these numbers may change.
#include "models/surroundings.h"

#include "base/memory.h"
#include "models/uncalibrated.h"
#include "models/window.h"
#include "models/world.h"

// How far on each side of a day its usual weather is taken from, in days.
enum { HALF_MONTH = 15, HALF_YEAR = 182 };

// What is typical of the world's days. A record of a few days leans on these.
static const double typical_sunshine_ratio = 0.5;
static const double typical_range = 11;       // °C
static const double typical_departure = 0.22; // of a day's range from the usual, as a share of that
static const double typical_wetness = 0.2;

typedef struct {
    const Day *days;
    size_t count;
    double *values, *means, *spare; // columns to work in
} Workspace;

static void load(const Workspace *work, Variable variable, double *column) {
    for (size_t i = 0; i < work->count; i++)
        column[i] = day_value(&work->days[i], variable);
}

static Window month_around(double made_up_days, double typical) {
    return (Window){.before = HALF_MONTH,
                    .after = HALF_MONTH,
                    .made_up_days = made_up_days,
                    .typical = typical};
}

// Sets work->means.
static void average(const Workspace *work, const double *column, Window window) {
    window_means(work->days, work->count, column, window, work->means);
}

enum { DAY_BEFORE = -1, DAY_AFTER = 1 };

// The value of the day before or after; failing that, the day's own.
static ALWAYS_INLINE double beside(const Workspace *work, const double *column, size_t day,
                                   int side) {
    const size_t other = day + (size_t)side;
    if (other >= work->count || isnan(column[other]))
        return column[day];
    const Day *own = &work->days[day], *next = &work->days[other];
    const bool is_adjacent =
        next->serial == own->serial + side && own->period.days == 1 && next->period.days == 1;
    return column[is_adjacent ? other : day];
}

// Like its argument near 0, but never beyond ±4, so that a freak day does not run away.
static double squash(double value) {
    return value / (1 + fabs(value) / 4);
}

static void add_sunshine(const Workspace *work, Factors *factors) {
    for (size_t i = 0; i < work->count; i++)
        work->values[i] = work->days[i].sunshine_ratio;
    average(work, work->values, month_around(1, typical_sunshine_ratio));
    for (size_t i = 0; i < work->count; i++)
        factors[i].of[F_USUAL_SUN] = work->means[i] - typical_sunshine_ratio;
}

// A usual range is held within those that the stations of `world` have, so that its terms are not
// carried beyond them.
static void add_range(const Workspace *work, Factors *factors) {
    const double narrowest = 4, widest_month = 20, widest_year = 18; // °C
    const double most_unsettled = 0.5;
    const double days_to_steady_departures = 5; // which need more than a mean does
    double *ranges = work->values, *departures = work->spare;
    for (size_t i = 0; i < work->count; i++)
        ranges[i] = day_value(&work->days[i], TMAX) - day_value(&work->days[i], TMIN);
    average(work, ranges, month_around(1, typical_range));
    for (size_t i = 0; i < work->count; i++) {
        const double usual = work->means[i], departure = (ranges[i] - usual) / (usual + 1);
        factors[i].of[F_DEPARTURE] = squash(2.5 * departure);
        factors[i].of[F_USUAL_RANGE] = sqrt(clamp(usual, narrowest, widest_month)) - 3;
        departures[i] = fabs(departure);
    }
    for (size_t i = 0; i < work->count; i++) // by itself, so that it runs on several days at once
        work->means[i] = share_of_clear_sky(ranges[i], work->means[i]);
    for (size_t i = 0; i < work->count; i++)
        factors[i].of[F_CLEARING] = 5 * (work->means[i] - 0.8);

    average(work, departures, month_around(days_to_steady_departures, typical_departure));
    const Window year = {
        .before = HALF_YEAR, .after = HALF_YEAR, .made_up_days = 1, .typical = typical_range};
    double *year_ranges = work->spare;
    window_means(work->days, work->count, ranges, year, year_ranges);
    for (size_t i = 0; i < work->count; i++) {
        double *f = factors[i].of;
        f[F_UNSETTLED] = 10 * (clamp(work->means[i], 0, most_unsettled) - typical_departure);
        f[F_YEAR_RANGE] = sqrt(clamp(year_ranges[i], narrowest, widest_year)) - 3;
    }
}

static void add_temperatures(const Workspace *work, Factors *factors) {
    const double per_degree = 0.4; // of a change from one day to the next
    double *tmax = work->values, *tmin = work->spare;
    load(work, TMAX, tmax);
    load(work, TMIN, tmin);
    average(work, tmax, month_around(0, 0));
    for (size_t i = 0; i < work->count; i++) {
        double *f = factors[i].of;
        f[F_NIGHT] = sqrt(clamp(tmax[i] - beside(work, tmin, i, DAY_AFTER), 0, UNBOUNDED)) - 3;
        f[F_FROST] = squash(clamp(-tmax[i], 0, UNBOUNDED)) / 4;
        f[F_TMAX_BEFORE] = squash((beside(work, tmax, i, DAY_BEFORE) - tmax[i]) * per_degree);
        f[F_TMAX_AFTER] = squash((beside(work, tmax, i, DAY_AFTER) - tmax[i]) * per_degree);
        f[F_TMIN_BEFORE] = squash((beside(work, tmin, i, DAY_BEFORE) - tmin[i]) * per_degree);
        f[F_WARMTH] = squash((tmax[i] - work->means[i]) * (1.0 / 3));
    }
}

// Many services book a morning's reading of the gauge on that day, though most of it fell on the
// day before. A narrow range of temperature then goes with the next day's rain, not the last day's.
static bool rain_is_booked_late(const Workspace *work, const double *wetness,
                                const Factors *factors) {
    const double standard_errors = 1.5; // of that sum; set by judgement
    double sum = 0, squares = 0;
    for (size_t i = 0; i < work->count; i++) {
        const double lead = factors[i].of[F_DEPARTURE] * (beside(work, wetness, i, DAY_BEFORE) -
                                                          beside(work, wetness, i, DAY_AFTER));
        sum += isnan(lead) ? 0 : lead;
        squares += isnan(lead) ? 0 : lead * lead;
    }
    return sum > sqrt(squares) * standard_errors;
}

// From 0 to 1. The first few mm of rain say most about the sky.
static double wetness_of(double rain) {
    const double half_wet = 2; // mm
    return rain / (rain + half_wet);
}

static void add_rain(const Workspace *work, bool has_range, Factors *factors) {
    const double least_rain = 0.1, half_a_downpour = 20; // mm
    const double typical_wet_days = 0.3;
    double *rain = work->spare, *wetness = work->values;
    load(work, PRECIPITATION, rain);
    for (size_t i = 0; i < work->count; i++)
        wetness[i] = wetness_of(rain[i]);
    if (has_range && rain_is_booked_late(work, wetness, factors)) {
        for (size_t i = 0; i < work->count; i++) {
            rain[i] = beside(work, rain, i, DAY_AFTER);
            wetness[i] = wetness_of(rain[i]);
        }
    }
    average(work, wetness, month_around(1, typical_wetness));
    for (size_t i = 0; i < work->count; i++) {
        double *f = factors[i].of;
        f[F_WET] = (rain[i] >= least_rain) - typical_wet_days;
        f[F_RAIN] = 3 * (wetness[i] - typical_wetness);
        f[F_DOWNPOUR] = 5 * rain[i] / (rain[i] + half_a_downpour);
        f[F_RAIN_BEFORE] = 3 * (beside(work, wetness, i, DAY_BEFORE) - typical_wetness);
        f[F_RAIN_AFTER] = 3 * (beside(work, wetness, i, DAY_AFTER) - typical_wetness);
        f[F_USUAL_RAIN] = 6 * (work->means[i] - typical_wetness);
    }
}

static void add_humidity(const Workspace *work, Factors *factors) {
    load(work, HUMIDITY, work->values);
    average(work, work->values, month_around(0, 0));
    for (size_t i = 0; i < work->count; i++) {
        factors[i].of[F_DRYNESS] = (sqrt(100 - work->values[i]) - 5.3) / 2;
        factors[i].of[F_DAMPER] = squash((work->values[i] - work->means[i]) * 0.1);
    }
}

static void add_place(const Day *day, Factors *factors) {
    const double hour_of_overhead_sun = SOLAR_CONSTANT * 3600 / 1e6; // MJ/m²
    const double mean_height =
        day->sun.extraterrestrial / (day->sun.daylength * hour_of_overhead_sun);
    factors->of[F_HEIGHT] = 5 * (mean_height - 0.5);
    factors->of[F_ELEVATION] = clamp(elevation_or_usual(day), 0, WORLD_HIGHEST_ELEVATION) / 1000;
}

bool factors_of_record(const Day *days, size_t count, Factors *factors) {
    double *columns = memory_array(3 * count, sizeof *columns);
    if (!columns)
        return false;
    const Workspace work = {.days = days,
                            .count = count,
                            .values = columns,
                            .means = columns + count,
                            .spare = columns + 2 * count};
    Variables valid = 0;
    for (size_t i = 0; i < count; i++) {
        valid |= days[i].valid;
        add_place(&days[i], &factors[i]);
    }
    if (valid & ONLY(SUNSHINE))
        add_sunshine(&work, factors);
    if (has_all(valid, TEMPERATURE_RANGE)) {
        add_range(&work, factors);
        add_temperatures(&work, factors);
    }
    if (valid & ONLY(PRECIPITATION))
        add_rain(&work, has_all(valid, TEMPERATURE_RANGE), factors);
    if (valid & ONLY(HUMIDITY))
        add_humidity(&work, factors);
    memory_free(columns);
    return true;
}
