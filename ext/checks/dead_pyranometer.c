// Finds a pyranometer that is covered or dead. Each dark day adds to the evidence by how dark it
// is. The limits were set by judgement (see checks.c).
#include "checks/dead_pyranometer.h"

static const double dark = 0.04; // the K that an overcast day hardly falls below

// A day's evidence is the logarithm of how many times darker it is than that. The cap keeps one or
// two days from deciding. The darkest real spell that is known here, four days at Hong Kong in
// 1983, has 2.4 in all.
static const double most_evidence_per_day = 2, enough_evidence = 5;

// NAN under a low sun, where frost and rounding make K tell little.
static double telling_clearness(const Day *day) {
    const double low_sun = 10; // H0 in MJ/m²
    return day->sun.extraterrestrial > low_sun ? day->clearness : NO_NUMBER;
}

typedef struct {
    size_t first, end; // its rows
    int days;
    double evidence;
} DarkRun;

// A run goes on through days that tell nothing, until one is bright enough.
static DarkRun run_from(const StationRecord *record, size_t first) {
    DarkRun run = {.first = first, .end = first};
    for (; run.end < record->count; run.end++) {
        const Day *day = &record->days[run.end];
        const double clearness = telling_clearness(day);
        if (clearness >= dark)
            break;
        if (isnan(clearness) || (run.end > first && is_same_period(day, day - 1)))
            continue;
        run.evidence += fmin(log(dark / clearness), most_evidence_per_day) * day->period.days;
        run.days += day->period.days;
    }
    return run;
}

static void report_run(Checking *checking, DarkRun run) {
    StationRecord *record = checking->record;
    const Day *first = &record->days[run.first];
    findings_add(checking->findings,
                 finding_from(run.first, FINDING_STUCK, RADIATION, first->values[RADIATION]),
                 "radiation is stuck near 0 for %d days from %s, darker than any overcast sky, so "
                 "no model learns from them; check the pyranometer, and make them NULL",
                 run.days, day_in_words(first).text);
    for (size_t row = run.first; row < run.end; row++) {
        const Day *day = &record->days[row];
        if (isnan(telling_clearness(day)))
            continue;
        if (row > run.first)
            findings_add_row(checking->findings, row, day->values[RADIATION]);
        record_distrust_radiation(record, row, row + 1);
    }
}

void check_dead_pyranometer(Checking *checking) {
    const StationRecord *record = checking->record;
    if (record->measured == 0 || findings_have(checking->findings, WRONG_SIZE, 0))
        return;
    for (size_t row = 0; row < record->count; row++) {
        if (!(telling_clearness(&record->days[row]) < dark))
            continue;
        const DarkRun run = run_from(record, row);
        if (run.evidence > enough_evidence)
            report_run(checking, run);
        row = run.end;
    }
}
