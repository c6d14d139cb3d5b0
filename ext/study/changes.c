#include "study/changes.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/sort.h"

enum {
    FEWEST_MONTHS = 6, // on each side of a step
    WINDOW = 36,       // the most months on each side of a step
    DRIFT_MONTHS = 24  // the shortest drift
};

// Good pyranometers are within 3 to 5% over a day, and haze alone moves the ratio by as much.
static const double smallest_step = 0.06, smallest_drift = 0.07;
static const double step_sigmas = 4.5, drift_sigmas = 6;

// Weighted sums for a straight line through levels.
typedef struct {
    double weight, x, y, xx, xy;
} LineSums;

static void line_add(LineSums *sums, double x, const Month *month) {
    sums->weight += month->weight;
    sums->x += month->weight * x;
    sums->y += month->weight * month->level;
    sums->xx += month->weight * x * x;
    sums->xy += month->weight * x * month->level;
}

// Measures what has been added from its own mean, so that later months may have another.
static void line_break(LineSums *sums) {
    if (sums->weight > 0)
        *sums = (LineSums){.xx = sums->xx - sums->x * sums->x / sums->weight,
                           .xy = sums->xy - sums->x * sums->y / sums->weight};
}

static Change line_fit(LineSums *sums, size_t at) {
    line_break(sums);
    const double slope = sums->xx > 0 ? sums->xy / sums->xx : 0;
    return (Change){at, slope, slope * sums->xy};
}

void remove_seasons(Series *series) {
    double levels[12] = {0}, weights[12] = {0};
    for (const Month *month = series->months; month < series->months + series->count; month++) {
        levels[month->number % 12] += month->weight * month->level;
        weights[month->number % 12] += month->weight;
    }
    for (Month *month = series->months; month < series->months + series->count; month++)
        month->level -= levels[month->number % 12] / weights[month->number % 12];
}

// From the differences between neighbours, which steps and drift hardly touch.
bool measure_noise(Series *series) {
    Keyed *sizes = memory_array(series->count, sizeof *sizes);
    if (!sizes)
        return false;
    for (size_t i = 1; i < series->count; i++) {
        const Month *a = &series->months[i - 1], *b = a + 1;
        sizes[i - 1] = (Keyed){fabs(b->level - a->level) / sqrt(1 / a->weight + 1 / b->weight), i};
    }
    sort_keyed(sizes, series->count - 1);
    series->noise = 1.4826 * sorted_quantile(sizes, series->count - 1, 0.5);
    memory_free(sizes);
    return true;
}

// A step at `at`, or a ramp through it, among the months from `first` up to `end`.
static Change line_around(const Series *series, size_t first, size_t at, size_t end, bool is_step) {
    LineSums sums = {0};
    for (size_t i = at > first + WINDOW ? at - WINDOW : first; i < end && i < at + WINDOW; i++)
        line_add(&sums, is_step ? i >= at : series->months[i].number - series->months[at].number,
                 &series->months[i]);
    return line_fit(&sums, at);
}

// None if a ramp describes the months better.
static Change step_at(const Series *series, size_t first, size_t at, size_t end) {
    const Change step = line_around(series, first, at, end, true);
    return step.explained > line_around(series, first, at, end, false).explained
               ? step
               : (Change){at, 0, 0};
}

// The clearest step that is large enough to report, and clearer than any within a year of it.
Change clearest_step(const Series *series, size_t first, size_t end) {
    Change best = {0, 0, square(step_sigmas * series->noise)};
    for (size_t at = first + FEWEST_MONTHS; at + FEWEST_MONTHS <= end; at++) {
        const Change step = step_at(series, first, at, end);
        bool clearest = step.explained > best.explained && fabs(step.slope) >= smallest_step;
        for (size_t other = at > first + 12 ? at - 12 : first + 1;
             clearest && other <= at + 12 && other < end; other++)
            clearest = step_at(series, first, other, end).explained <= step.explained;
        best = clearest ? step : best;
    }
    return best;
}

// The best line that is level up to some month and then slopes to the end, apart from any steps.
static Change find_drift(const Series *series) {
    Change best = {0, 0, 0};
    const size_t stride = 1 + series->count / 200;
    for (size_t at = 0; at + DRIFT_MONTHS <= series->count; at += stride) {
        LineSums sums = {0};
        for (size_t i = 0; i < series->count; i++) {
            if (series->months[i].after_step)
                line_break(&sums);
            line_add(&sums, i > at ? series->months[i].number - series->months[at].number : 0,
                     &series->months[i]);
        }
        const Change drift = line_fit(&sums, at);
        best = drift.explained > best.explained ? drift : best;
    }
    return best;
}

static bool is_drift(const Series *series, Change drift, double share_of_limits) {
    const int months = series->months[series->count - 1].number - series->months[drift.at].number;
    return fabs(drift.slope * months) >= share_of_limits * smallest_drift &&
           drift.explained > square(share_of_limits * drift_sigmas * series->noise);
}

Change clearest_drift(const Series *series) {
    const Change drift = find_drift(series);
    return is_drift(series, drift, 1) ? drift : (Change){0, 0, 0};
}

bool is_level_within(const Series *series, double share) {
    for (size_t at = FEWEST_MONTHS; at + FEWEST_MONTHS <= series->count; at++) {
        const Change step = line_around(series, 0, at, series->count, true);
        if (fabs(step.slope) >= share * smallest_step &&
            step.explained > square(share * step_sigmas * series->noise))
            return false;
    }
    return !is_drift(series, find_drift(series), share);
}
