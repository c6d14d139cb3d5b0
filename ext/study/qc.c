#include "study/qc.h"

#include "base/sort.h"
#include "models/fitter.h"
#include "study/drift.h"

static void find_slips(const Study *study, Findings *findings) {
    Slip found[MAX_SLIPS];
    for (int i = 0, count = tallies_find(&study->tallies, WEATHER, found); i < count; i++) {
        const double value =
            strcmp(found[i].column, "latitude") == 0 ? study->tallies.latitude : NO_NUMBER;
        findings_add(findings, (Finding){found[i].kind, WHOLE_STATION, found[i].column, value},
                     &found[i].problem);
    }
    Message problem;
    const size_t unplaced = study->count - (size_t)study->tallies.rows;
    message_set(&problem,
                "%zu of %zu rows have no day or no latitude, so they cannot be checked or fitted; "
                "supply them",
                unplaced, study->count);
    if (unplaced > 0)
        findings_add(findings, (Finding){FINDING_TIME_STEP, WHOLE_STATION, "day", (double)unplaced},
                     &problem);
}

static void find_impossible(const Study *study, Findings *findings) {
    for (size_t i = 0; i < study->count; i++) {
        const Day *day = &study->days[i];
        for (Variables bad = day_is_placed(day) ? day->given & ~day->valid & study->choices.needed
                                                : 0;
             bad;) {
            const Variable variable = take_variable(&bad);
            Message problem;
            day_explain(day, variable, &problem);
            message_append(&problem,
                           "; correct it, or make it NULL if it stands for a missing value");
            findings_add(
                findings,
                (Finding){FINDING_IMPOSSIBLE, i, variable_name(variable), day->values[variable]},
                &problem);
        }
    }
}

static bool same_period(const Day *a, const Day *b) {
    return day_is_placed(a) && a->period.year == b->period.year &&
           a->period.first_day == b->period.first_day && a->period.days == b->period.days;
}

static bool same_values(const Day *a, const Day *b) {
    for (Variables given = a->given; given && a->given == b->given;) {
        const Variable variable = take_variable(&given);
        if (a->values[variable] != b->values[variable])
            return false;
    }
    return a->given == b->given;
}

static void find_repeats(const Study *study, Findings *findings) {
    enum { TOO_MANY_TO_MATCH_BY_CHANCE = 4 };
    for (size_t i = 1; i < study->count; i++) {
        const Day *day = &study->days[i], *before = day - 1;
        Message problem;
        if (same_period(day, before))
            message_set(&problem,
                        "this day is a duplicate: it appears more than once, with %s; keep one row",
                        same_values(day, before) ? "the same values" : "different values");
        else if (day->valid & ONLY(RADIATION) && !day_is_dark(day) && same_values(day, before) &&
                 variable_count(day->valid & ~ONLY(ELEVATION)) >= TOO_MANY_TO_MATCH_BY_CHANCE)
            message_set(&problem,
                        "every value repeats the row before; check whether it was copied");
        else
            continue;
        findings_add(findings, (Finding){FINDING_DUPLICATE, i, "day", NO_NUMBER}, &problem);
    }
}

// At the end of its scale a value rests for days by nature: no sun, a clear or covered sky, fog.
static bool can_stick(const Day *day, Variable variable) {
    if (!(day->valid & ONLY(variable)) || period_is_month(day->period))
        return false;
    const double value = day->values[variable];
    if (variable == SUNSHINE)
        return value > 0 && value < 24;
    if (variable == RADIATION)
        return day->sun.extraterrestrial > 2;
    return variable == CLOUD ? value > 0 && value < 8 : variable != HUMIDITY || value < 99;
}

static bool continues_run(const Day *day, Variable variable) {
    return can_stick(day, variable) && can_stick(day - 1, variable) &&
           day->values[variable] == day[-1].values[variable] &&
           period_serial(day->period) - period_serial(day[-1].period) <= 1;
}

