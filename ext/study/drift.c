#include "study/drift.h"

#include "base/sort.h"
#include "models/fitter.h"

enum {
    FEWEST_DAYS = 10,  // in a month
    FEWEST_MONTHS = 6, // on each side of a step
    WINDOW = 36,       // the most months on each side of a step
    DRIFT_MONTHS = 24, // the shortest drift
    SHORTEST_SERIES = 12,
    DEEPEST_SEARCH = 8
};

// Good pyranometers are within 3 to 5% over a day, and haze alone moves the ratio by as much.
static const double smallest_step = 0.06, smallest_drift = 0.07;
static const double step_sigmas = 4.5, drift_sigmas = 6;

typedef struct {
    size_t first_day;
    int number; // months since the year 0
    double weight;
    double level; // the logarithm of the ratio
    bool after_step;
} Month;

typedef struct {
    Month *months;
    size_t count, capacity;
    double noise; // the standard deviation of a level of weight 1
} Series;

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

typedef struct {
    size_t at;
    double slope;
    double explained; // of the weighted sum of squares
} Change;

static Change line_fit(LineSums *sums, size_t at) {
    line_break(sums);
    const double slope = sums->xx > 0 ? sums->xy / sums->xx : 0;
    return (Change){at, slope, slope * sums->xy};
}

static int month_number(const Day *day) {
    return day->period.year * 12 + day->period.month - 1;
}

// Either the reference, or a line from one input to K.
typedef struct {
    const Estimator *estimator;
    Variables inputs;
    double intercept, slope;
} Guess;

// Shaped so that K is nearly a line in it. NAN if the day lacks the inputs.
static ALWAYS_INLINE double main_input(const Day *day, Variables inputs) {
    if (inputs == ONLY(SUNSHINE))
        return day->sunshine_ratio + 0.6 * sqrt(day->sunshine_ratio);
    return has_all(day->valid, inputs) ? sqrt(day_temperature_range(day)) : NO_NUMBER;
}

static bool gather_months(const Study *study, Guess guess, Series *series) {
    series->count = 0;
    for (size_t first = 0, end; first < study->count; first = end) {
        const int number = month_number(&study->days[first]);
        double measured = 0, expected = 0;
        int days = 0;
        for (end = first; end < study->count && month_number(&study->days[end]) == number; end++) {
            const Day *day = &study->days[end];
            const double estimate =
                guess.estimator ? estimator_radiation(guess.estimator, day, ALL_VARIABLES)
                                : (guess.intercept + guess.slope * main_input(day, guess.inputs)) *
                                      day->sun.extraterrestrial;
            if (!day_is_measured(day) || isnan(estimate) || day->period.year == 0)
                continue;
            measured += day->values[RADIATION] * day->period.days;
            expected += estimate * day->period.days;
            days += day->period.days;
        }
        if (days < FEWEST_DAYS || expected <= 0)
            continue;
        Month *months =
            memory_grow(series->months, &series->capacity, series->count + 1, sizeof *months);
        if (!months)
            return false;
        series->months = months;
        // Dark months are the noisy ones.
        months[series->count++] = (Month){first, number, expected, log(measured / expected), false};
    }
    return true;
}

