// Finds a sensor that is stuck at one value, or a gap that was filled by copying. The limits were
// set by judgement (see checks.c).
#include "checks/stuck.h"

// A spell of fine weather can repeat a rounded reading for five days, but hardly the radiation.
enum { SHORTEST_RUN = 6, SHORTEST_RADIATION_RUN = 4 };

enum { LONG_RUN = 30 }; // days, which are enough to bear on a fit

// At the end of its scale a value rests for days by nature: with no sun, under a clear or a covered
// sky, or in fog.
static bool can_stick(const Day *day, Variable variable) {
    const double faintest_sun = 2; // H0 in MJ/m², below which readings round to the same few values
    const double foggy = 99;       // % of humidity
    if (!(day->valid & ONLY(variable)) || period_is_month(day->period))
        return false;
    const double value = day->values[variable];
    switch (variable_info(variable)->quantity) {
    case QUANTITY_DURATION:
        return value > 0 && value < 24;
    case QUANTITY_ENERGY:
        return day->sun.extraterrestrial > faintest_sun;
    case QUANTITY_CLOUD:
        return value > 0 && value < variable_info(variable)->high;
    case QUANTITY_HUMIDITY:
        return value < foggy;
    case QUANTITY_TEMPERATURE:
        return true;
    default:
        return value > 0;
    }
}

static bool continues_run(const Day *day, const Day *before, Variable variable) {
    return day->values[variable] == before->values[variable] && can_stick(day, variable) &&
           can_stick(before, variable) && day->serial - before->serial <= 1;
}

// Whole degrees in the tropics repeat for days, and hundredths of a megajoule never do. So the
// length that chance would hardly reach comes from how often this record's values repeat.
static size_t unlikely_length(const StationRecord *record, Variable variable) {
    const double persistence = 1.3; // a run that has begun goes on more readily than one begins
    const double least_chance = 1e-3, most_chance = 0.93; // which keep the length finite
    const double runs_by_chance = 0.1; // that the whole record may be expected to have
    double days = 1, repeats = 0;
    for (size_t i = 1; i < record->count; i++) {
        days += can_stick(&record->days[i], variable);
        repeats += continues_run(&record->days[i], &record->days[i - 1], variable);
    }
    const double chance = clamp(persistence * repeats / days, least_chance, most_chance);
    return (size_t)ceil(1 + log(runs_by_chance / days) / log(chance));
}

static bool takes_other_value(const StationRecord *record, Variable variable, double value) {
    for (const Day *day = record->days; day < record->days + record->count; day++)
        if (day->valid & ONLY(variable) && day->values[variable] != value)
            return true;
    return false;
}

typedef struct {
    size_t first, end; // its rows
    size_t days;       // which count a duplicate once
} Run;

static Run run_from(const StationRecord *record, Variable variable, size_t first) {
    const Day *days = record->days;
    Run run = {.first = first, .end = first + 1, .days = 1};
    while (run.end < record->count && continues_run(&days[run.end], &days[run.end - 1], variable)) {
        run.days += !is_same_period(&days[run.end], &days[run.end - 1]);
        run.end++;
    }
    return run;
}

// A value that fills half of the record, or is the only one that it has, is a setting and no
// sensor, as a wind of 2 m/s often is. It is reported, but stays in use.
static void report_run(Checking *checking, Variable variable, Run run) {
    StationRecord *record = checking->record;
    const double value = record->days[run.first].values[variable];
    Finding finding = finding_from(run.first, FINDING_STUCK, variable, value);
    finding.affects_results = run.days >= LONG_RUN && 2 * run.days < record->count;
    findings_add(checking->findings, finding,
                 "%s is stuck at %.6g for %zu days in a row; check the sensor, or whether a gap "
                 "was filled by copying",
                 variable_name(variable), value, run.days);
    for (size_t row = run.first + 1; row < run.end; row++)
        findings_add_row(checking->findings, row, value);
    if (!checking->rules_out_stuck_values || !finding.affects_results ||
        !takes_other_value(record, variable, value))
        return;
    if (variable == RADIATION)
        record_distrust_radiation(record, run.first, run.end);
    else
        record_make_missing(record, ONLY(variable), run.first, run.end);
}

static void find_runs(Checking *checking, Variable variable) {
    const StationRecord *record = checking->record;
    const size_t shortest = variable == RADIATION ? SHORTEST_RADIATION_RUN : SHORTEST_RUN;
    size_t unlikely = 0; // worked out only if a run calls for it
    for (size_t first = 0; first + shortest <= record->count;) {
        // If the last two of the next `shortest` rows differ, no run that is long enough can begin
        // before the last one.
        const size_t last = first + shortest - 1;
        if (record->days[last].values[variable] != record->days[last - 1].values[variable]) {
            first = last;
            continue;
        }
        const Run run = run_from(record, variable, first);
        first = run.end;
        if (run.days < shortest)
            continue;
        if (unlikely == 0)
            unlikely = unlikely_length(record, variable);
        if (run.days >= unlikely)
            report_run(checking, variable, run);
    }
}

void check_stuck(Checking *checking) {
    for (Variables left = checking->variables & ~ONLY(ELEVATION); left;)
        find_runs(checking, take_variable(&left));
}