// Whole degrees in the tropics repeat for days, and hundredths of a megajoule never do. So the
// length that chance would hardly reach in this record comes from how often its values repeat.
static size_t unlikely_run(const Study *study, Variable variable) {
    const double shortest = variable == RADIATION ? 4 : 6; // a spell of fine weather can last five
    double days = 1, repeats = 0;
    for (size_t i = 1; i < study->count; i++) {
        days += can_stick(&study->days[i], variable);
        repeats += continues_run(&study->days[i], variable);
    }
    // Weather persists, so a run that has begun goes on more readily than one begins.
    const double chance = clamp(1.3 * repeats / days, 1e-3, 0.93);
    return (size_t)fmax(shortest, ceil(1 + log(0.1 / days) / log(chance)));
}

static void find_stuck(const Study *study, Variable variable, Findings *findings) {
    const size_t shortest = unlikely_run(study, variable);
    for (size_t first = 0, end; first < study->count; first = end) {
        size_t length = 1; // in distinct days
        for (end = first + 1; end < study->count && continues_run(&study->days[end], variable);
             end++)
            length += !same_period(&study->days[end], &study->days[end - 1]);
        if (length < shortest)
            continue;
        const double value = study->days[first].values[variable];
        Message problem;
        message_set(&problem,
                    "%s is stuck at %.6g for %zu days in a row; check the sensor, or whether a gap "
                    "was filled by copying",
                    variable_name(variable), value, length);
        for (size_t i = first; i < end; i++)
            findings_add(findings, (Finding){FINDING_STUCK, i, variable_name(variable), value},
                         &problem);
    }
}

static double clearness_gap(const Estimator *estimator, const Day *day) {
    return day->clearness -
           estimator_radiation(estimator, day, ONLY(SUNSHINE)) / day->sun.extraterrestrial;
}

static void find_contradictions(const Study *study, const Estimator *estimator,
                                Findings *findings) {
    Keyed *sizes = memory_array(study->measured, sizeof *sizes);
    size_t count = 0;
    for (size_t i = 0; i < study->count && sizes; i++) {
        const double gap = clearness_gap(estimator, &study->days[i]);
        if (!isnan(gap))
            sizes[count++] = (Keyed){fabs(gap), i};
    }
    findings->text.failed |= !sizes;
    sort_keyed(sizes, count);
    // Five standard deviations, by the median; and never a gap that thin cloud could explain.
    const double limit =
        count ? clamp(5 * 1.4826 * sorted_quantile(sizes, count, 0.5), 0.2, 0.35) : 0;
    for (size_t i = 0; i < count; i++) {
        const Day *day = &study->days[sizes[i].index];
        if (sizes[i].key <= limit || sizes[i].key * day->sun.extraterrestrial < 1)
            continue;
        const double expected = estimator_radiation(estimator, day, ONLY(SUNSHINE));
        Message problem;
        message_set(&problem,
                    "radiation of %.6g MJ/m² contradicts the %.6g h of sunshine, which would give "
                    "about %.1f; "
                    "check both instruments, and the date of each reading",
                    day->values[RADIATION], day->values[SUNSHINE], expected);
        findings_add(
            findings,
            (Finding){FINDING_CONTRADICTION, sizes[i].index, "radiation", day->values[RADIATION]},
            &problem);
    }
    memory_free(sizes);
}

static void check_against_other_instruments(const Study *study, Findings *findings) {
    Message unused = {"", false};
    if (study_is_spoiled(study) || study_append_findings(study, ONLY(SUNSHINE), &unused))
        return; // nearly every day would be blamed for the one slip
    Combined room;
    Estimator reference = estimator_of(model_named(span_of("combined"), KIND_FORM, &unused));
    reference.combined = &room;
    if (!fitter_fit_days(study->days, study->count, &reference)) {
        findings->text.failed = true;
        return;
    }
    if (reference.usable)
        drift_find(study, &reference, findings);
    else
        reference = estimator_of(model_named(span_of("fao56"), KIND_PUBLISHED, &unused));
    find_contradictions(study, &reference, findings);
}

StudyOutcome qc_station(const Study *study, Findings *findings) {
    findings_free(findings);
    find_slips(study, findings);
    find_impossible(study, findings);
    find_repeats(study, findings);
    for (Variables left = study->given & study->choices.needed & ~ONLY(ELEVATION); left;) {
        if (interrupted(study->interrupt))
            return STUDY_INTERRUPTED;
        find_stuck(study, take_variable(&left), findings);
    }
    check_against_other_instruments(study, findings);
    findings_sort(findings);
    return findings->text.failed ? STUDY_NO_MEMORY : STUDY_OK;
}