// From the differences between neighbours, which steps and drift hardly touch.
static bool measure_noise(Series *series) {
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
static Change clearest_step(const Series *series, size_t first, size_t end) {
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

static void report_step(const Series *series, Change step, const char *others, Findings *findings) {
    const Month *month = &series->months[step.at];
    const double percent = 100 * (exp(step.slope) - 1);
    findings_add(
        findings,
        (Finding){FINDING_STEP, month->first_day, "radiation", round(10 * percent) / 10, true},

        "radiation takes a step %s of %.0f%% against %s around %s %d; check whether the "
        "pyranometer, "
        "or another instrument, was replaced, moved or recalibrated, and fit the two periods apart",
        percent > 0 ? "up" : "down", fabs(percent), others,
        calendar_month_name(month->number % 12 + 1), month->number / 12);
}

// Reports the clearest step, and then looks on each side of it.
static void report_steps(Series *series, size_t first, size_t end, int depth, const char *others,
                         Findings *findings) {
    const Change step = clearest_step(series, first, end);
    if (step.slope == 0 || depth == DEEPEST_SEARCH)
        return;
    report_step(series, step, others, findings);
    series->months[step.at].after_step = true;
    report_steps(series, first, step.at, depth + 1, others, findings);
    report_steps(series, step.at, end, depth + 1, others, findings);
}

static bool is_drift(const Series *series, Change drift, double share_of_limits) {
    const int months = series->months[series->count - 1].number - series->months[drift.at].number;
    return fabs(drift.slope * months) >= share_of_limits * smallest_drift &&
           drift.explained > square(share_of_limits * drift_sigmas * series->noise);
}

static void report_drift(const Series *series, const char *others, Findings *findings) {
    const Change drift = find_drift(series);
    const int from = series->months[drift.at].number, to = series->months[series->count - 1].number;
    const double total = drift.slope * (to - from), percent = 100 * (exp(total) - 1);
    if (!is_drift(series, drift, 1))
        return;
    findings_add(
        findings,
        (Finding){FINDING_DRIFT, WHOLE_STATION, "radiation", round(10 * percent) / 10, true},

        "radiation drifts %s against %s by %.1f%% a year from %d to %d; check the "
        "pyranometer for ageing or dirt, "
        "and its calibration, or fit recent years only",
        total > 0 ? "up" : "down", others, fabs(1200 * drift.slope), from / 12, to / 12);
}

// A line leaves a seasonal misfit, which would pass for noise.
static void remove_seasons(Series *series) {
    double levels[12] = {0}, weights[12] = {0};
    for (const Month *month = series->months; month < series->months + series->count; month++) {
        levels[month->number % 12] += month->weight * month->level;
        weights[month->number % 12] += month->weight;
    }
    for (Month *month = series->months; month < series->months + series->count; month++)
        month->level -= levels[month->number % 12] / weights[month->number % 12];
}

// False if the input is missing on too many of the measured days.
static bool fit_line(const Study *study, Guess *guess) {
    LineSums sums = {0};
    for (const Day *day = study->days; day < study->days + study->count; day++) {
        const double x = main_input(day, guess->inputs);
        if (!isnan(x + day->clearness))
            line_add(&sums, x, &(Month){.weight = 1, .level = day->clearness});
    }
    const LineSums whole = sums;
    guess->slope = line_fit(&sums, 0).slope;
    guess->intercept = (whole.y - guess->slope * whole.x) / whole.weight;
    return whole.weight > 0.9 * (double)study->measured;
}

// The reference costs more than all the rest of a survey. So a line goes first, with limits that
// are far lower, and a record that is level even by those is spared it.
static bool is_level(const Study *study, Series *series, bool *failed) {

    Guess guess = {.inputs = study->given & ONLY(SUNSHINE) ? ONLY(SUNSHINE) : TEMPERATURE_RANGE};
    if (!fit_line(study, &guess))
        return false;
    *failed = !gather_months(study, guess, series);
    const bool is_long = series->count >= 4 * SHORTEST_SERIES;
    const double share = is_long && guess.inputs == ONLY(SUNSHINE) ? 0.65 : 0.45;
    if (is_long)
        remove_seasons(series);
    if (*failed || series->count < SHORTEST_SERIES || (*failed = !measure_noise(series)))
        return false;
    for (size_t at = FEWEST_MONTHS; at + FEWEST_MONTHS <= series->count; at++) {
        const Change step = line_around(series, 0, at, series->count, true);
        if (fabs(step.slope) >= share * smallest_step &&
            step.explained > square(share * step_sigmas * series->noise))
            return false;
    }
    return !is_drift(series, find_drift(series), share);
}

bool reference_fit(const Study *study, Reference *reference) {
    Message unused;
    reference->estimator = estimator_of(model_named(span_of("combined"), KIND_FORM, &unused));
    reference->estimator.combined = &reference->room;
    return fitter_fit_days(study->days, study->count, &reference->estimator);
}

// False when memory runs out.
static bool find_changes(const Study *study, Series *series, Findings *findings) {
    bool failed = false;
    if (is_level(study, series, &failed) || failed)
        return !failed;
    Reference reference;
    if (!reference_fit(study, &reference))
        return false;
    if (!reference.estimator.usable)
        return true;
    if (!gather_months(study, (Guess){&reference.estimator}, series))
        return false;
    if (series->count < SHORTEST_SERIES)
        return true;
    if (!measure_noise(series))
        return false;
    const char *others = study->given & ONLY(SUNSHINE) ? "the sunshine" : "the other measurements";
    report_steps(series, 0, series->count, 0, others, findings);
    report_drift(series, others, findings);
    return true;
}

void drift_find(const Study *study, Findings *findings) {
    Series series = {0};
    if (study->measured >= SHORTEST_SERIES && !find_changes(study, &series, findings))
        findings->text.failed = true;
    memory_free(series.months);
}
