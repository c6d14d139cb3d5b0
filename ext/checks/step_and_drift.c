// Finds steps and drift in a pyranometer, from the monthly ratio of what it measured to what the
// station's other instruments give. The ratio cannot tell which side moved, and the findings say
// so. changes.c does the search. The limits were set by judgement (see checks.c).
#include "checks/step_and_drift.h"

#include "base/memory.h"
#include "checks/changes.h"
#include "checks/reference.h"

enum {
    FEWEST_DAYS = 10,   // for a month to have a level
    FEWEST_MONTHS = 12, // which leave six on each side of a step
    DEEPEST_SEARCH = 8  // of steps within the parts between steps, which bounds the work
};

static int month_number(const Day *day) {
    return day->period.year * 12 + day->period.month - 1;
}

// What the radiation is expected to be: the estimate of a model, or else of a line from one input
// to K.
typedef struct {
    const Estimator *estimator;
    Variables inputs; // sunshine, or the range of temperature
    double intercept, slope;
} Expectation;

// The input, shaped so that K is nearly a line in it. NAN if the day lacks it.
static ALWAYS_INLINE double line_input(const Day *day, Variables inputs) {
    const double bend = 0.6; // K rises fastest with the first hours of sunshine
    if (inputs == ONLY(SUNSHINE))
        return day->sunshine_ratio + bend * sqrt(day->sunshine_ratio);
    return has_all(day->valid, inputs) ? sqrt(day_temperature_range(day)) : NO_NUMBER;
}

static ALWAYS_INLINE double expected_radiation(const Expectation *expectation, const Day *day) {
    if (expectation->estimator)
        return estimator_radiation(expectation->estimator, day, ALL_VARIABLES);
    return (expectation->intercept + expectation->slope * line_input(day, expectation->inputs)) *
           day->sun.extraterrestrial;
}

// False when memory runs out.
static bool gather_levels(const StationRecord *record, const Expectation *expectation,
                          Levels *levels) {
    levels->count = 0;
    for (size_t first = 0, end; first < record->count; first = end) {
        const int number = month_number(&record->days[first]);
        double measured = 0, expected = 0;
        int days = 0;
        for (end = first; end < record->count && month_number(&record->days[end]) == number;
             end++) {
            const Day *day = &record->days[end];
            const double estimate = expected_radiation(expectation, day);
            if (!day_is_measured(day) || isnan(estimate) || day->period.year == 0)
                continue;
            measured += day->values[RADIATION] * day->period.days;
            expected += estimate * day->period.days;
            days += day->period.days;
        }
        if (days < FEWEST_DAYS || expected <= 0)
            continue;
        MonthLevel *months =
            memory_grow(levels->months, &levels->capacity, levels->count + 1, sizeof *months);
        if (!months)
            return false;
        levels->months = months;
        // Dark months are the noisy ones, so a month weighs as much as its radiation.
        months[levels->count++] = (MonthLevel){.first_row = first,
                                               .number = number,
                                               .weight = expected,
                                               .level = log(measured / expected)};
    }
    return true;
}

// False if the input is missing on too many of the measured days for the line to speak for them.
static bool fit_line(const StationRecord *record, Expectation *line) {
    const double nearly_all = 0.9;
    double days = 0, x_sum = 0, y_sum = 0, xx = 0, xy = 0;
    for (const Day *day = record->days; day < record->days + record->count; day++) {
        const double x = line_input(day, line->inputs), y = day->clearness;
        if (isnan(x + y))
            continue;
        days++;
        x_sum += x;
        y_sum += y;
        xx += x * x;
        xy += x * y;
    }
    line->slope = quotient(days * xy - x_sum * y_sum, days * xx - x_sum * x_sum);
    line->intercept = quotient(y_sum - line->slope * x_sum, days);
    return days > nearly_all * (double)record->measured;
}

typedef enum { SCREEN_STEADY, SCREEN_UNSURE, SCREEN_NO_MEMORY } Screening;

