// Sums a station's record up, and rules values out of it.
#include "checks/station_record.h"

#include "base/memory.h"

static void set_split_days_aside(StationRecord *record) {
    const Day *days = record->days;
    for (size_t first = 0, end; first < record->count; first = end) {
        bool is_split = false;
        for (end = first + 1; end < record->count && is_same_period(&days[end], &days[first]);
             end++)
            is_split |= days[end].period.minute != days[first].period.minute;
        if (is_split)
            record_make_missing(record, ALL_VARIABLES & ~ONLY(ELEVATION), first, end);
    }
}

static void summarise_days(StationRecord *record) {
    memset(&record->summary, 0, sizeof record->summary);
    summary_add(&record->summary, record->days, record->count);
    Variables given = 0;
    size_t measured = 0, impossible = 0;
    for (size_t i = 0; i < record->count; i++) {
        const Day *day = &record->days[i];
        given |= day->given;
        measured += day_is_measured(day);
        impossible += (day_impossible(day) & ONLY(RADIATION)) != 0;
    }
    record->given = given;
    record->measured = measured;
    record->impossible = impossible;
}

void record_summarise(StationRecord *record) {
    const Timing *timing = &record->summary.timing;
    summarise_days(record);
    if (timing_has_split_days(timing) && !timing_is_sub_daily(timing)) {
        set_split_days_aside(record);
        summarise_days(record);
    }
}

void record_free(StationRecord *record) {
    findings_free(&record->findings);
    memory_free(record->days);
}

bool record_has_whole_days(const StationRecord *record) {
    return record->summary.timing.rows > 0 && !timing_is_sub_daily(&record->summary.timing);
}

bool record_has_wrong_unit(const StationRecord *record, Variable variable) {
    for (size_t i = 0; i < record->findings.count; i++) {
        const Finding *finding = &record->findings.items[i];
        if ((finding->kind == FINDING_UNIT || finding->kind == FINDING_TOTALS) &&
            strcmp(finding->column, variable_name(variable)) == 0)
            return true;
    }
    return false;
}

void record_make_missing(StationRecord *record, Variables variables, size_t first, size_t end) {
    if (variables & ONLY(RADIATION))
        record_distrust_radiation(record, first, end);
    for (size_t i = first; i < end; i++) {
        Day *day = &record->days[i];
        day->given &= ~variables;
        day->valid &= ~variables;
        if (variables & ONLY(SUNSHINE))
            day->sunshine_ratio = NO_NUMBER;
        for (Variables left = variables; left;)
            day->values[take_variable(&left)] = NO_NUMBER;
    }
}

void record_distrust_radiation(StationRecord *record, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        record->measured -= day_is_measured(&record->days[i]);
        record->days[i].clearness = NO_NUMBER;
    }
}
