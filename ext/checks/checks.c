// The table of checks, and the loop that runs it.
//
// To add a check, write a file with a function that takes a Checking and calls findings_add(), and
// give it a row in the table. A new kind also needs its name in finding.c, its place among the
// gravest in note.c, and a row in docs/findings.md.
//
// The limits of the checks are set by judgement: they come from no paper, and were not derived.
// They aim to keep sound records quiet and to find planted faults. tests/real/qc.sql tries both at
// the real stations of docs/accuracy.md.
#include "checks/checks.h"

#include "base/memory.h"
#include "checks/contradiction.h"
#include "checks/dead_pyranometer.h"
#include "checks/dead_recorder.h"
#include "checks/duplicate.h"
#include "checks/impossible.h"
#include "checks/latitude.h"
#include "checks/scale.h"
#include "checks/several_places.h"
#include "checks/shift.h"
#include "checks/step_and_drift.h"
#include "checks/stuck.h"
#include "checks/stuck_at_zero.h"
#include "checks/time_step.h"
#include "checks/unit.h"
#include "checks/unplaced.h"

static bool always(const Checking *checking) {
    (void)checking;
    return true;
}

// Hours and month numbers get the sun of another day, against which every value would look wrong.
static bool has_seasons(const Checking *checking) {
    const Timing *timing = &checking->summary->timing;
    return timing->rows > 0 && !timing_is_sub_daily(timing) && !timing_has_month_numbers(timing);
}

// Otherwise every hour would be a duplicate, and every night impossible.
static bool has_whole_days(const Checking *checking) {
    return record_has_whole_days(checking->record);
}

// Whether the days can be judged against their sun.
static bool has_true_sun(const Checking *checking) {
    return has_whole_days(checking) &&
           !findings_have(checking->findings, ONLY(FINDING_LATITUDE), 0);
}

// Whether radiation can be set against the inputs, without blaming every day for a single fault
// that has been found already.
static bool is_comparable(const Checking *checking) {
    const FindingKinds spoiling =
        ONLY(FINDING_LATITUDE) | ONLY(FINDING_UNIT) | ONLY(FINDING_TOTALS);
    const StationRecord *record = checking->record;
    const Variables main_inputs = record->given & ONLY(SUNSHINE) ? ONLY(SUNSHINE) : WEATHER;
    return has_seasons(checking) && !record_is_spoiled(record) &&
           !findings_have(checking->findings, spoiling, ONLY(SUNSHINE)) &&
           !findings_have(checking->findings, ONLY(FINDING_SHIFT), main_inputs);
}

typedef struct {
    void (*run)(Checking *checking);
    CheckDepth depth; // the least at which it runs
    bool (*applies)(const Checking *checking);
} Check;

// The order matters. A check sees the findings of those before it, so that one fault is blamed
// once, and it does not see the values that they ruled out. Findings of the whole record also reach
// the user in this order. At DEPTH_FIT there is no record, so a check and its condition may read
// only the summary.
// clang-format off
static const Check checks[] = {
    {check_several_places,    DEPTH_STUDY, always},
    {check_time_step,         DEPTH_FIT,   always},
    {check_latitude,          DEPTH_FIT,   has_seasons},
    {check_unit_of_weather,   DEPTH_FIT,   has_seasons},
    {check_scale,             DEPTH_FIT,   has_seasons},
    {check_unit_of_others,    DEPTH_FIT,   has_seasons},
    {check_shift,             DEPTH_FIT,   has_seasons},
    {check_shift_of_a_period, DEPTH_STUDY, is_comparable},
    {check_stuck_at_zero,     DEPTH_STUDY, has_whole_days},
    {check_stuck,             DEPTH_STUDY, has_whole_days},
    {check_dead_pyranometer,  DEPTH_STUDY, has_true_sun},
    {check_dead_recorder,     DEPTH_STUDY, has_true_sun},
    {check_step_and_drift,    DEPTH_STUDY, is_comparable},
    {check_impossible,        DEPTH_QC,    has_whole_days},
    {check_duplicate,         DEPTH_QC,    has_whole_days},
    {check_unplaced,          DEPTH_QC,    always},
    {check_contradiction,     DEPTH_QC,    is_comparable},
};
// clang-format on

static bool run_table(Checking *checking, CheckDepth depth, Interrupt interrupt) {
    if (has_seasons(checking))
        checking->sizes = sizes_of(checking->summary);
    for (const Check *check = checks; check < checks + COUNT_OF(checks); check++) {
        if (check->depth > depth || !check->applies(checking))
            continue;
        if (interrupted(interrupt))
            return false;
        check->run(checking);
    }
    return true;
}

bool checks_run(StationRecord *record, const CheckOptions *options) {
    findings_free(&record->findings);
    record_summarise(record);
    // Only solar_qc reads variables that it does not need. Of those, it checks the unit of rain.
    Checking checking = {.summary = &record->summary,
                         .record = record,
                         .findings = &record->findings,
                         .variables = record->given & options->needed,
                         .unit_only = record->given & ~options->needed & ONLY(PRECIPITATION),
                         .rules_out_stuck_values = options->rules_out_stuck_values};
    if (!run_table(&checking, options->depth, options->interrupt))
        return false;
    if (options->depth == DEPTH_QC)
        findings_sort(&record->findings);
    return true;
}

void checks_run_on_summary(const RecordSummary *summary, Variables inputs, Findings *findings) {
    Checking checking = {.summary = summary, .findings = findings, .variables = inputs};
    (void)run_table(&checking, DEPTH_FIT, (Interrupt){0});
}
