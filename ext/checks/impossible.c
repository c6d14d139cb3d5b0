// Lists the impossible values. day_check() in models/day.h has judged them already, as each row was
// read, and no result uses them.
#include "checks/impossible.h"

void check_impossible(Checking *checking) {
    const StationRecord *record = checking->record;
    for (size_t row = 0; row < record->count; row++) {
        const Day *day = &record->days[row];
        for (Variables left = day_impossible(day) & checking->variables; left;) {
            const Variable variable = take_variable(&left);
            Message why;
            day_explain(day, variable, &why);
            findings_add(
                checking->findings,
                finding_at(row, FINDING_IMPOSSIBLE, variable_name(variable), day->values[variable]),
                "%s; correct it, or make it NULL if it stands for a missing value", why.text);
        }
    }
}
