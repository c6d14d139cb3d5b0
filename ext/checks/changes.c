// Fits steps and ramps to monthly levels. The limits were set by judgement (see checks.c).
#include "checks/changes.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/sort.h"
#include "stats/robust.h"

// In months.
enum {
    FEWEST_BESIDE_STEP = 6, // on each side, so that one odd season makes no step
    MOST_BESIDE_STEP = 36,  // on each side, so that distant changes do not blur it
    NEAREST_RIVAL = 12,     // a step must be clearer than any other within so many
    SHORTEST_DRIFT = 24     // in less, a drift cannot be told from the seasons
};

// Good pyranometers are within 3 to 5% over a day, and haze alone moves the ratio by as much.
static const double smallest_step = 0.06, smallest_drift = 0.07;

// In standard errors. They are high because many months are tried, and because successive months
// are not independent.
static const double step_sigmas = 4.5, drift_sigmas = 6;

// Weighted sums for a straight line through levels.
typedef struct {
    double weight, x, y, xx, xy;
} LineSums;

static void line_add(LineSums *sums, double x, const MonthLevel *month) {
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

static void line_add_between_steps(LineSums *sums, double x, const MonthLevel *month) {
    if (month->follows_step)
        line_break(sums);
    line_add(sums, x, month);
}

static Change line_fit(LineSums *sums, size_t at) {
    line_break(sums);
    const double slope = sums->xx > 0 ? sums->xy / sums->xx : 0;
    return (Change){.at = at, .size = slope, .explained = slope * sums->xy};
}

void levels_remove_seasons(Levels *levels) {
    double sums[12] = {0}, weights[12] = {0};
    for (MonthLevel *month = levels->months; month < levels->months + levels->count; month++) {
        sums[month->number % 12] += month->weight * month->level;
        weights[month->number % 12] += month->weight;
    }
    for (MonthLevel *month = levels->months; month < levels->months + levels->count; month++)
        month->level -= sums[month->number % 12] / weights[month->number % 12];
}

// The noise comes from the differences between successive months, which steps and drift hardly
// touch.
bool levels_measure_noise(Levels *levels) {
    const size_t count = levels->count - 1;
    Keyed *differences = memory_array(count, sizeof *differences);
    if (!differences)
        return false;
    for (size_t i = 0; i < count; i++) {
        const MonthLevel *a = &levels->months[i], *b = a + 1;
        differences[i] =
            (Keyed){fabs(b->level - a->level) / sqrt(1 / a->weight + 1 / b->weight), i};
    }
    levels->noise = SIGMAS_PER_MEDIAN_ERROR * quantile_of(differences, count, 0.5);
    memory_free(differences);
    return true;
}

typedef enum { AS_STEP, AS_RAMP } LineShape;

// A step at the month `at`, or a ramp through it, among the months from `first` up to `end`.
static Change line_around(const Levels *levels, size_t first, size_t at, size_t end,
                          LineShape shape) {
    const MonthLevel *months = levels->months;
    const size_t from = at > first + MOST_BESIDE_STEP ? at - MOST_BESIDE_STEP : first;
    LineSums sums = {0};
    for (size_t i = from; i < end && i < at + MOST_BESIDE_STEP; i++)
        line_add(&sums, shape == AS_STEP ? i >= at : months[i].number - months[at].number,
                 &months[i]);
    return line_fit(&sums, at);
}

// No change, if a ramp describes the months better.
static Change step_at(const Levels *levels, size_t first, size_t at, size_t end) {
    const Change step = line_around(levels, first, at, end, AS_STEP);
    const Change ramp = line_around(levels, first, at, end, AS_RAMP);
    return step.explained > ramp.explained ? step : (Change){.at = at};
}

static bool has_clearer_rival(const Levels *levels, size_t first, size_t end, Change step) {
    const size_t from = step.at > first + NEAREST_RIVAL ? step.at - NEAREST_RIVAL : first + 1;
    for (size_t other = from; other <= step.at + NEAREST_RIVAL && other < end; other++)
        if (step_at(levels, first, other, end).explained > step.explained)
            return true;
    return false;
}

Change levels_clearest_step(const Levels *levels, size_t first, size_t end) {
    Change best = {.explained = square(step_sigmas * levels->noise)};
    for (size_t at = first + FEWEST_BESIDE_STEP; at + FEWEST_BESIDE_STEP <= end; at++) {
        const Change step = step_at(levels, first, at, end);
        if (step.explained > best.explained && fabs(step.size) >= smallest_step &&
            !has_clearer_rival(levels, first, end, step))
            best = step;
    }
    return best;
}

// The best line that is level up to some month and then slopes to the end, apart from any steps.
static Change best_drift(const Levels *levels) {
    enum { MOST_STARTS = 200 }; // to try, which bounds the work on a long record
    const MonthLevel *months = levels->months;
    const size_t stride = 1 + levels->count / MOST_STARTS;
    Change best = {0};
    LineSums level_part = {0}; // of the months before `level_end`, which every later start shares
    size_t level_end = 0;
    for (size_t at = 0; at + SHORTEST_DRIFT <= levels->count; at += stride) {
        for (; level_end <= at; level_end++)
            line_add_between_steps(&level_part, 0, &months[level_end]);
        LineSums sums = level_part;
        for (size_t i = level_end; i < levels->count; i++)
            line_add_between_steps(&sums, months[i].number - months[at].number, &months[i]);
        const Change drift = line_fit(&sums, at);
        if (drift.explained > best.explained)
            best = drift;
    }
    return best;
}

static bool is_large_drift(const Levels *levels, Change drift, double share_of_limits) {
    const int months = levels->months[levels->count - 1].number - levels->months[drift.at].number;
    return fabs(drift.size * months) >= share_of_limits * smallest_drift &&
           drift.explained > square(share_of_limits * drift_sigmas * levels->noise);
}

Change levels_drift(const Levels *levels) {
    const Change drift = best_drift(levels);
    return is_large_drift(levels, drift, 1) ? drift : (Change){0};
}

bool levels_are_steady(const Levels *levels, double share_of_limits) {
    for (size_t at = FEWEST_BESIDE_STEP; at + FEWEST_BESIDE_STEP <= levels->count; at++) {
        const Change step = line_around(levels, 0, at, levels->count, AS_STEP);
        if (fabs(step.size) >= share_of_limits * smallest_step &&
            step.explained > square(share_of_limits * step_sigmas * levels->noise))
            return false;
    }
    return !is_large_drift(levels, best_drift(levels), share_of_limits);
}