// The reference costs more than all the other checks together. So a line goes first, and a record
// that is steady even by far lower limits is spared it. The rougher the line, the lower they are.
static Screening screen_with_line(const StationRecord *record, Levels *levels) {
    enum { ENOUGH_FOR_SEASONS = 48 }; // months, which give each calendar month a mean of four
    const double share_for_good_line = 0.65, share_for_rough_line = 0.45;
    const bool has_sunshine = record->given & ONLY(SUNSHINE);
    Expectation line = {.inputs = has_sunshine ? ONLY(SUNSHINE) : TEMPERATURE_RANGE};
    if (!fit_line(record, &line))
        return SCREEN_UNSURE;
    if (!gather_levels(record, &line, levels))
        return SCREEN_NO_MEMORY;
    if (levels->count < FEWEST_MONTHS)
        return SCREEN_UNSURE;
    const bool is_long = levels->count >= ENOUGH_FOR_SEASONS;
    if (is_long)
        levels_remove_seasons(levels);
    if (!levels_measure_noise(levels))
        return SCREEN_NO_MEMORY;
    const double share = is_long && has_sunshine ? share_for_good_line : share_for_rough_line;
    return levels_are_steady(levels, share) ? SCREEN_STEADY : SCREEN_UNSURE;
}

static const char *other_instruments(const StationRecord *record) {
    return record->given & ONLY(SUNSHINE) ? "the sunshine" : "the other measurements";
}

static double percent_of(double change_in_level) {
    return 100 * (exp(change_in_level) - 1);
}

static double to_one_decimal(double value) {
    return round(10 * value) / 10;
}

static void report_step(Checking *checking, const MonthLevel *month, double size) {
    const double percent = percent_of(size);
    findings_add(
        checking->findings,
        finding_from(month->first_row, FINDING_STEP, RADIATION, to_one_decimal(percent)),
        "radiation takes a step %s of %.0f%% against %s around %s %d; check whether the "
        "pyranometer, or another instrument, was replaced, moved or recalibrated, and fit the two "
        "periods apart",
        percent > 0 ? "up" : "down", fabs(percent), other_instruments(checking->record),
        calendar_month_name(month->number % 12 + 1), month->number / 12);
}

// Reports the clearest step, and then looks on each side of it.
static void find_steps(Checking *checking, Levels *levels, size_t first, size_t end, int depth) {
    const Change step = levels_clearest_step(levels, first, end);
    if (step.size == 0 || depth == DEEPEST_SEARCH)
        return;
    report_step(checking, &levels->months[step.at], step.size);
    levels->months[step.at].follows_step = true;
    find_steps(checking, levels, first, step.at, depth + 1);
    find_steps(checking, levels, step.at, end, depth + 1);
}

static void find_drift(Checking *checking, const Levels *levels) {
    const Change drift = levels_drift(levels);
    if (drift.size == 0)
        return;
    const int from = levels->months[drift.at].number, to = levels->months[levels->count - 1].number;
    const double total = drift.size * (to - from), percent_a_year = 12 * 100 * drift.size;
    findings_add(checking->findings,
                 finding_in(FINDING_DRIFT, RADIATION, to_one_decimal(percent_of(total))),
                 "radiation drifts %s against %s by %.1f%% a year from %d to %d; check the "
                 "pyranometer for ageing or dirt, and its calibration, or fit recent years only",
                 total > 0 ? "up" : "down", other_instruments(checking->record),
                 fabs(percent_a_year), from / 12, to / 12);
}

// Leaves no levels if the reference cannot be fitted. False when memory runs out.
static bool gather_against_reference(const StationRecord *record, Levels *levels) {
    Reference *reference = reference_fit(record);
    if (!reference)
        return false;
    levels->count = 0;
    const Expectation expectation = {.estimator = &reference->estimator};
    const bool ok = !reference->estimator.usable || gather_levels(record, &expectation, levels);
    memory_free(reference);
    return ok;
}

// False when memory runs out.
static bool find_changes(Checking *checking, Levels *levels) {
    const Screening screening = screen_with_line(checking->record, levels);
    if (screening != SCREEN_UNSURE)
        return screening == SCREEN_STEADY;
    if (!gather_against_reference(checking->record, levels))
        return false;
    if (levels->count < FEWEST_MONTHS)
        return true;
    if (!levels_measure_noise(levels))
        return false;
    find_steps(checking, levels, 0, levels->count, 0);
    find_drift(checking, levels);
    return true;
}

void check_step_and_drift(Checking *checking) {
    const StationRecord *record = checking->record;
    if (record->measured < FEWEST_MONTHS)
        return;
    const int months =
        month_number(&record->days[record->count - 1]) - month_number(record->days) + 1;
    if (months < FEWEST_MONTHS)
        return;
    Levels levels = {0};
    if (!find_changes(checking, &levels))
        findings_set_no_memory(checking->findings);
    memory_free(levels.months);
}
