// Counts the rows that no other check can judge. The finding is of the kind `time_step` if any of
// them lacks its day, and otherwise `latitude`.
#include "checks/unplaced.h"

static bool has_undated_row(const StationRecord *record) {
    for (size_t i = 0; i < record->count; i++)
        if (record->days[i].period.first_day == 0)
            return true;
    return false;
}

void check_unplaced(Checking *checking) {
    const StationRecord *record = checking->record;
    const size_t unplaced = record->count - (size_t)checking->summary->timing.rows;
    if (unplaced == 0)
        return;
    const FindingKind kind = has_undated_row(record) ? FINDING_TIME_STEP : FINDING_LATITUDE;
    Finding finding = finding_in_column(kind, "day", (double)unplaced);
    finding.affects_results = false;
    findings_add(checking->findings, finding,
                 "%zu of %zu rows have no day or no latitude, so they cannot be checked or "
                 "fitted; supply them",
                 unplaced, record->count);
}
