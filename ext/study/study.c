#include "study/study.h"

#include "base/memory.h"
#include "study/dead.h"
#include "study/drift.h"
#include "study/stuck.h"

enum {
    LONGEST_NOTE = 500
}; // bytes; the rest of a Message is left for what is said of a single day

// A station that was moved across town is still one place, unless both sites report at once.
static void find_several_places(const Study *study, Findings *findings) {
    const Timing *timing = &study->record.tallies.timing;
    const double apart = timing->north - timing->south;
    int64_t at_once = 0;
    for (size_t i = 1; i < study->record.count && apart > 0; i++)
        at_once += is_same_period(&study->record.days[i], &study->record.days[i - 1]) &&
                   fabs(study->record.days[i].latitude - study->record.days[i - 1].latitude) > 0;
    if (apart > 0.25 || at_once * 10 > timing->rows)
        findings_add(findings,
                     (Finding){FINDING_LATITUDE, WHOLE_STATION, "latitude", timing->latitude, true},
                     "the rows come from several places, at latitudes from %g to %g, and are "
                     "studied as one; give each place its own name in a column `station`",
                     timing->south, timing->north);
}

// Where only some days come in pieces, the others can still be studied.
static void set_split_days_aside(Study *study) {
    for (size_t first = 0, end; first < study->record.count; first = end) {
        const Day *day = &study->record.days[first];
        bool split = false;
        for (end = first + 1;
             end < study->record.count && is_same_period(&study->record.days[end], day); end++)
            split |= study->record.days[end].period.minute != day->period.minute;
        for (size_t i = first; i < end && split; i++)
            day_forget(&study->record.days[i], ALL_VARIABLES & ~ONLY(ELEVATION));
    }
}

static int sunshine_lag(const Day *days, size_t count) {
    Shifts shifts = {0};
    shifts_add(&shifts, days, count, ONLY(SUNSHINE));
    return shift_of_sunshine(&shifts);
}

// A network that changes its hour of reading shifts only some years.
static void find_partial_shift(const Study *study, Findings *findings) {
    enum { BLOCK = 120 };
    size_t first = 0, end = 0;
    int lag = 0;
    for (size_t at = 0; at + BLOCK <= study->record.count; at += BLOCK) {
        const int here = sunshine_lag(study->record.days + at, BLOCK);
        if (lag != 0 && here != lag)
            break;
        first = lag == 0 ? at : first;
        end = at + BLOCK;
        lag = here;
    }
    if (lag == 0)
        return;
    const Period from = study->record.days[first].period, to = study->record.days[end - 1].period;
    Message when;
    message_set(&when, " from about %s %d to %s %d", calendar_month_name(from.month), from.year,
                calendar_month_name(to.month), to.year);
    Shifts shifts = {0};
    Variables inputs = WEATHER;
    for (size_t i = 0; i < findings->count; i++) // each is blamed once
        inputs &= ~findings->items[i].inputs;
    shifts_add(&shifts, study->record.days + first, end - first, inputs);
    shift_find(&shifts, inputs, when.text, findings);
}

static void count_days(Study *study) {
    Variables given = 0;
    size_t measured = 0, impossible = 0;
    for (const Day *day = study->record.days; day < study->record.days + study->record.count;
         day++) {
        given |= day->given;
        measured += day_is_measured(day);
        impossible += day_is_placed(day) && day->given & ~day->valid & ONLY(RADIATION);
    }
    study->record.given = given;
    study->record.measured = measured;
    study->record.impossible = impossible;
}

static void find_whole_faults(Study *study) {
    Tallies *tallies = &study->record.tallies;
    memset(tallies, 0, sizeof *tallies);
    tallies_add(tallies, study->record.days, study->record.count);
    if (timing_has_split_days(&tallies->timing) && !timing_is_sub_daily(&tallies->timing)) {
        set_split_days_aside(study);
        memset(tallies, 0, sizeof *tallies);
        tallies_add(tallies, study->record.days, study->record.count);
    }
    count_days(study);
    const Variables needed = study->choices.needed;
    find_several_places(study, &study->record.findings);
    tallies_find(tallies, study->record.given & needed,
                 study->record.given & ~needed & ONLY(PRECIPITATION), &study->record.findings);
    if (has_all(study->record.given, ONLY(RADIATION) | ONLY(SUNSHINE)) && study_can_compare(study))
        find_partial_shift(study, &study->record.findings);
}

