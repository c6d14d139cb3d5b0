#include "study/drift.h"

#include "base/memory.h"
#include "models/fitter.h"
#include "study/changes.h"

enum {
    FEWEST_DAYS = 10,     // in a month
    SHORTEST_SERIES = 12, // months
    DEEPEST_SEARCH = 8
};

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

// This and the others that take a series are false when memory runs out.
static bool gather_months(const Study *study, Guess guess, Series *series) {
    series->count = 0;
    for (size_t first = 0, end; first < study->record.count; first = end) {
        const int number = month_number(&study->record.days[first]);
        double measured = 0, expected = 0;
        int days = 0;
        for (end = first;
             end < study->record.count && month_number(&study->record.days[end]) == number; end++) {
            const Day *day = &study->record.days[end];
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

static void report_step(const Series *series, Change step, const char *others, Findings *findings) {
    const Month *month = &series->months[step.at];
    const double percent = 100 * (exp(step.slope) - 1);
    findings_add(
        findings,
        (Finding){FINDING_STEP, month->first_day, "radiation", round(10 * percent) / 10, true},
        "radiation takes a step %s of %.0f%% against %s around %s %d; check whether the "
        "pyranometer, or another instrument, was replaced, moved or recalibrated, and fit the two "
        "periods apart",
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

static void report_drift(const Series *series, const char *others, Findings *findings) {
    const Change drift = clearest_drift(series);
    const int from = series->months[drift.at].number, to = series->months[series->count - 1].number;
    const double total = drift.slope * (to - from), percent = 100 * (exp(total) - 1);
    if (drift.slope == 0)
        return;
    findings_add(
        findings,
        (Finding){FINDING_DRIFT, WHOLE_STATION, "radiation", round(10 * percent) / 10, true},
        "radiation drifts %s against %s by %.1f%% a year from %d to %d; check the "
        "pyranometer for ageing or dirt, and its calibration, or fit recent years only",
        total > 0 ? "up" : "down", others, fabs(1200 * drift.slope), from / 12, to / 12);
}

// False if the input is missing on too many of the measured days.
static bool fit_line(const Study *study, Guess *guess) {
    double days = 0, x_sum = 0, y_sum = 0, xx = 0, xy = 0;
    for (const Day *day = study->record.days; day < study->record.days + study->record.count;
         day++) {
        const double x = main_input(day, guess->inputs), y = day->clearness;
        if (isnan(x + y))
            continue;
        days++;
        x_sum += x;
        y_sum += y;
        xx += x * x;
        xy += x * y;
    }
    guess->slope = quotient(days * xy - x_sum * y_sum, days * xx - x_sum * x_sum);
    guess->intercept = quotient(y_sum - guess->slope * x_sum, days);
    return days > 0.9 * (double)study->record.measured;
}

// The reference costs more than all the rest of a survey. So a line goes first, and a record that
// is level even by far lower limits is spared it. The rougher the line, the lower they are.
static bool screen(const Study *study, Series *series, bool *is_level) {
    Guess guess = {.inputs =
                       study->record.given & ONLY(SUNSHINE) ? ONLY(SUNSHINE) : TEMPERATURE_RANGE};
    if (!fit_line(study, &guess))
        return true;
    if (!gather_months(study, guess, series))
        return false;
    if (series->count < SHORTEST_SERIES)
        return true;
    const bool is_long = series->count >= 4 * SHORTEST_SERIES;
    if (is_long)
        remove_seasons(series);
    if (!measure_noise(series))
        return false;
    *is_level = is_level_within(series, is_long && guess.inputs == ONLY(SUNSHINE) ? 0.65 : 0.45);
    return true;
}

bool reference_fit(const Study *study, Reference *reference) {
    Message unused;
    reference->estimator = estimator_of(model_named(span_of("combined"), KIND_FORM, &unused));
    reference->estimator.submodels = &reference->submodels;
    return fitter_fit_days(study->record.days, study->record.count, &reference->estimator);
}

static bool find_changes(const Study *study, Series *series, Findings *findings) {
    bool is_level = false;
    if (!screen(study, series, &is_level))
        return false;
    if (is_level)
        return true;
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
    const char *others =
        study->record.given & ONLY(SUNSHINE) ? "the sunshine" : "the other measurements";
    report_steps(series, 0, series->count, 0, others, findings);
    report_drift(series, others, findings);
    return true;
}

void drift_find(const Study *study, Findings *findings) {
    Series series = {0};
    const bool is_long_enough = study->record.measured >= SHORTEST_SERIES &&
                                month_number(&study->record.days[study->record.count - 1]) -
                                        month_number(study->record.days) + 1 >=
                                    SHORTEST_SERIES;
    if (is_long_enough && !find_changes(study, &series, findings))
        findings->text.failed = true;
    memory_free(series.months);
}
