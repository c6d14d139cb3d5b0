#include "study/qc.h"

#include "base/sort.h"
#include "study/drift.h"

static void find_unplaced(const Study *study, Findings *findings) {
    const size_t unplaced = study->record.count - (size_t)study->record.tallies.timing.rows;
    size_t undated = 0;
    for (size_t i = 0; i < study->record.count && unplaced > 0; i++)
        undated += study->record.days[i].period.first_day == 0;
    if (unplaced > 0)
        findings_add(findings,
                     (Finding){undated ? FINDING_TIME_STEP : FINDING_LATITUDE, WHOLE_STATION, "day",
                               (double)unplaced},
                     "%zu of %zu rows have no day or no latitude, so they cannot be checked or "
                     "fitted; supply them",
                     unplaced, study->record.count);
}

static void find_impossible(const Study *study, Findings *findings) {
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        Variables bad = day_is_placed(day) ? day->given & ~day->valid & study->choices.needed : 0;
        while (bad) {
            const Variable variable = take_variable(&bad);
            Message why;
            day_explain(day, variable, &why);
            findings_add(
                findings,
                (Finding){FINDING_IMPOSSIBLE, i, variable_name(variable), day->values[variable]},
                "%s; correct it, or make it NULL if it stands for a missing value", why.text);
        }
    }
}

static bool same_values(const Day *a, const Day *b, Variables among) {
    if ((a->given ^ b->given) & among)
        return false;
    for (Variables given = a->given & among; given;) {
        const Variable variable = take_variable(&given);
        if (a->values[variable] != b->values[variable])
            return false;
    }
    return true;
}

static void find_repeats(const Study *study, Findings *findings) {
    enum { TOO_MANY_TO_MATCH_BY_CHANCE = 4 };
    const Variables needed = study->choices.needed;
    const bool has_split_days = timing_has_split_days(&study->record.tallies.timing); // now emptied
    for (size_t i = 1; i < study->record.count; i++) {
        const Day *day = &study->record.days[i], *before = day - 1;
        const Finding finding = {FINDING_DUPLICATE, i, "day", NO_NUMBER};
        if (has_split_days && !(day->given & ~ONLY(ELEVATION)))
            continue;
        if (is_same_period(day, before))
            findings_add(
                findings, finding,
                "this day is a duplicate: it appears more than once, with %s; keep one row",
                same_values(day, before, needed) ? "the same values" : "different values");
        else if (day->valid & ONLY(RADIATION) && !day_is_dark(day) &&
                 same_values(day, before, needed) &&
                 variable_count(day->valid & needed & ~ONLY(ELEVATION)) >=
                     TOO_MANY_TO_MATCH_BY_CHANCE)
            findings_add(findings, finding,
                         "every value repeats the row before; check whether it was copied");
    }
}

static double clearness_gap(const Estimator *estimator, const Day *day) {
    return day->clearness -
           estimator_radiation(estimator, day, ONLY(SUNSHINE)) / day->sun.extraterrestrial;
}

static void find_contradictions(const Study *study, const Estimator *estimator,
                                Findings *findings) {
    Keyed *sizes = memory_array(study->record.measured, sizeof *sizes);
    size_t count = 0;
    for (size_t i = 0; i < study->record.count && sizes; i++) {
        const double gap = clearness_gap(estimator, &study->record.days[i]);
        if (!isnan(gap))
            sizes[count++] = (Keyed){fabs(gap), i};
    }
    findings->text.failed |= !sizes;
    sort_keyed(sizes, count);
    // Five standard deviations, by the median; and never a gap that thin cloud could explain.
    const double limit =
        count ? clamp(5 * 1.4826 * sorted_quantile(sizes, count, 0.5), 0.2, 0.35) : 0;
    for (size_t i = 0; i < count; i++) {
        const Day *day = &study->record.days[sizes[i].index];
        if (sizes[i].key <= limit || sizes[i].key * day->sun.extraterrestrial < 1)
            continue;
        const double expected = estimator_radiation(estimator, day, ONLY(SUNSHINE));
        findings_add(
            findings,
            (Finding){FINDING_CONTRADICTION, sizes[i].index, "radiation", day->values[RADIATION]},
            "radiation of %.6g MJ/m² contradicts the %.6g h of sunshine, which would give about "
            "%.1f; check both instruments, and the date of each reading",
            day->values[RADIATION], day->values[SUNSHINE], expected);
    }
    memory_free(sizes);
}

static void check_against_sunshine(const Study *study, Findings *findings) {
    Reference reference;
    if (!reference_fit(study, &reference)) {
        findings->text.failed = true;
        return;
    }
    Message unused;
    if (reference.estimator.usable) {
        find_contradictions(study, &reference.estimator, findings);
    } else if (!study_found(study, ONLY(FINDING_SCALE), 0)) {
        const Estimator fao56 =
            estimator_of(model_named(span_of("fao56"), KIND_PUBLISHED, &unused));
        find_contradictions(study, &fao56, findings);
    }
}

StudyOutcome qc_station(const Study *study, Findings *findings) {
    findings_free(findings);
    if (study_can_estimate(study)) { // every hour would be a duplicate, and every night impossible
        find_impossible(study, findings);
        find_repeats(study, findings);
    }
    findings_add_all(findings, &study->record.findings);
    find_unplaced(study, findings);
    if (interrupted(study->interrupt))
        return STUDY_INTERRUPTED;
    if (study->record.given & ONLY(SUNSHINE) && study_can_compare(study))
        check_against_sunshine(study, findings);
    findings_sort(findings);
    return findings->text.failed ? STUDY_NO_MEMORY : STUDY_OK;
}