StudyOutcome study_check(Study *study) {
    findings_free(&study->record.findings);
    find_whole_faults(study);
    if (study_can_estimate(study)) {
        stuck_find(study, &study->record.findings);
        dead_find(study, &study->record.findings);
    }
    if (interrupted(study->interrupt))
        return STUDY_INTERRUPTED;
    if (study_can_compare(study))
        drift_find(study, &study->record.findings);
    return study->record.findings.text.failed ? STUDY_NO_MEMORY : STUDY_OK;
}

void study_free(Study *study) {
    findings_free(&study->record.findings);
    memory_free(study->record.days);
}

bool study_found(const Study *study, FindingKinds kinds, Variables inputs) {
    return findings_have(&study->record.findings, kinds, inputs);
}

bool study_doubts_unit(const Study *study, Variable variable) {
    for (size_t i = 0; i < study->record.findings.count; i++) {
        const Finding *finding = &study->record.findings.items[i];
        if ((finding->kind == FINDING_UNIT || finding->kind == FINDING_TOTALS) &&
            strcmp(finding->variable, variable_name(variable)) == 0)
            return true;
    }
    return false;
}

bool study_can_estimate(const Study *study) {
    return study->record.tallies.timing.rows > 0 &&
           !timing_is_sub_daily(&study->record.tallies.timing);
}

bool study_can_compare(const Study *study) {
    const Variables main_inputs = study->record.given & ONLY(SUNSHINE) ? ONLY(SUNSHINE) : WEATHER;
    return study_can_estimate(study) && !study_is_spoiled(study) &&
           !timing_has_month_numbers(&study->record.tallies.timing) &&
           !study_found(study, ONLY(FINDING_LATITUDE) | ONLY(FINDING_UNIT) | ONLY(FINDING_TOTALS),
                        ONLY(SUNSHINE)) &&
           !study_found(study, ONLY(FINDING_SHIFT), main_inputs);
}

// Of several steps or stuck runs one is enough: the largest step, and the first run.
static bool is_outdone(const Findings *findings, const Finding *finding, Variables inputs) {
    if (finding->kind != FINDING_STEP && finding->kind != FINDING_STUCK)
        return false;
    for (const Finding *other = findings->items; other < findings->items + findings->count;
         other++) {
        const double more =
            finding->kind == FINDING_STEP ? fabs(other->value) - fabs(finding->value) : 0;
        if (other->kind == finding->kind && finding_bears_on(other, inputs) &&
            (more > 0 || (more == 0 && other < finding)))
            return true;
    }
    return false;
}

bool study_append_findings(const Study *study, Variables inputs, Message *note) {
    static const FindingKind gravest_first[] = {FINDING_TIME_STEP, FINDING_LATITUDE, FINDING_TOTALS,
                                                FINDING_UNIT,      FINDING_SCALE,    FINDING_SHIFT,
                                                FINDING_STUCK,     FINDING_STEP,     FINDING_DRIFT};
    static const char more[] = "; solar_qc finds more";
    const Findings *findings = &study->record.findings;
    bool any = false, left_out = false;
    for (size_t k = 0; k < COUNT_OF(gravest_first); k++) {
        for (size_t i = 0; i < findings->count; i++) {
            const Finding *finding = &findings->items[i];
            if (finding->kind != gravest_first[k] || !finding_bears_on(finding, inputs))
                continue;
            Message clause;
            findings_clause(findings, finding, &clause);
            if (is_outdone(findings, finding, inputs) ||
                (any &&
                 strlen(note->text) + strlen(clause.text) + 2 + sizeof more > LONGEST_NOTE)) {
                left_out = true;
                continue;
            }
            message_append(note, "%s%s", note->text[0] ? "; " : "", clause.text);
            any = true;
        }
    }
    if (left_out)
        message_append(note, more);
    return any;
}
