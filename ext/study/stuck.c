#include "study/stuck.h"

enum { LONG_RUN = 30 }; // days; enough to bear on a fit

// At the end of its scale a value rests for days by nature: no sun, a clear or covered sky, fog.
static bool can_stick(const Day *day, Variable variable) {
    if (!(day->valid & ONLY(variable)) || period_is_month(day->period))
        return false;
    const double value = day->values[variable];
    switch (variable_info(variable)->quantity) {
    case QUANTITY_DURATION:
        return value > 0 && value < 24;
    case QUANTITY_ENERGY:
        return day->sun.extraterrestrial > 2;
    case QUANTITY_CLOUD:
        return value > 0 && value < 8;
    case QUANTITY_HUMIDITY:
        return value < 99;
    case QUANTITY_TEMPERATURE:
        return true;
    default:
        return value > 0;
    }
}

static bool continues_run(const Day *day, Variable variable) {
    return day->values[variable] == day[-1].values[variable] && can_stick(day, variable) &&
           can_stick(day - 1, variable) &&
           period_serial(day->period) - period_serial(day[-1].period) <= 1;
}

// Whole degrees in the tropics repeat for days, and hundredths of a megajoule never do. So the
// length that chance would hardly reach in this record comes from how often its values repeat.
static size_t unlikely_run(const Study *study, Variable variable) {
    double days = 1, repeats = 0;
    for (size_t i = 1; i < study->record.count; i++) {
        days += can_stick(&study->record.days[i], variable);
        repeats += continues_run(&study->record.days[i], variable);
    }
    // Weather persists, so a run that has begun goes on more readily than one begins.
    const double chance = clamp(1.3 * repeats / days, 1e-3, 0.93);
    return (size_t)ceil(1 + log(0.1 / days) / log(chance));
}

// The other studies show what the published models make of the record as it is.
static void keep_out_of_series(Study *study, Variables variables, size_t first, size_t end) {
    for (size_t i = first; i < end && study->choices.kind == STUDY_SERIES; i++) {
        if (variables == ONLY(RADIATION))
            study_distrust(study, &study->record.days[i]);
        else
            day_forget(&study->record.days[i], variables);
    }
}

static bool takes_other_value(const Study *study, Variable variable, double value) {
    for (const Day *day = study->record.days; day < study->record.days + study->record.count; day++)
        if (day->valid & ONLY(variable) && day->values[variable] != value)
            return true;
    return false;
}

// A column that holds one value throughout is a setting, such as a wind of 2 m/s, and no sensor.
static void report_run(Study *study, Variable variable, size_t first, size_t end, size_t length,
                       Findings *findings) {
    Finding finding =
        finding_in(FINDING_STUCK, variable, study->record.days[first].values[variable]);
    finding.day = first;
    finding.affects_results = length >= LONG_RUN && 2 * length < study->record.count;
    findings_add(findings, finding,
                 "%s is stuck at %.6g for %zu days in a row; check the sensor, or whether a gap "
                 "was filled by copying",
                 variable_name(variable), finding.value, length);
    if (finding.affects_results && takes_other_value(study, variable, finding.value))
        keep_out_of_series(study, ONLY(variable), first, end);
    for (finding.affects_results = false; ++finding.day < end;)
        findings_repeat(findings, finding);
}

static void find_runs(Study *study, Variable variable, Findings *findings) {
    const Day *days = study->record.days;
    const size_t shortest = variable == RADIATION ? 4 : 6; // a spell of fine weather can last five
    size_t unlikely = 0;
    for (size_t first = 0, end; first + shortest <= study->record.count; first = end) {
        end = first + 1;
        if (days[first].values[variable] != days[first + shortest - 1].values[variable])
            continue;
        size_t length = 1; // in distinct days
        for (; end < study->record.count && continues_run(&days[end], variable); end++)
            length += !is_same_period(&days[end], &days[end - 1]);
        if (length >= shortest && unlikely == 0)
            unlikely = unlikely_run(study, variable);
        if (length >= shortest && length >= unlikely)
            report_run(study, variable, first, end, length, findings);
    }
}

// The end of the run of rows from `first` on which these variables, or their difference, are 0.
// Rows that lack them do not end it, and are not among its `days`.
static size_t zeros_end(const Study *study, Variables variables, size_t first, int *days) {
    Variables left = variables;
    const Variable variable = take_variable(&left);
    size_t end = first;
    for (*days = 0; end < study->record.count; end++) {
        const Day *day = &study->record.days[end];
        if (!has_all(day->valid, variables))
            continue;
        if ((left ? day_temperature_range(day) : day->values[variable]) != 0)
            break;
        *days += end > first && is_same_period(day, day - 1) ? 0 : day->period.days;
    }
    return end;
}

// A logger with one reading a day, or a copied mean, has no range, which looks like thick cloud.
// Zeros that stand for no instrument look like a desert; but so does a desert, so those stay.
static void find_zeros(Study *study, Variables variables, int shortest, Findings *findings) {
    Variables left = variables;
    const Variable variable = take_variable(&left);
    for (size_t first = 0, end; first < study->record.count; first = end + 1) {
        int days = 0;
        end = has_all(study->record.days[first].valid, variables)
                  ? zeros_end(study, variables, first, &days)
                  : first;
        if (days < shortest)
            continue;
        Finding finding =
            finding_in(FINDING_STUCK, variable, study->record.days[first].values[variable]);
        finding.day = first;
        findings_add(findings, finding,
                     "%s is stuck at 0 for %d days in a row; if it was not measured, make %s NULL",
                     left ? "the range from tmin to tmax" : variable_name(variable), days,
                     left ? "both" : "it");
        if (left && (2 * (end - first) < study->record.count ||
                     pattern_of(study->record.given & ~variables) > HAS_TMEAN))
            keep_out_of_series(study, variables, first, end);
    }
}

void stuck_find(Study *study, Findings *findings) {
    enum { WEEK = 7, YEAR = 365 };
    const Variables given = study->record.given & study->choices.needed;
    if (has_all(given, TEMPERATURE_RANGE))
        find_zeros(study, TEMPERATURE_RANGE, WEEK, findings);
    for (Variables left = given & (ONLY(CLOUD) | ONLY(PRECIPITATION)); left;)
        find_zeros(study, ONLY(take_variable(&left)), YEAR, findings);
    for (Variables left = given & ~ONLY(ELEVATION); left;)
        find_runs(study, take_variable(&left), findings);
}
