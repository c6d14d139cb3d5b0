// Finds several places under one station. A station that was moved across town is still one place,
// unless both sites report at once. The limits were set by judgement.
#include "checks/several_places.h"

#include "checks/share.h"

static const double furthest_move = 0.25;  // degrees of latitude, which is 28 km
static const double longest_overlap = 0.1; // the share of the rows for which two sites may both run

static int64_t rows_at_two_sites(const StationRecord *record) {
    int64_t rows = 0;
    for (size_t i = 1; i < record->count; i++) {
        const Day *day = &record->days[i], *before = &record->days[i - 1];
        rows += is_same_period(day, before) && fabs(day->latitude - before->latitude) > 0;
    }
    return rows;
}

void check_several_places(Checking *checking) {
    const Timing *timing = &checking->summary->timing;
    const double apart = timing->north - timing->south;
    if (apart == 0)
        return;
    if (apart > furthest_move ||
        share_of(rows_at_two_sites(checking->record), timing->rows) > longest_overlap)
        findings_add(checking->findings,
                     finding_in_column(FINDING_LATITUDE, "latitude", timing->latitude),
                     "the rows come from several places, at latitudes from %g to %g, and are "
                     "studied as one; give each place its own name in a column `station`",
                     timing->south, timing->north);
}
