// Sets each day's radiation against its sunshine, by the station's own fit or else by FAO's
// coefficients. The limits were set by judgement (see checks.c).
#include "checks/contradiction.h"

#include "base/memory.h"
#include "checks/reference.h"
#include "stats/robust.h"

// A gap in K must be this many of the station's standard deviations.
static const double sigmas = 5;
// Thin cloud can explain a smaller gap than the first, and nothing explains the second.
static const double smallest_gap = 0.2, always_a_gap = 0.35;
// In MJ/m². Under a low sun, a large gap in K is still too little to matter.
static const double smallest_radiation_gap = 1;

static double by_sunshine(const Estimator *estimator, const Day *day) {
    return estimator_radiation(estimator, day, ONLY(SUNSHINE));
}

static void report_day(Checking *checking, const Estimator *estimator, size_t row) {
    const Day *day = &checking->record->days[row];
    const double radiation = day->values[RADIATION];
    findings_add(checking->findings,
                 finding_at(row, FINDING_CONTRADICTION, variable_name(RADIATION), radiation),
                 "radiation of %.6g MJ/m² contradicts the %.6g h of sunshine, which would give "
                 "about %.1f; check both instruments, and the date of each reading",
                 radiation, day->values[SUNSHINE], by_sunshine(estimator, day));
}

// Lists the size of the gap in K for each day that has one, and returns how many there are.
static size_t measure_gaps(const StationRecord *record, const Estimator *estimator, Keyed *gaps) {
    size_t count = 0;
    for (size_t row = 0; row < record->count; row++) {
        const Day *day = &record->days[row];
        const double gap = day->clearness - by_sunshine(estimator, day) / day->sun.extraterrestrial;
        if (!isnan(gap))
            gaps[count++] = (Keyed){fabs(gap), row};
    }
    return count;
}

static void report_wide_gaps(Checking *checking, const Estimator *estimator, Keyed *gaps,
                             size_t count) {
    const double limit = clamp(sigmas * SIGMAS_PER_MEDIAN_ERROR * quantile_of(gaps, count, 0.5),
                               smallest_gap, always_a_gap);
    for (const Keyed *gap = gaps; gap < gaps + count; gap++) {
        const double h0 = checking->record->days[gap->index].sun.extraterrestrial;
        if (gap->key > limit && gap->key * h0 >= smallest_radiation_gap)
            report_day(checking, estimator, gap->index);
    }
}

static void find_contradictions(Checking *checking, const Estimator *estimator) {
    Keyed *gaps = memory_array(checking->record->measured, sizeof *gaps);
    if (!gaps) {
        findings_set_no_memory(checking->findings);
        return;
    }
    const size_t count = measure_gaps(checking->record, estimator, gaps);
    if (count > 0)
        report_wide_gaps(checking, estimator, gaps, count);
    memory_free(gaps);
}

void check_contradiction(Checking *checking) {
    if (!(checking->record->given & ONLY(SUNSHINE)))
        return;
    Reference *reference = reference_fit(checking->record);
    if (!reference) {
        findings_set_no_memory(checking->findings);
    } else if (reference->estimator.usable) {
        find_contradictions(checking, &reference->estimator);
    } else if (!findings_have(checking->findings, ONLY(FINDING_SCALE), 0)) {
        // On a wrong scale, every day would contradict a published set.
        const Estimator fao56 = estimator_of(model_called("fao56"));
        find_contradictions(checking, &fao56);
    }
    memory_free(reference);
}
