// Compares each row with the one before it.
#include "checks/duplicate.h"

static bool have_same_values(const Day *a, const Day *b, Variables among) {
    if ((a->given ^ b->given) & among)
        return false;
    for (Variables left = a->given & among; left;) {
        const Variable variable = take_variable(&left);
        if (a->values[variable] != b->values[variable])
            return false;
    }
    return true;
}

// Radiation must be among the values, since the coarser readings do repeat together by chance.
static bool is_copy(const Day *day, const Day *before, Variables among) {
    enum { TOO_MANY_TO_MATCH_BY_CHANCE = 4 }; // set by judgement
    return day->valid & ONLY(RADIATION) && !day_is_dark(day) &&
           have_same_values(day, before, among) &&
           variable_count(day->valid & among & ~ONLY(ELEVATION)) >= TOO_MANY_TO_MATCH_BY_CHANCE;
}

void check_duplicate(Checking *checking) {
    const StationRecord *record = checking->record;
    // The pieces of days have been emptied, and have a `time_step` finding.
    const bool skips_empty_rows = timing_has_split_days(&checking->summary->timing);
    for (size_t row = 1; row < record->count; row++) {
        const Day *day = &record->days[row], *before = day - 1;
        if (skips_empty_rows && !(day->given & ~ONLY(ELEVATION)))
            continue;
        const Finding finding = finding_at(row, FINDING_DUPLICATE, "day", NO_NUMBER);
        if (is_same_period(day, before))
            findings_add(
                checking->findings, finding,
                "this day is a duplicate: it appears more than once, with %s; keep one row",
                have_same_values(day, before, checking->variables) ? "the same values"
                                                                   : "different values");
        else if (is_copy(day, before, checking->variables))
            findings_add(checking->findings, finding,
                         "every value repeats the row before; check whether it was copied");
    }
}
